package eeg.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Trial;
import eeg.api.stage.TrialTransform;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Svd;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest {
    private static Matrix lowRank(int rows, int columns, int rank) {
        return Planted.noise(rows, rank, 1).times(Planted.noise(rank, columns, 2));
    }

    private static Matrix spikes(int rows, int columns, double share) {
        SplittableRandom random = new SplittableRandom(3);
        return Matrix.generate(rows, columns, (i, j) -> random.nextDouble() < share ? random.nextDouble(-30, 30) : 0);
    }

    private static Matrix sum(Split split) {
        return split.lowRank().plus(split.resting()).plus(split.sparse());
    }

    @ParameterizedTest
    @CsvSource({"80, 120, 1", "120, 80, 1e-6"})
    void recoversAPlantedLowRankPlusSparseMatrix(int rows, int columns, double unit) {
        Matrix truth = lowRank(rows, columns, 3).times(unit);
        Matrix spikes = spikes(rows, columns, 0.05).times(unit);
        Split split = new Rpca().weight(1).split(truth.plus(spikes));
        assertThat(Planted.error(split.lowRank(), truth)).isLessThan(1e-5);
        assertThat(Planted.error(split.sparse(), spikes)).isLessThan(1e-5);
        assertThat(split.converged()).isTrue();
        assertThat(split.iterations()).isBetween(5, 40);
        assertThat(split.residual()).isCloseTo(Planted.error(sum(split), truth.plus(spikes)), within(1e-12));
    }

    /** The inexact method stops near the optimum, at a place that depends on how μ and Y start and move. */
    @Test
    void takesTheStepsOfTheTextbookAlgorithm() {
        Matrix x = lowRank(12, 40, 3).plus(Planted.noise(12, 40, 4)).plus(spikes(12, 40, 0.05));
        double lambda = 1 / Math.sqrt(40);
        double spectralNorm = Svd.of(x).values()[0];
        double largest = Arrays.stream(x.flatten()).map(Math::abs).max().orElseThrow();
        Matrix y = x.times(1 / Math.max(spectralNorm, largest / lambda));
        Matrix low = Matrix.zeros(12, 40);
        Matrix residual = x;
        int iterations = 0;
        for (double mu = 1.25 / spectralNorm; residual.norm() > 1e-6 * x.norm(); mu *= 1.5, iterations++) {
            double step = 1 / mu;
            Matrix target = x.plus(y.times(step));
            Matrix sparse = target.minus(low).map(v -> Math.signum(v) * Math.max(0, Math.abs(v) - lambda * step));
            Svd svd = Svd.of(target.minus(sparse));
            double[] lowered = Arrays.stream(svd.values())
                    .map(value -> Math.max(0, value - step))
                    .toArray();
            low = svd.left().transposeTimes(svd.right().scaleRows(lowered));
            residual = x.minus(low).minus(sparse);
            y = y.plus(residual.times(mu));
        }
        Split split = Rpca.withWeight(1).split(x);
        assertThat(split.iterations()).isEqualTo(iterations);
        assertThat(Planted.error(split.lowRank(), low)).isLessThan(1e-7);
    }

    @Test
    void byDefaultItRemovesSpikesAndSparesAFullRankSignal() {
        Matrix clean = lowRank(21, 250, 5).plus(Planted.noise(21, 250, 4));
        Matrix dirty = clean.plus(spikes(21, 250, 0.005).times(2));
        assertThat(Planted.error(new Rpca().split(clean).lowRank(), clean)).isLessThan(0.02);
        assertThat(Planted.error(new Rpca().split(dirty).lowRank(), clean)).isLessThan(Planted.error(dirty, clean) / 5);
    }

    /** Where nothing is sparse, the optimum is the average-referenced signal with its singular values lowered. */
    @Test
    void theThreeWaySplitReachesItsClosedForm() {
        Matrix signal = lowRank(10, 200, 3).plus(Planted.noise(10, 200, 4).times(0.3));
        double threshold = signal.norm() / (2 * 0.5 * 10);
        Svd svd = Svd.of(signal.transpose().centreRows().transpose());
        double[] lowered = Arrays.stream(svd.values())
                .map(value -> Math.max(0, value - threshold))
                .toArray();
        Split split = new LowRank().weight(1000).with("beta", 0.5).split(signal);
        assertThat(Planted.error(
                        split.lowRank(), svd.left().transposeTimes(svd.right().scaleRows(lowered))))
                .isLessThan(0.01);
        assertThat(Eigen.symmetric(split.lowRank().gram()).rank()).isEqualTo(3);
        assertThat(Planted.error(sum(split), signal)).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 211})
    void eachDomainFindsItsOwnKindOfArtefact(int samples) {
        Matrix sources = lowRank(20, samples, 2).transpose().centreRows().transpose();
        Matrix common = Planted.noise(1, samples, 5).selectRows(new int[20]).times(3);
        Matrix hum =
                Matrix.generate(20, samples, (i, t) -> i == 3 ? 5 * Math.sin(2 * Math.PI * 60 * t / samples + 1) : 0);
        for (String domain : List.of("time", "fourier")) {
            Matrix artefact = domain.equals("fourier") ? hum : spikes(20, samples, 0.005);
            Split split = new LowRank()
                    .weight(2)
                    .with("beta", 10)
                    .with("domain", domain)
                    .split(sources.plus(common).plus(artefact));
            assertThat(Planted.error(split.lowRank(), sources)).isLessThan(0.05);
            assertThat(Planted.error(split.resting(), common)).isLessThan(0.05);
            assertThat(Planted.error(split.sparse(), artefact)).isLessThan(0.05);
        }
    }

    @Test
    void constantAndTinyTrialsStayFinite() {
        for (TrialTransform.Fixed stage : List.of(
                new Rpca(),
                new LowRank(),
                new LowRank().weight(1).with("beta", 1).with("domain", "fourier"))) {
            assertThat(stage.apply(Planted.trial(Matrix.zeros(3, 20))).data().norm())
                    .isZero();
            for (Matrix data :
                    List.of(Matrix.generate(3, 20, (i, t) -> 5), Planted.noise(30, 4, 1), Planted.noise(2, 1, 1))) {
                assertThat(stage.apply(Planted.trial(data)).data().norm()).isLessThan(1.01 * data.norm());
            }
        }
    }

    @Test
    void tellsWhenNothingIsLeftOrTheSolverStoppedShort() {
        Trial trial = Planted.trial(Planted.noise(4, 50, 1));
        assertThat(new LowRank().apply(trial).notes()).isEmpty();
        assertThat(new LowRank().weight(3).with("beta", 1e-3).apply(trial).notes())
                .singleElement()
                .asString()
                .contains("nothing was left");
        Split unfinished = new Split(trial.data(), trial.data(), trial.data(), 200, 1e-3);
        assertThat(unfinished.keptOf(trial, new Rpca()).notes())
                .singleElement()
                .asString()
                .contains("did not converge");
    }
}
