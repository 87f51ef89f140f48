package com.example.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.testkit.FeatureMapContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class HjorthTest implements FeatureMapContract {
    @Override
    public Hjorth stage() {
        return new Hjorth();
    }

    /** The contract cannot know the formula, so test that yourself. */
    @Test
    void describesASine() {
        double step = 2 * Math.PI * 10 / 100;
        Matrix sine = Matrix.generate(1, 1000, (i, t) -> 3 * Math.sin(step * t));

        double[] features = stage().apply(Trial.of(Layout.eeg(List.of("Cz"), 100), 0, sine));

        assertArrayEquals(new double[] {Math.log(4.5), Math.log(2 * Math.sin(step / 2)), 0}, features, 0.01);
    }
}
