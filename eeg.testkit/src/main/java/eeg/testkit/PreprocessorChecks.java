package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for the stages ahead of {@code epoch}. */
final class PreprocessorChecks {
    private static final double SECONDS = 12;
    private static final double SECOND_START = 20;

    private final Stage declared;
    private final Preprocessor stage;
    private final Layout layout;
    private final Matrix first;
    private final Matrix second;
    private final Matrix rest;

    PreprocessorChecks(Preprocessor stage, Layout layout) {
        this.declared = stage;
        this.stage = (Preprocessor) Checks.closed(stage);
        this.layout = layout;
        SplittableRandom random = new SplittableRandom(1);
        this.first = Sample.signal(layout, SECONDS, 0, 2, random);
        this.second = Sample.signal(layout, SECONDS, 1, 2, random);
        this.rest = Sample.signal(layout, SECONDS, 2, 2, random);
    }

    Stream<DynamicTest> all(boolean looksAtWholeRecording) {
        List<DynamicTest> tests = new ArrayList<>(Checks.declaration(declared).toList());
        tests.add(Clause.of("gives finite output of one shape", () -> Checks.samples(apply(usual()))));
        tests.add(Clause.of("repeats exactly", this::repeats));
        tests.add(Clause.of(
                "gives any channels in fresh arrays",
                () -> Checks.readsFreshChannels(apply(usual()).segments().get(0).signal())));
        tests.add(Clause.of("keeps the events and ignores their labels", this::ignoresLabels));
        tests.add(Clause.of("is thread-safe", this::threadSafe));
        tests.add(Clause.of("gives the same samples live", () -> Checks.worksOrRefuses(this::sameLive)));
        if (!looksAtWholeRecording) {
            tests.add(Clause.of("carries nothing across a gap", this::respectsGaps));
        }
        Flaw.tests(this::works).forEach(tests::add);
        tests.add(Clause.of("works on or refuses zeros", () -> Checks.worksOrRefuses(() -> works(x -> x.times(0)))));
        tests.add(Clause.of(
                "works on or refuses tiny segments",
                () -> Checks.worksOrRefuses(() -> works(x -> x.columnRange(0, 2)))));
        return tests.stream();
    }

    private void works(UnaryOperator<Matrix> flaw) {
        Checks.samples(apply(run(flaw.apply(first), flaw.apply(second))));
    }

    private void repeats() {
        Preprocessor copy = (Preprocessor) Checks.fromText(stage);
        assertArrayEquals(Checks.samples(apply(usual())), Checks.samples(apply(copy, usual())));
    }

    private void ignoresLabels() {
        Recording run = usual();
        Recording output = apply(run);
        assertEquals(run.events(), output.events(), "the events were changed");
        Recording blind = run.withEvents(
                run.events().stream().map(event -> event.labelled("x")).toList());
        assertArrayEquals(Checks.samples(output), Checks.samples(apply(blind)), "the output depends on labels");
    }

    private void respectsGaps() {
        assertEquals(segment(usual(), 0), segment(run(first, rest), 0), "a segment depends on the next");
        assertEquals(segment(usual(), 1), segment(run(rest, second), 1), "a segment depends on the one before");
    }

    private Matrix segment(Recording run, int index) {
        return apply(run).segments().get(index).signal().toMatrix();
    }

    private void threadSafe() throws Throwable {
        Recording shared = apply(usual());
        double[][] expected = Checks.samples(apply(usual()));
        Checks.atOnce(thread -> {
            assertArrayEquals(expected, Checks.samples(shared), "reads at once");
            assertArrayEquals(expected, Checks.samples(apply(usual())), "calls at once");
        });
    }

    private void sameLive() {
        boolean offersCausal = stage.settings().descriptor().parameters().stream()
                .anyMatch(p -> p.name().equals("causal"));
        Preprocessor causal = offersCausal
                ? (Preprocessor) stage.settings().with("causal", "true").stage()
                : stage;
        if (causal.online(layout).isEmpty()) {
            assertFalse(offersCausal, "with causal=true a stage needs a live form");
            return;
        }
        Recording offline = causal.apply(Recording.of("run", layout, first, List.of()));
        double[][] expected = Checks.samples(offline);
        for (int size : new int[] {1, 7, first.columns()}) {
            Preprocessor.Online live = causal.online(layout).orElseThrow();
            assertEquals(offline.layout(), live.layout(), "the live layout");
            double[][] actual = new double[expected.length][0];
            for (int from = 0; from < first.columns(); from += size) {
                append(
                        actual,
                        live.push(first.columnRange(from, Math.min(first.columns(), from + size))
                                .toArray()));
            }
            for (int i = 0; i < expected.length; i++) {
                Checks.close(expected[i], actual[i], "live output in blocks of " + size);
            }
        }
    }

    private static void append(double[][] rows, double[][] block) {
        for (int i = 0; i < rows.length; i++) {
            int length = rows[i].length;
            rows[i] = Arrays.copyOf(rows[i], length + block[i].length);
            System.arraycopy(block[i], 0, rows[i], length, block[i].length);
        }
    }

    private Recording usual() {
        return run(first, second);
    }

    private Recording run(Matrix before, Matrix after) {
        return Recording.of(
                "run",
                layout,
                List.of(new Segment(0, Signal.of(before)), new Segment(SECOND_START, Signal.of(after))),
                List.of(
                        Event.at(2, "a"),
                        Event.at(6, "b"),
                        Event.at(SECOND_START + 2, "b"),
                        Event.at(SECOND_START + 6, "a")));
    }

    private Recording apply(Recording run) {
        return apply(stage, run);
    }

    /** A rest run comes along, for stages that take their baseline from one. */
    private Recording apply(Preprocessor method, Recording run) {
        List<Recording> runs =
                List.of(run, Recording.of("rest", layout, rest, List.of()).as(Recording.Form.REST));
        List<Recording> outputs = method.applyAll(runs);
        assertEquals(runs.size(), outputs.size(), "one recording for each run");
        return outputs.get(0);
    }
}
