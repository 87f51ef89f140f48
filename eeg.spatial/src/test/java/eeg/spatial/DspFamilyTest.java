package eeg.spatial;

import static eeg.spatial.Planted.degrees;
import static eeg.spatial.Planted.fit;
import static eeg.spatial.Planted.mixed;
import static eeg.spatial.Planted.notes;
import static eeg.spatial.Planted.potentials;
import static eeg.spatial.Planted.relativeError;
import static eeg.spatial.Planted.residual;
import static eeg.spatial.Planted.rotation;
import static eeg.spatial.Planted.skew;
import static eeg.spatial.Planted.trial;
import static eeg.spatial.Planted.with;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Labels;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Filters;
import eeg.api.stage.SpatialFilter;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import eeg.math.Solve;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DspFamilyTest {
    private static final Trials TRIALS = mixed(potentials(1, 5, 40, 30, 20), skew(5));

    static Stream<SpatialFilter> discriminants() {
        return Stream.of(
                with(new Dsp(), "alpha", "0"),
                with(new DspL1(), "alpha", "0"),
                new Ulda2d(),
                new Olda2d(),
                with(new Ldsp().with("neighbours", 10), "alpha", "0"));
    }

    @ParameterizedTest
    @MethodSource("discriminants")
    void recoversThePlantedFilter(SpatialFilter stage) {
        assertThat(degrees(
                        fit(stage, TRIALS).weights().row(0),
                        Solve.pseudoInverse(skew(5)).row(0)))
                .isLessThan(5);
    }

    private static Matrix sum(Stream<Matrix> parts) {
        return parts.reduce(Matrix::plus).orElseThrow();
    }

    private static Matrix mean(List<Trial> trials) {
        return Matrix.mean(trials.stream().map(Trial::data).toList());
    }

    @Test
    void dspAndUldaSolveTheirEigenproblemsOnThreeUnequalClasses() {
        Trials trials = mixed(potentials(2, 5, 20, 9, 4, 6), skew(5));
        Matrix between = sum(IntStream.range(0, 3)
                .mapToObj(c -> mean(trials.list())
                        .minus(mean(trials.ofClass(c)))
                        .gram()
                        .times(trials.labels().count(c))));
        Matrix within = sum(IntStream.range(0, 19)
                .mapToObj(i -> trials.get(i)
                        .data()
                        .minus(mean(trials.ofClass(trials.labels().get(i))))
                        .gram()));
        Filters ulda = fit(new Ulda2d(), trials);
        for (int i = 0; i < 4; i++) {
            assertThat(residual(
                            fit(new Dsp(), trials),
                            i,
                            between,
                            within.times(0.9).plusIdentity(0.1 * within.trace() / 5)))
                    .isLessThan(1e-9);
            assertThat(residual(ulda, i, between, within.plus(between))).isLessThan(1e-9);
        }
        assertThat(relativeError(
                        within.plus(between).congruence(ulda.weights()),
                        Matrix.identity(4).times(19 * 20)))
                .isLessThan(1e-9);

        Matrix olda = fit(new Olda2d(), trials).weights();
        assertThat(relativeError(olda.gram(), Matrix.identity(4))).isLessThan(1e-9);
        assertThat(relativeError(ulda.weights().timesTranspose(olda).times(olda), ulda.weights()))
                .isLessThan(1e-9);
    }

    private static Matrix difference(int i, int j) {
        return TRIALS.get(i).data().minus(TRIALS.get(j).data());
    }

    private static List<Integer> nearest(int i, IntPredicate allowed) {
        return IntStream.range(0, TRIALS.size())
                .filter(j -> j != i && allowed.test(j))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> difference(i, j).norm()))
                .limit(3)
                .toList();
    }

    private static Matrix localScatter(boolean same) {
        return sum(IntStream.range(0, TRIALS.size())
                .boxed()
                .flatMap(i -> nearest(
                                i,
                                j -> (TRIALS.labels().get(i) == TRIALS.labels().get(j)) == same)
                        .stream()
                        .map(j -> difference(i, j).gram())));
    }

    @Test
    void ldspSumsItsScattersOverTheNearestTrials() {
        assertThat(residual(
                        fit(new Ldsp().with("neighbours", 3), TRIALS),
                        1,
                        localScatter(false),
                        Shrinkage.shrink(localScatter(true), 0.1)))
                .isLessThan(1e-9);
    }

    @Test
    void lppKeepsNeighboursTogether() {
        List<List<Integer>> edges = IntStream.range(0, TRIALS.size())
                .boxed()
                .flatMap(i -> nearest(i, j -> true).stream().map(j -> List.of(Math.min(i, j), Math.max(i, j))))
                .distinct()
                .toList();
        List<Trial> ends = edges.stream().flatMap(List::stream).map(TRIALS::get).toList();
        Matrix centre = mean(ends);
        Filters filters = fit(with(new Lpp(), "neighbours", "3"), TRIALS);
        assertThat(residual(
                        filters,
                        0,
                        sum(edges.stream()
                                .map(e -> difference(e.get(0), e.get(1)).gram())),
                        sum(ends.stream().map(end -> end.data().minus(centre).gram()))))
                .isLessThan(1e-9);
        assertThat(filters.scores()).isSorted();
        assertThat(degrees(
                        filters.weights().row(0), Solve.pseudoInverse(skew(5)).row(0)))
                .isLessThan(15);
    }

    /** Each further waveform of the class difference is a twentieth of the one before. */
    private static Trials fading(double unit) {
        Trials noisy = mixed(potentials(3, 8, 8, 6), skew(8));
        Matrix difference = rotation(8)
                .scaleRows(IntStream.range(0, 8)
                        .mapToDouble(i -> i < 6 ? Math.pow(0.05, i) : 0)
                        .toArray());
        List<Trial> both = Stream.of(0, 1)
                .flatMap(c -> noisy.list().stream()
                        .map(t -> trial(t.data().plus(difference.times(c)).times(unit))))
                .toList();
        return Trials.of(
                both,
                Labels.of(
                        List.of("a", "b"),
                        IntStream.range(0, 12).map(i -> i / 6).toArray()));
    }

    @Test
    void faintFiltersAreCalledNoiseAndStillDoNotDependOnTheUnit() {
        Dsp stage = new Dsp().filters(8);
        assertThat(relativeError(
                        fit(stage, fading(1e-6)).weights(),
                        fit(stage, fading(1)).weights()))
                .isLessThan(1e-6);
        assertThat(notes(stage, fading(1))).contains("noise", "only 6 of the 8");
        assertThat(notes(new Dsp().filters(1), fading(1))).isEqualTo("[]");
    }
}
