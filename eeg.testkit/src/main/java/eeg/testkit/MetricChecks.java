package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Decisions.Entry;
import eeg.api.evaluate.Metric;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for metrics. The made-up scores are probabilities, except where a clause says otherwise. */
record MetricChecks(Metric metric) {
    Stream<DynamicTest> all() {
        return Stream.concat(
                Checks.declaration(Metric.class, metric),
                Stream.of(
                        Clause.of("rates right decisions above wrong ones", this::prefersRight),
                        Clause.of("ignores the order within a fold", this::ignoresOrder),
                        Clause.of("gains nothing from repeats", this::ignoresRepeats),
                        Clause.of("repeats exactly and is thread-safe", this::threadSafe),
                        awkward("three classes", 3, fold(3, 0.3, 1)),
                        awkward("one decision", 2, List.of(Entry.of(0, 0.8, 0.2))),
                        awkward(
                                "a class that is never tested",
                                3,
                                List.of(Entry.of(0, 0.8, 0.1, 0.1), Entry.of(1, 0.1, 0.1, 0.8))),
                        awkward("tied scores", 2, List.of(Entry.of(0, 0.5, 0.5), Entry.of(1, 0.5, 0.5))),
                        awkward("certain errors", 2, List.of(Entry.of(0, 0, 1), Entry.of(1, 1, 0))),
                        awkward(
                                "scores that are no probabilities",
                                2,
                                List.of(Entry.of(0, -3, -900), Entry.of(1, 40, -2)))));
    }

    private DynamicTest awkward(String name, int classes, List<Entry> fold) {
        return Clause.of("gives a finite value or none for " + name, () -> value(classes, List.of(fold)));
    }

    private void prefersRight() {
        double gain = defined(List.of(fold(2, 2, 1))) - defined(List.of(fold(2, -2, 1)));
        assertTrue(
                metric.higherIsBetter() ? gain > 0 : gain < 0,
                "wrong decisions rate as well; a loss overrides higherIsBetter");
    }

    private void ignoresOrder() {
        List<Entry> reversed = new ArrayList<>(usual(1));
        Collections.reverse(reversed);
        assertEquals(defined(List.of(usual(1))), defined(List.of(reversed)), 1e-9, "the order changes the value");
    }

    private void ignoresRepeats() {
        double once = defined(List.of(usual(1), usual(2)));
        assertEquals(once, defined(List.of(usual(1), usual(2), usual(1), usual(2))), 1e-9, "repeats change the value");
    }

    private void threadSafe() throws Throwable {
        List<Double> expected = List.of(defined(List.of(usual(0))), defined(List.of(usual(1))));
        Checks.atOnce(thread -> {
            for (int call = 0; call < 50; call++) {
                assertEquals(expected.get(thread % 2), defined(List.of(usual(thread % 2))), "calls at once");
            }
        });
    }

    private double defined(List<List<Entry>> folds) {
        OptionalDouble value = value(2, folds);
        assertTrue(value.isPresent(), "it has no value for two classes of 20 trials");
        return value.getAsDouble();
    }

    private OptionalDouble value(int classes, List<List<Entry>> folds) {
        OptionalDouble value = metric.of(Decisions.of(classes, folds));
        assertTrue(Double.isFinite(value.orElse(0)), "it is NaN or infinite; return an empty value");
        return value;
    }

    private static List<Entry> usual(long seed) {
        return fold(2, 0.3, seed);
    }

    /** 20 trials a class, whose true class leads by so much on average. From 1 on, every decision is right. */
    private static List<Entry> fold(int classes, double lead, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, 20 * classes)
                .mapToObj(i -> {
                    double[] odds = IntStream.range(0, classes)
                            .mapToDouble(c -> Math.exp(random.nextDouble() + (c == i % classes ? lead : 0)))
                            .toArray();
                    return Entry.of(i % classes, Vectors.scaled(odds, 1 / Vectors.sum(odds)));
                })
                .toList();
    }
}
