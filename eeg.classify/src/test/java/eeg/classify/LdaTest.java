package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import java.util.List;
import org.junit.jupiter.api.Test;

class LdaTest {
    @Test
    void givesTheProbabilitiesOfScikitLearn() {
        assertThat(Clouds.fit(new Lda(), Clouds.formula(31, 4, 3)).scores(Clouds.probe(4)))
                .containsExactly(new double[] {0.3609488491, 0.2608635480, 0.3781876028}, within(1e-8));
    }

    @Test
    void shrinksByItselfWithMoreFeaturesThanTrials() {
        Context context = Clouds.context(new Lda());
        double[] scores = new Lda().fit(Clouds.formula(20, 50, 2), context).scores(Clouds.probe(50));
        // From the full 50 x 50 covariance in NumPy, with scikit-learn's Ledoit-Wolf intensity.
        assertThat(scores).containsExactly(new double[] {0.1164109041, 0.8835890959}, within(1e-8));
        assertThat(context.notes()).singleElement().asString().contains("Ledoit-Wolf");
    }

    @Test
    void aDuplicatedOrConstantFeatureChangesNothing() {
        Features plain = Clouds.formula(31, 4, 3);
        Matrix constant = Matrix.generate(31, 1, (i, j) -> 0.1 * (i + 1) / (i + 1));
        Matrix padded = Matrix.join(List.of(plain.matrix(), plain.matrix().columnRange(0, 1), constant));
        double[] x = Clouds.probe(4);
        assertThat(Clouds.fit(new Lda(), Features.of(padded, plain.labels()))
                        .scores(new double[] {x[0], x[1], x[2], x[3], x[0], 7}))
                .containsExactly(Clouds.fit(new Lda(), plain).scores(x), within(1e-7));
    }

    @Test
    void usesAFeatureThatVariesOnlyBetweenTheClasses() {
        Features data =
                Features.of(Matrix.generate(10, 2, (i, j) -> j == 0 ? i % 2 : Math.sin(i)), Clouds.labels(10, 2));
        assertThat(Clouds.accuracy(Clouds.fit(new Lda(), data), data)).isEqualTo(1);
    }

    @Test
    void readsAndWritesItsShrinkage() {
        Settings usual = new Lda().settings();
        assertThat(usual.with("shrinkage", "auto").stage()).isEqualTo(new Lda().shrinkage("auto"));
        assertThat(new Lda().shrinkage(0.25).settings()).hasToString("lda(shrinkage=0.25)");
        assertThatThrownBy(() -> usual.with("shrinkage", "2")).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> usual.with("shrinkage", "much")).hasMessageContaining("none, auto or a number");
    }
}
