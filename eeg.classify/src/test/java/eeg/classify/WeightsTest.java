package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Weights of classes, and of the methods whose scores a classifier joins. */
class WeightsTest {
    private static final double[] PROBE = {0.5, 0.2, 0.8};

    /** From −2 to 2, by a formula that NumPy can repeat. */
    private static Matrix uniform(int rows, int columns) {
        double[] values = LongStream.iterate(12345, s -> s * 48271 % 2147483647)
                .skip(1)
                .limit((long) rows * columns)
                .mapToDouble(s -> 4 * (s / 2147483647.0 - 0.5))
                .toArray();
        return Matrix.reshape(values, rows, columns);
    }

    private static Features oneInSix() {
        int[] classes = IntStream.range(0, 60).map(i -> i % 6 == 0 ? 1 : 0).toArray();
        return Features.of(
                uniform(60, 3).plus(Matrix.generate(60, 3, (i, j) -> classes[i])),
                Labels.of(List.of("common", "rare"), classes));
    }

    private static double[] scores(Classifier stage) {
        return Clouds.fit(stage, oneInSix()).scores(PROBE);
    }

    @Test
    void balancedLogisticAndSvmMatchScikitLearn() {
        assertThat(scores(new Logistic().with("balanced", true))[1]).isCloseTo(0.485985273, within(1e-5));
        assertThat(scores(new Svm().with("balanced", true))[1]).isCloseTo(-0.203289581, within(1e-4));
    }

    @Test
    void balancedLdaMultipliesTheOddsByTheRatioOfTheCounts() {
        double[] plain = scores(new Lda());
        double[] balanced = scores(new Lda().with("balanced", true));
        assertThat(balanced[1] / balanced[0]).isCloseTo(5 * plain[1] / plain[0], within(1e-9));
    }

    @Test
    void weighReachesTheOptimumThatScipyFinds() {
        int[] classes = IntStream.range(0, 60).map(i -> i % 5 < 3 ? i % 5 : 0).toArray();
        Matrix signal = Matrix.generate(60, 5, (i, j) -> j == classes[i] ? 1.5 : j == 3 && classes[i] == 1 ? 1 : 0);
        Features training = Features.of(uniform(60, 5).plus(signal), Labels.of(List.of("a", "b", "c"), classes));
        assertThat(Clouds.fit(new Weigh().with("sets", 1), training).scores(new double[] {0.5, 0.2, 0.8, 1, -1}))
                .containsExactly(new double[] {0.2785461188, 0.2893082795, 0.4321456016}, within(1e-5));
    }

    @Test
    void weighTellsFortyClassesFromOneTrialEachAndIgnoresAUselessMethod() {
        // The first 40 features are scores that tell, the next 40 are noise.
        Features training = Clouds.gaussian(40, 80, 40, 4, 1);
        Features test = Clouds.gaussian(400, 80, 40, 4, 2);
        assertThat(Clouds.accuracy(Clouds.fit(new Weigh(), training), test)).isGreaterThan(0.88);
        assertThat(Clouds.accuracy(Clouds.fit(new Argmax(), training), test)).isLessThan(0.8);
        assertThat(Clouds.accuracy(Clouds.fit(new Logistic(), training), test)).isLessThan(0.7);
    }

    @Test
    void weighLearnsAClassWithoutAScoreAndArgmaxSaysThatItCannot() {
        Features training = withoutFirstScore(Clouds.gaussian(40, 4, 4, 6, 1));
        Features test = withoutFirstScore(Clouds.gaussian(400, 4, 4, 6, 2));
        assertThat(Clouds.accuracy(Clouds.fit(new Weigh(), training), test)).isGreaterThan(0.95);
        Context context = Clouds.context(new Argmax());
        new Argmax().fit(training, context);
        assertThat(context.notes()).singleElement().asString().contains("'class 0' has no score");
    }

    private static Features withoutFirstScore(Features features) {
        return Features.of(features.matrix().times(Matrix.diagonal(0, 1, 1, 1)), features.labels());
    }

    @Test
    void featuresThatAreNoScoresAreRefused() {
        assertThatThrownBy(() -> scores(new Argmax())).hasMessageContaining("a score for each of the 2 classes");
        assertThatThrownBy(() -> scores(new Weigh().with("sets", 2))).hasMessageContaining("cannot hold 2 sets");
    }
}
