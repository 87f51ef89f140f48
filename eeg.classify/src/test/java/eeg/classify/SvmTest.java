package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvmTest {
    /** Against StandardScaler and SVC with a linear kernel. */
    @ParameterizedTest
    @CsvSource({
        "31, 4, 2, 1, -1.423349",
        "120, 10, 2, 0.1, -0.288551",
        "20, 90, 2, 1, -0.223011",
        "41, 5, 4, 1, 1.814318"
    })
    void givesTheDecisionValueOfScikitLearn(int trials, int features, int classes, double c, double last) {
        Classifier.Fitted fitted = Clouds.fit(new Svm().c(c), Clouds.formula(trials, features, classes));
        assertThat(fitted.scores(Clouds.probe(features))[classes - 1]).isCloseTo(last, within(1e-4));
    }

    @Test
    void onEuclideanDistancesItIsScikitLearnsGaussianMachine() {
        Features points = Clouds.formula(31, 4, 2);
        Matrix among = Matrix.generate(
                31,
                31,
                (i, j) -> Vectors.squaredDistance(
                        points.matrix().row(i), points.matrix().row(j)));
        Classifier.Fitted fitted = Clouds.fit(new Svm(), Features.of(among, points.labels(), Features.Kind.DISTANCES));
        double[] toEach = IntStream.range(0, 31)
                .mapToDouble(i ->
                        Vectors.squaredDistance(Clouds.probe(4), points.matrix().row(i)))
                .toArray();
        assertThat(fitted.scores(toEach)[1]).isCloseTo(-1.087205, within(1e-4));
        assertThat(new Svm().restore(fitted.state()).scores(toEach)).containsExactly(fitted.scores(toEach));
    }

    @Test
    void saysWhenAHugeCKeepsItFromTheOptimum() {
        // No line separates these, so the multipliers must climb all the way to c.
        Matrix points = Matrix.generate(12, 1, (i, j) -> Math.sin(i * i + 1.0));
        Context context = Clouds.context(new Svm());
        Svm.withC(1e12).fit(Features.of(points, Clouds.labels(12, 2)), context);
        assertThat(context.notes().toString()).contains("stopped short of the optimum");
    }

    @Test
    void endsOnDistancesThatNoEuclideanSpaceHas() {
        Matrix wild = Matrix.generate(30, 30, (i, j) -> i == j ? 0 : Math.exp(4 * Math.sin((i + 1.0) * (j + 1))));
        Context context = Clouds.context(new Svm());
        Classifier.Fitted fitted =
                new Svm().fit(Features.of(wild, Clouds.labels(30, 3), Features.Kind.DISTANCES), context);
        assertThat(Vectors.isFinite(fitted.scores(wild.row(0)))).isTrue();
        assertThat(context.notes()).isEmpty();
    }
}
