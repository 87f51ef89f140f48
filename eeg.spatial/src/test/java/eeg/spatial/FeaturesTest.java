package eeg.spatial;

import static eeg.spatial.Planted.changed;
import static eeg.spatial.Planted.context;
import static eeg.spatial.Planted.mixed;
import static eeg.spatial.Planted.noise;
import static eeg.spatial.Planted.popped;
import static eeg.spatial.Planted.relativeError;
import static eeg.spatial.Planted.rhythms;
import static eeg.spatial.Planted.skew;
import static eeg.spatial.Planted.trial;
import static eeg.spatial.Planted.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Riemann;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
    private static final Trial SMALL = trial(Matrix.of(new double[][] {{1, -2, 3, -4, 102}, {0, 0, 0, 0, 0}}));

    @Test
    void plainFeaturesOfASmallTrial() {
        assertThat(new Mean().apply(SMALL)).containsExactly(20, 0);
        assertThat(new Flatten().apply(SMALL)).containsExactly(1, -2, 3, -4, 102, 0, 0, 0, 0, 0);
        assertThat(Bins.ofWidth(0.02).apply(SMALL)).containsExactly(-0.5, -0.5, 102, 0, 0, 0);
        assertThat(Bins.ofWidth(1e12).apply(SMALL)).containsExactly(20, 0);
        assertThat(Bins.ofWidth(1e-9).apply(SMALL)).containsExactly(new Flatten().apply(SMALL));
        assertThat(new LogMedian().apply(SMALL)[0]).isCloseTo(Math.log(3), within(1e-12));
        assertThat(new LogVar().apply(SMALL)[0]).isCloseTo(Math.log(10434 / 5.0 - 400), within(1e-12));
    }

    @Test
    void theFloorOfAFlatRowFollowsTheUnit() {
        Trial volts = trial(SMALL.data().times(1e-6));
        assertThat(new LogVar().apply(volts)[1])
                .isCloseTo(new LogVar().apply(SMALL)[1] + Math.log(1e-12), within(1e-9));
        assertThat(new LogMedian().apply(volts)[1])
                .isCloseTo(new LogMedian().apply(SMALL)[1] + Math.log(1e-6), within(1e-9));
    }

    private static Matrix covariance(String estimator, Trial trial) {
        double[] entries = with(new Covariance(), "shrinkage", "none", "estimator", estimator)
                .apply(trial);
        return Matrix.reshape(entries, trial.channels(), trial.channels());
    }

    @ParameterizedTest
    @ValueSource(strings = {"huber", "tyler"})
    void robustEstimatorsFindTheCovarianceAndItsScaleUnderPops(String estimator) {
        Trials clean =
                changed(rhythms(1, 5, 4000, 1), data -> skew(5).times(data).map(x -> x + 50));
        Trial dirty = popped(clean, 2, 0.002, 100).get(0);
        Matrix truth = Matrix.diagonal(4, 1, 1, 1, 1).congruence(skew(5));
        assertThat(Riemann.distance(truth, covariance("sample", dirty))).isGreaterThan(5);
        assertThat(Riemann.distance(truth, covariance(estimator, clean.get(0)))).isLessThan(0.15);
        assertThat(Riemann.distance(truth, covariance(estimator, dirty))).isLessThan(0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"huber", "tyler"})
    void robustEstimatorsFollowAnyMixing(String estimator) {
        Trial trial = popped(rhythms(2, 4, 200, 1), 1, 0.01, 30).get(0);
        Matrix mixing = noise(3, 6, 4).times(1e-6);
        assertThat(relativeError(
                        covariance(estimator, trial(mixing.times(trial.data()))),
                        covariance(estimator, trial).congruence(mixing)))
                .isLessThan(1e-8);
        Trial wide = trial(noise(4, 8, 6));
        assertThat(relativeError(covariance(estimator, wide), wide.covariance()))
                .isLessThan(1e-12);
    }

    @Test
    void tylerSolvesItsFixedPointEquation() {
        Matrix half = popped(mixed(rhythms(3, 3, 200, 1), skew(3)), 1, 0.02, 30)
                .get(0)
                .data();
        Matrix data = Matrix.join(List.of(half, half.times(-1)));
        Matrix white = Spd.inverseSqrt(covariance("tyler", trial(data))).times(data);
        Matrix directions = Matrix.ofRows(IntStream.range(0, 400)
                .mapToObj(t -> Vectors.normalized(white.column(t)))
                .toList());
        assertThat(relativeError(directions.transpose().gram().times(3.0 / 400), Matrix.identity(3)))
                .isLessThan(0.02);
    }

    @Test
    void tangentVectorsAreCentredAndAsLongAsTheDistances() {
        Trials trials = mixed(rhythms(4, 4, 60, 8, 8), skew(4));
        Tangent stage = with(new Tangent(), "shrinkage", "none");
        Tangent.Space space = stage.fit(trials, context(stage));
        Matrix features = Matrix.ofRows(
                trials.list().stream().map(trial -> space.apply(trial)).toList());
        Matrix reference = space.state().matrix("reference");
        assertThat(features.columns()).isEqualTo(10);
        assertThat(Vectors.norm(features.columnMeans())).isLessThan(0.02);
        assertThat(Riemann.distance(
                        reference,
                        Riemann.mean(trials.list().stream()
                                        .map(Trial::covariance)
                                        .toList())
                                .matrix()))
                .isLessThan(0.02);
        assertThat(Vectors.norm(features.row(3)))
                .isCloseTo(Riemann.distance(reference, trials.get(3).covariance()), within(1e-9));
        assertThat(stage.restore(space.state()).apply(trials.get(3))).containsExactly(features.row(3));
    }

    @Test
    void tangentGivesTheSameAfterCovariance() {
        Trials trials = rhythms(5, 4, 60, 5, 5);
        Matrix rows = Matrix.ofRows(
                trials.list().stream().map(new Covariance()::apply).toList());
        Features covariances = Features.of(rows, trials.labels(), new Covariance().kind());
        Tangent stage = new Tangent();
        Context context = context(stage);
        assertThat(stage.fit(covariances, context).apply(rows.row(2)))
                .containsExactly(stage.fit(trials, context).apply(trials.get(2)));
        assertThatThrownBy(() -> stage.fit(Features.of(rows, trials.labels()), context))
                .hasMessageContaining("right after covariance");
        assertThatThrownBy(() -> with(stage, "estimator", "huber").fit(covariances, context))
                .hasMessageContaining("estimated already");
    }
}
