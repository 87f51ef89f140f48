package eeg.spatial;

import static eeg.spatial.Planted.changed;
import static eeg.spatial.Planted.degrees;
import static eeg.spatial.Planted.fit;
import static eeg.spatial.Planted.mixed;
import static eeg.spatial.Planted.notes;
import static eeg.spatial.Planted.popped;
import static eeg.spatial.Planted.potentials;
import static eeg.spatial.Planted.relativeError;
import static eeg.spatial.Planted.rhythms;
import static eeg.spatial.Planted.rotation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Filters;
import eeg.api.stage.SpatialFilter;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The L1 solvers on 64 channels that are as alike as those of a real cap, where gradient steps crawl. */
class DenseMontageTest {
    private static final int CHANNELS = 64;

    /** Each source reaches many neighbouring channels. The covariance has a condition number of about 10⁵. */
    private static final Matrix BLUR = Matrix.generate(CHANNELS, CHANNELS, (i, j) -> Math.pow(0.9, Math.abs(i - j)));

    private static final Matrix MIXING = BLUR.times(rotation(CHANNELS));
    private static final Trials RHYTHMS = mixed(rhythms(1, CHANNELS, 150, 11, 9), MIXING);
    private static final Trials WILD_SOURCES = popped(rhythms(1, CHANNELS, 150, 11, 9), 2, 0.001, 60);
    private static final Trials DIRTY = mixed(WILD_SOURCES, MIXING);
    private static final Trials POTENTIALS = mixed(potentials(3, CHANNELS, 40, 22, 18), MIXING);

    /** J(w) = ‖wᵀY‖₁ / ‖wᵀZ‖₁, written out again so that the tests share no code with the solvers. */
    private record Ratio(Matrix y, Matrix z) {
        static Ratio csp(Trials trials, int top) {
            return new Ratio(perTrial(trials.ofClass(top)), perTrial(trials.ofClass(1 - top)));
        }

        private static Matrix perTrial(List<Trial> trials) {
            return Matrix.join(data(trials)).times(1.0 / trials.size());
        }

        private static List<Matrix> data(List<Trial> trials) {
            return trials.stream().map(Trial::data).toList();
        }

        static Ratio dsp(Trials trials) {
            List<Matrix> between = new ArrayList<>();
            List<Matrix> within = new ArrayList<>();
            for (int c = 0; c < 2; c++) {
                List<Matrix> members = data(trials.ofClass(c));
                Matrix mean = Matrix.mean(members);
                between.add(mean.minus(Matrix.mean(data(trials.list()))).times(members.size()));
                members.forEach(member -> within.add(member.minus(mean)));
            }
            return new Ratio(Matrix.join(between), Matrix.join(within));
        }

        double at(double[] w) {
            return Vectors.sumAbs(y.transposeTimes(w)) / Vectors.sumAbs(z.transposeTimes(w));
        }

        double penalized(double[] w, double gamma) {
            return at(w) - gamma * Vectors.sumAbs(w) / Vectors.norm(w);
        }

        /** Another algorithm, with no gradient and no step: iteratively reweighted least squares. */
        double maximumFrom(double[] start) {
            double[] w = start;
            Matrix samples = z.transpose();
            for (int i = 0; i < 80; i++) {
                double[] along = samples.times(w);
                double floor = 1e-4 * Vectors.sumAbs(along) / along.length;
                double[] roots = Arrays.stream(along)
                        .map(v -> 1 / Math.sqrt(Math.abs(v) + floor))
                        .toArray();
                w = Vectors.normalized(Solve.lu(
                        samples.scaleRows(roots).transpose().gram(), y.times(Vectors.signs(y.transposeTimes(w)))));
            }
            return at(w);
        }
    }

    private static double[] first(Filters filters) {
        return filters.weights().row(0);
    }

    /** The angle between the source that a filter extracts and one of the planted sources. */
    private static double degreesFromSource(double[] filter, int source) {
        return degrees(MIXING.transposeTimes(filter), Matrix.identity(CHANNELS).row(source));
    }

    private static void assertOnlyConvergedReachesTheTop(SpatialFilter paper, Trials trials, Ratio ratio) {
        Filters stopped = fit(paper, trials);
        Filters converged = fit(Planted.with(paper, "solver", "converged"), trials);
        double top = ratio.maximumFrom(first(stopped));
        assertThat(converged.scores()[0]).isCloseTo(ratio.at(first(converged)), within(1e-9));
        assertThat(converged.scores()[0]).isCloseTo(top, withinPercentage(2));
        assertThat(stopped.scores()[0]).isLessThan(0.97 * top);
        assertThat(converged.histories().get(0)).isSorted();
    }

    @Test
    void convergedCspL1ReachesTheMaximumOfAnotherAlgorithm() {
        assertOnlyConvergedReachesTheTop(new CspL1().pairs(1), DIRTY, Ratio.csp(DIRTY, 0));
    }

    @Test
    void convergedDspL1ReachesTheMaximumOfAnotherAlgorithm() {
        assertOnlyConvergedReachesTheTop(new DspL1().filters(1), POTENTIALS, Ratio.dsp(POTENTIALS));
    }

    @Test
    void convergedFiltersFindThePlantedSources() {
        Filters rhythms = fit(new CspL1().pairs(1).with("solver", "converged"), DIRTY);
        assertThat(degreesFromSource(first(rhythms), 0)).isLessThan(40);
        assertThat(degreesFromSource(rhythms.weights().row(1), 1)).isLessThan(40);
        assertThat(degreesFromSource(first(fit(new Csp().pairs(1), DIRTY)), 0)).isGreaterThan(60);
        assertThat(degreesFromSource(first(fit(new DspL1().filters(1).with("solver", "converged"), POTENTIALS)), 0))
                .isLessThan(20);
    }

    @Test
    void convergedFiltersAreOrthogonalWithinTheRankOfTheData() {
        Trials referenced = changed(POTENTIALS, x -> x.transpose().centreRows().transpose());
        Filters filters = fit(new DspL1().filters(4).with("solver", "converged"), referenced);
        assertThat(relativeError(filters.weights().gram(), Matrix.identity(4))).isLessThan(1e-9);
        assertThat(Vectors.norm(filters.weights().rowMeans())).isLessThan(1e-9);
    }

    @Test
    void noShortStepClimbsOnFromASparseFilter() {
        double gamma = 0.2;
        SparseCspL1 stage = new SparseCspL1().pairs(1).with("gamma", gamma);
        Filters filters = fit(stage, RHYTHMS);
        assertThat(notes(stage, RHYTHMS)).isEqualTo("[]");
        for (int side = 0; side < 2; side++) {
            Ratio ratio = Ratio.csp(RHYTHMS, side);
            double[] w = filters.weights().row(side);
            double score = filters.scores()[side];
            assertThat(score).isCloseTo(ratio.penalized(w, gamma), within(1e-9));
            assertThat(score).isGreaterThan(filters.histories().get(side)[0] + 0.02);
            assertThat(afterCoordinateSearch(ratio, w, gamma)).isLessThan(score + 0.002);
        }
    }

    /** The best value that moving one weight after another reaches, by steps down to 1e-5. */
    private static double afterCoordinateSearch(Ratio ratio, double[] start, double gamma) {
        double[] w = start.clone();
        double best = ratio.penalized(w, gamma);
        for (int j = 0; j < w.length; j++) {
            for (double step : new double[] {-w[j], 1e-2, -1e-2, 1e-3, -1e-3, 1e-4, -1e-4, 1e-5, -1e-5}) {
                double[] moved = w.clone();
                moved[j] += step;
                double value = ratio.penalized(moved, gamma);
                if (value > best) {
                    best = value;
                    w = moved;
                }
            }
        }
        return best;
    }

    @Test
    void aSparseFilterFindsThePlantedChannels() {
        // The inverse of the blur is tridiagonal, so the filter of source 1 has three weights and that of source 0 two.
        Filters filters =
                fit(new SparseCspL1().pairs(1).with("gamma", 0.3), mixed(rhythms(4, CHANNELS, 150, 11, 9), BLUR));
        Matrix planted = Solve.lu(BLUR, Matrix.identity(CHANNELS));
        for (int source = 0; source < 2; source++) {
            double[] w = filters.weights().row(source);
            assertThat(degrees(w, planted.row(source))).isLessThan(5);
            assertThat(Arrays.stream(w).filter(weight -> weight == 0).count()).isGreaterThan(CHANNELS / 3);
        }
    }

    @Test
    void everySolverKeepsToItsLimitOfIterationsAndSaysSo() {
        List<SpatialFilter> stages = List.of(
                new CspL1().pairs(1),
                new CspL1().pairs(1).with("solver", "converged"),
                new SparseCspL1().pairs(1).with("gamma", 0.1));
        for (SpatialFilter stage : stages) {
            SpatialFilter limited = Planted.with(stage, "iterations", "2");
            assertThat(fit(limited, WILD_SOURCES).histories().get(0)).hasSize(3);
            assertThat(notes(limited, WILD_SOURCES)).contains("limit of iterations");
        }
    }

    @Test
    void convergedFiltersDoNotDependOnTheUnit() {
        Trials volts = changed(DIRTY, x -> x.times(1e-6));
        for (SpatialFilter stage : List.of(
                new CspL1().pairs(1).with("solver", "converged"),
                new SparseCspL1().pairs(1).with("gamma", 0.1))) {
            assertThat(degrees(first(fit(stage, volts)), first(fit(stage, DIRTY))))
                    .isLessThan(0.01);
        }
    }
}
