package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every stage of the module must survive. */
class AwkwardInputTest {
    static List<Stage> stages() {
        return List.of(
                new Lda(),
                new Lda().shrinkage("auto"),
                new Lda().shrinkage(1),
                new Svm(),
                new Logistic(),
                new Knn(),
                new Knn().with("metric", "mahalanobis"),
                new Standardize(),
                new Rlda(),
                new Rlda().shrinkage(0),
                new Ulda(),
                new Olda(),
                new Nca(),
                new Lmnn());
    }

    private static List<Features> awkward() {
        Features plain = Clouds.formula(12, 3, 3);
        return List.of(
                plain,
                Clouds.formula(12, 200, 4),
                Clouds.formula(4, 1, 2),
                Clouds.formula(2, 5, 2),
                Features.of(Matrix.zeros(8, 3), Clouds.labels(8, 2)),
                Features.of(Matrix.zeros(4, 30), Clouds.labels(4, 2)),
                Features.of(Matrix.generate(8, 2, (i, j) -> i % 2), Clouds.labels(8, 2)),
                Features.of(Matrix.join(List.of(plain.matrix(), plain.matrix())), plain.labels()),
                Features.of(plain.matrix(), Labels.of(List.of("a", "b"), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1)));
    }

    private static double[] output(Stage stage, Features training, double[] probe, boolean restored) {
        if (stage instanceof Classifier classifier) {
            Classifier.Fitted fitted = Clouds.fit(classifier, training);
            return (restored ? classifier.restore(fitted.state()) : fitted).scores(probe);
        }
        FeatureTransform transform = (FeatureTransform) stage;
        FeatureTransform.Fitted fitted = Clouds.fit(transform, training);
        return (restored ? transform.restore(fitted.state()) : fitted).apply(probe);
    }

    @ParameterizedTest
    @MethodSource("stages")
    void givesFiniteValuesAndTheSameOnceRestored(Stage stage) {
        for (Features training : awkward()) {
            double[] probe = Clouds.probe(training.dimension());
            double[] values = output(stage, training, probe, false);
            assertThat(Vectors.isFinite(values)).isTrue();
            assertThat(values).isNotEmpty().containsExactly(output(stage, training, probe, true));
        }
    }

    /** Logistic regression penalizes the weights of the features as they are, and OLDA keeps their unit. */
    static List<Stage> unitless() {
        return stages().stream()
                .filter(stage -> !(stage instanceof Logistic || stage instanceof Olda))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("unitless")
    void ignoresTheUnit(Stage stage) {
        for (Features training : List.of(Clouds.formula(30, 4, 3), Clouds.formula(12, 40, 3))) {
            double[] probe = Clouds.probe(training.dimension());
            Features volts = Features.of(training.matrix().times(1e-6), training.labels());
            assertThat(output(stage, volts, Vectors.scaled(probe, 1e-6), false))
                    .containsExactly(output(stage, training, probe, false), within(1e-3));
        }
    }

    @Test
    void standardizeDoesNotBlowUpRounding() {
        Matrix rows =
                Matrix.generate(20, 3, (i, j) -> j == 0 ? i : j == 1 ? 0.1 * (i + 3) / (i + 3) : 1e-15 * Math.sin(i));
        double[] scaled = Clouds.fit(new Standardize(), Features.of(rows, Clouds.labels(20, 2)))
                .apply(new double[] {19, 5, 5});
        assertThat(scaled).containsExactly(new double[] {9.5 / Math.sqrt(399 / 12.0), 0, 0}, within(1e-12));
    }
}
