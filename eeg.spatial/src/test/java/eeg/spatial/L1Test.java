package eeg.spatial;

import static eeg.spatial.Planted.changed;
import static eeg.spatial.Planted.degrees;
import static eeg.spatial.Planted.fit;
import static eeg.spatial.Planted.mixed;
import static eeg.spatial.Planted.noise;
import static eeg.spatial.Planted.notes;
import static eeg.spatial.Planted.popped;
import static eeg.spatial.Planted.potentials;
import static eeg.spatial.Planted.relativeError;
import static eeg.spatial.Planted.rhythms;
import static eeg.spatial.Planted.rotation;
import static eeg.spatial.Planted.skew;
import static eeg.spatial.Planted.trial;
import static eeg.spatial.Planted.trials;
import static eeg.spatial.Planted.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Filters;
import eeg.api.stage.SpatialFilter;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class L1Test {
    private static double norm(List<Trial> trials, double[] w) {
        return trials.stream()
                .mapToDouble(trial -> Vectors.sumAbs(trial.data().transposeTimes(w)))
                .sum();
    }

    private static double cspRatio(Trials trials, double[] w) {
        return norm(trials.ofClass(0), w)
                / trials.labels().count(0)
                / (norm(trials.ofClass(1), w) / trials.labels().count(1));
    }

    private static ToDoubleFunction<double[]> dspRatio(Trials trials) {
        Matrix mean = Matrix.mean(trials.list().stream().map(Trial::data).toList());
        List<Trial> between = new ArrayList<>();
        List<Trial> within = new ArrayList<>();
        for (int c = 0; c < trials.labels().classCount(); c++) {
            Matrix classMean =
                    Matrix.mean(trials.ofClass(c).stream().map(Trial::data).toList());
            between.add(trial(mean.minus(classMean).times(trials.labels().count(c))));
            trials.ofClass(c).forEach(member -> within.add(trial(member.data().minus(classMean))));
        }
        return w -> norm(between, w) / norm(within, w);
    }

    /** The best of a grid of a few degrees over the half sphere of two or three channels. */
    private static double denseSearch(int channels, ToDoubleFunction<double[]> objective) {
        double best = Double.NEGATIVE_INFINITY;
        for (int a = 0; a < 180; a += channels) {
            for (int b = 0; b < (channels == 2 ? 1 : 180); b += channels) {
                double x = Math.toRadians(a);
                double y = Math.toRadians(b);
                double[] w = {Math.cos(x), Math.sin(x) * Math.cos(y), Math.sin(x) * Math.sin(y)};
                best = Math.max(best, objective.applyAsDouble(Arrays.copyOf(w, channels)));
            }
        }
        return best;
    }

    /**
     * The ascent is local, and a wild sample makes a ridge on which it can stop. So of eight problems one may miss, and
     * the starts must miss more often, or the test would pass without any ascent.
     */
    private static void assertReachesTheOptimum(
            SpatialFilter stage,
            double share,
            IntFunction<Trials> problems,
            Function<Trials, ToDoubleFunction<double[]>> objectives) {
        int startsThere = 0;
        int endsThere = 0;
        for (int seed = 1; seed <= 8; seed++) {
            Trials trials = problems.apply(seed);
            ToDoubleFunction<double[]> objective = objectives.apply(trials);
            double best = denseSearch(trials.channels(), objective);
            Filters filters = fit(stage, trials);
            assertThat(filters.scores()[0])
                    .isCloseTo(objective.applyAsDouble(filters.weights().row(0)), within(1e-9));
            startsThere += filters.histories().get(0)[0] >= share * best ? 1 : 0;
            endsThere += filters.scores()[0] >= share * best ? 1 : 0;
        }
        assertThat(startsThere).isLessThanOrEqualTo(3);
        assertThat(endsThere).isGreaterThanOrEqualTo(7);
    }

    private static Trials dirtyRhythms(int seed, int channels) {
        return popped(mixed(rhythms(seed, channels, 150, 7, 5), skew(channels)), seed, 0.004, 40);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void cspL1ReachesTheOptimumOfADenseSearch(int channels) {
        assertReachesTheOptimum(
                new CspL1().pairs(1), 0.997, seed -> dirtyRhythms(seed, channels), trials -> w -> cspRatio(trials, w));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void sparseCspL1ReachesTheOptimumOfADenseSearch(int channels) {
        assertReachesTheOptimum(
                new SparseCspL1().pairs(1).with("gamma", 0.1),
                0.99,
                seed -> dirtyRhythms(seed, channels),
                trials -> w -> cspRatio(trials, w) - 0.1 * Vectors.sumAbs(w));
    }

    private static Trials dirtyPotentials(int seed, int channels) {
        Trials clean = trials(
                seed + 1,
                channels,
                30,
                (label, row, t, random) -> random.nextGaussian() + (row == 0 ? 30 * label : 0),
                12,
                8);
        return popped(mixed(clean, skew(channels)), seed + 2, 0.004, 40);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void dspL1ReachesTheOptimumOfADenseSearch(int channels) {
        // Its tolerance is coarse for its short steps, and can stop it 2 % short.
        assertReachesTheOptimum(
                with(new DspL1().filters(1), "iterations", "1000"),
                0.98,
                seed -> dirtyPotentials(seed, channels),
                L1Test::dspRatio);
    }

    @Property(seed = "1", tries = 20)
    void theObjectiveNeverFallsAndEndsAtTheRatioOfTheFilter(@ForAll long seed) {
        Trials trials = popped(mixed(rhythms(seed, 6, 50, 6, 4), noise(seed + 1, 6, 6)), seed + 2, 0.01, 20);
        for (SpatialFilter stage : List.of(new CspL1(), new SparseCspL1().with("gamma", 0.2), new DspL1())) {
            Filters filters = fit(stage, trials);
            assertThat(filters.histories())
                    .hasSize(filters.size())
                    .allSatisfy(history -> assertThat(history).isSorted());
        }
        Filters filters = fit(new CspL1(), trials);
        assertThat(filters.scores()[2])
                .isCloseTo(cspRatio(trials, filters.weights().row(2)), within(1e-9));
        assertThat(filters.scores()[3])
                .isCloseTo(1 / cspRatio(trials, filters.weights().row(3)), within(1e-9));
        assertThat(relativeError(filters.weights().rowRange(0, 3).gram(), Matrix.identity(3)))
                .isLessThan(1e-9);
    }

    @Test
    void anAscentThatRunsOutOfIterationsSaysSo() {
        Trials trials = dirtyPotentials(1, 2);
        assertThat(fit(new DspL1().filters(1), trials).histories().get(0)).hasSize(101);
        assertThat(notes(new DspL1().filters(1), trials)).contains("limit of iterations");
        assertThat(notes(with(new DspL1().filters(1), "iterations", "1000"), trials))
                .isEqualTo("[]");
    }

    @Test
    void thePapersStepsStopAtTheFirstRelativeGainUnderTheTolerance() {
        // With one class 30 times as strong J is about 50, so a relative tolerance differs from an absolute one.
        Trials plain = popped(mixed(rhythms(2, 8, 100, 6, 6), skew(8)), 3, 0.004, 40);
        int[] seen = {0};
        Trials trials = changed(plain, x -> seen[0]++ < 6 ? x.times(30) : x);
        double[] history = fit(CspL1.withPairs(1), trials).histories().get(0);
        assertThat(history).hasSizeBetween(3, 100);
        for (int i = 1; i < history.length; i++) {
            assertThat(history[i] / history[i - 1]).isGreaterThanOrEqualTo(1 + 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6})
    void aChannelThatIsSilentInOneClassGivesAFiniteScoreAtOnce(double unit) {
        Trials trials = trials(
                1, 3, 50, (label, row, t, random) -> row == 0 && label == 1 ? 0 : unit * random.nextGaussian(), 4, 4);
        for (String solver : List.of("paper", "converged")) {
            Filters filters = fit(CspL1.withPairs(1).with("solver", solver), trials);
            assertThat(filters.weights().row(0)).containsExactly(new double[] {1, 0, 0}, within(1e-9));
            assertThat(filters.histories().get(0)).containsExactly(new double[] {1e10}, within(1.0));
        }
    }

    @Test
    void aHugePenaltyLeavesOneChannelAndNeverNone() {
        Filters filters = fit(SparseCspL1.withPairs(2).with("gamma", 1000), dirtyRhythms(1, 6));
        assertThat(zeros(filters)).isEqualTo(4 * 5);
        assertThat(Vectors.isFinite(filters.scores())).isTrue();
    }

    private static double meanTurn(SpatialFilter stage, Trials clean, double share, double size) {
        double[] before = fit(stage, clean).weights().row(0);
        return IntStream.range(0, 8)
                .mapToDouble(seed -> degrees(
                        before,
                        fit(stage, popped(clean, seed, share, size)).weights().row(0)))
                .average()
                .orElseThrow();
    }

    @Test
    void l1FiltersTurnLessThanL2FiltersUnderOutliers() {
        Trials rhythms = mixed(rhythms(5, 5, 200, 10, 10), rotation(5));
        assertThat(meanTurn(new CspL1().pairs(1), rhythms, 0.002, 40))
                .isLessThan(0.3 * meanTurn(new Csp().pairs(1), rhythms, 0.002, 40));
        Trials potentials = mixed(
                potentials(5, 5, 50, 20, 20),
                rotation(5).times(Matrix.diagonal(10, 1, 1, 1, 1)).times(0.1));
        assertThat(meanTurn(new DspL1().filters(1), potentials, 0.002, 40))
                .isLessThan(meanTurn(new Dsp().filters(1), potentials, 0.002, 40));
    }

    private static long zeros(Filters filters) {
        return Arrays.stream(filters.weights().flatten())
                .filter(weight -> weight == 0)
                .count();
    }

    @Test
    void sparseFiltersAreExactlyZeroOnNoiseOnlyChannels() {
        // Two sources on the first two channels, and noise on the other eight.
        Matrix mixing = Matrix.generate(10, 10, (i, j) -> i == j ? 1 : i + j == 1 ? 0.5 : 0);
        Trials trials = mixed(rhythms(6, 10, 200, 15, 15), mixing);
        SparseCspL1 stage = new SparseCspL1().pairs(1);
        Filters filters = fit(stage.with("gamma", 0.3), trials);
        assertThat(filters.weights().columnRange(2, 10).flatten()).containsOnly(0);
        assertThat(degrees(filters.weights().row(0), Solve.pseudoInverse(mixing).row(0)))
                .isLessThan(15);
        List<Long> zeros = Stream.of(0.0, 0.02, 0.3)
                .map(gamma -> zeros(fit(stage.with("gamma", gamma), trials)))
                .toList();
        assertThat(zeros).startsWith(0L).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void anyOrderOfFilterCountsGivesTheSameBits() {
        Trials data = mixed(potentials(7, 12, 30, 9, 7), skew(12));
        List<IntFunction<SpatialFilter>> stages = List.of(
                DspL1::withFilters,
                Dsp::withFilters,
                Lpp::withFilters,
                CspL1::withPairs,
                n -> new SparseCspL1().pairs(n).with("gamma", 0.1));
        for (IntFunction<SpatialFilter> stage : stages) {
            Trials shared = changed(data, x -> x);
            for (int count : new int[] {4, 10, 1, 8}) {
                assertThat(Parallel.run(2, () -> fit(stage.apply(count), shared))
                                .weights())
                        .isEqualTo(
                                fit(stage.apply(count), changed(data, x -> x)).weights());
            }
        }
    }
}
