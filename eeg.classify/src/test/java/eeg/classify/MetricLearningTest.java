package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureTransform;
import eeg.math.Matrix;
import java.util.List;
import org.junit.jupiter.api.Test;

class MetricLearningTest {
    /** The class is the sign of the product of two features, so the class means tell nothing; the rest is noise. */
    private static Features checkerboard(int trials, long seed) {
        Features noise = Clouds.gaussian(trials, 20, 2, 0, seed);
        Matrix corners =
                Matrix.generate(trials, 20, (i, j) -> j == 0 ? i / 2 % 2 * 4 : j == 1 ? (i + i / 2) % 2 * 4 : 0);
        return Features.of(noise.matrix().plus(corners), noise.labels());
    }

    @Test
    void bothFindTheFeaturesThatMatter() {
        Features training = checkerboard(120, 1);
        Features test = checkerboard(400, 2);
        double euclid = accuracy(new Standardize(), training, test);
        assertThat(accuracy(new Nca(), training, test)).isGreaterThan(euclid + 0.08);
        assertThat(accuracy(new Lmnn(), training, test)).isGreaterThan(euclid + 0.04);
    }

    private static double accuracy(FeatureTransform stage, Features training, Features test) {
        Context context = Clouds.context(stage);
        FeatureTransform.Fitted map = stage.fit(training, context);
        assertThat(context.notes()).isEmpty();
        return Clouds.accuracy(Clouds.fit(new Knn(), Clouds.through(map, training)), Clouds.through(map, test));
    }

    @Test
    void theSlopesAreTheDerivativesOfTheLosses() {
        Features data = Clouds.formula(15, 2, 3);
        double[] distances = Distances.among(data.matrix()).row(4);
        for (MetricLearning.Loss loss : List.of(Nca.loss(data.labels()), Lmnn.loss(data.matrix(), data.labels(), 3))) {
            double[] slopes = new double[15];
            double value = loss.of(4, distances, slopes);
            for (int j = 0; j < 15; j++) {
                double[] moved = distances.clone();
                moved[j] += 1e-7;
                assertThat((loss.of(4, moved, new double[15]) - value) / 1e-7).isCloseTo(slopes[j], within(1e-5));
            }
        }
    }

    @Test
    void keepsNoMoreDimensionsThanAskedFor() {
        assertThat(Clouds.fit(new Nca().with("dimensions", 2), Clouds.formula(20, 9, 2))
                        .apply(Clouds.probe(9)))
                .hasSize(2);
    }
}
