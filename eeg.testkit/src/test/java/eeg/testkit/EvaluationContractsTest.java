package eeg.testkit;

import static eeg.testkit.Planted.fails;

import eeg.api.Dataset;
import eeg.api.data.Trial;
import eeg.api.evaluate.Artefact;
import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.evaluate.Metric;
import eeg.api.stage.Seed;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Planted faults fail the contracts of metrics, fold schemes and artefacts. The built-in ones show that sound ones pass. */
class EvaluationContractsTest {
    @TestFactory
    Stream<DynamicTest> brokenMetrics() {
        return Stream.of(
                metric(d -> 1, "is declared", "META-INF/services"),
                metric(d -> (double) d.count(0, 1) / d.size(), "rates right decisions", "higherIsBetter"),
                metric(d -> d.byFold().get(0).get(0).score(0), "ignores the order", "order changes"),
                metric(d -> d.count(0, 0), "gains nothing from repeats", "repeats change"),
                metric(d -> Math.random(), "repeats exactly", "at once"),
                metric(d -> (double) d.count(1, 1) / d.predicted(1), "gives a finite value or none for tied", "NaN"));
    }

    @TestFactory
    Stream<DynamicTest> brokenSchemes() {
        return Stream.of(
                scheme((n, groups) -> List.of(), "never trains", "no fold"),
                scheme((n, groups) -> List.of(new Fold(i -> true, i -> i < 5)), "never trains", "a trial is on both"),
                scheme(
                        (n, groups) -> List.of(new Fold(i -> i > 9, i -> i < 5), new Fold(i -> i > 9, i -> i < 9)),
                        "tests no trial twice",
                        "two folds"),
                scheme(
                        (n, groups) -> List.of(new Fold(i -> i % 2 == 0, i -> i % 2 == 1)),
                        "trains on every class",
                        "no training trial"),
                scheme(
                        (n, groups) -> Fold.leavingOutEach(IntStream.range(0, n).toArray()),
                        "keeps groups",
                        "a group is on both"),
                scheme(
                        (n, groups) -> Fold.leavingOutEach(
                                new SplittableRandom().ints(n, 0, 5).toArray()),
                        "repeats exactly",
                        "seed"),
                scheme(
                        (n, groups) -> List.of(new Fold(i -> i < groups[9], i -> i >= groups[9])),
                        "works on or refuses",
                        "IndexOutOfBounds"));
    }

    @TestFactory
    Stream<DynamicTest> brokenArtefacts() {
        return Stream.of(
                artefact(t -> t.with(t.data().columnRange(0, 9)), "keeps the trials'", "length"),
                artefact(t -> Trial.of(t.layout(), 0, t.data()), "keeps the trials'", "start"),
                artefact(t -> t, "changes some samples", "stay as they were"),
                artefact(t -> t.with(t.data().times(Math.random())), "repeats exactly", "generator"),
                artefact(t -> t.with(t.data().times(1 / t.variances()[11])), "works on a flat channel", "NaN"),
                artefact(
                        t -> t.with(t.data().times(t.data().get(0, 9))),
                        "works on a last stretch",
                        "IndexOutOfBounds"));
    }

    private static DynamicTest metric(ToDoubleFunction<Decisions> formula, String clause, String message) {
        class Broken extends Providers.Base implements Metric {
            Broken() {
                super("metric");
            }

            @Override
            public OptionalDouble of(Decisions decisions) {
                return OptionalDouble.of(formula.applyAsDouble(decisions));
            }
        }
        return fails(new Broken(), ((MetricContract) Broken::new).contract(), clause, message);
    }

    private static DynamicTest scheme(BiFunction<Integer, int[], List<Fold>> folds, String clause, String message) {
        class Broken extends Providers.Base implements FoldScheme {
            Broken() {
                super("scheme");
            }

            @Override
            public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
                return folds.apply(trials.size(), groupOf);
            }
        }
        return fails(new Broken(), ((FoldSchemeContract) Broken::new).contract(), clause, message);
    }

    private static DynamicTest artefact(UnaryOperator<Trial> change, String clause, String message) {
        class Broken extends Providers.Base implements Artefact {
            Broken() {
                super("artefact");
            }

            @Override
            public List<Trial> addTo(List<Trial> trials, List<Trial> clean, SplittableRandom random) {
                return trials.stream().map(change).toList();
            }
        }
        return fails(new Broken(), ((ArtefactContract) Broken::new).contract(), clause, message);
    }
}
