package com.example.plugin;

import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;
import eeg.math.Vectors;
import java.util.stream.IntStream;

/** Hjorth's parameters of each channel: its power, its mean frequency and its bandwidth, as logarithms. */
public record Hjorth(Settings settings) implements FeatureMap.Fixed {
    private static final Descriptor METHOD =
            Descriptor.of("hjorth", "Activity, mobility and complexity of each channel", Hjorth::new);

    /** The default settings. The service loader calls this. */
    public Hjorth() {
        this(METHOD.defaults());
    }

    @Override
    public double[] apply(Trial trial) {
        if (trial.samples() < 4) {
            throw new InputException("a trial needs at least 4 samples. Choose a longer epoch.");
        }
        // A floor keeps a flat channel finite. It is relative, so the unit of the data does not matter.
        double floor = Math.max(1e-12 * Vectors.mean(trial.variances()), Double.MIN_NORMAL);
        double[] features = new double[3 * trial.channels()];
        for (int i = 0; i < trial.channels(); i++) {
            double[] signal = trial.data().row(i);
            double[] slope = differences(signal);
            double activity = Math.log(Vectors.variance(signal) + floor);
            double first = Math.log(Vectors.variance(slope) + floor);
            double second = Math.log(Vectors.variance(differences(slope)) + floor);
            double mobility = (first - activity) / 2;
            features[3 * i] = activity;
            features[3 * i + 1] = mobility;
            features[3 * i + 2] = (second - first) / 2 - mobility;
        }
        return features;
    }

    private static double[] differences(double[] x) {
        return IntStream.range(1, x.length).mapToDouble(t -> x[t] - x[t - 1]).toArray();
    }
}
