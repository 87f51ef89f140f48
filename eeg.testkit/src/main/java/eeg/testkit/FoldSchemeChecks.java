package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for fold schemes. */
record FoldSchemeChecks(FoldScheme scheme) {
    private static final Classes CLASSES = Classes.parse("a,b");
    private static final int RUNS = 4;
    private static final int SECONDS_APART = 4;

    /** The trials on the two sides of a fold. */
    private record Sides(Set<Integer> training, Set<Integer> test) {}

    Stream<DynamicTest> all() {
        return Stream.concat(
                Checks.declaration(FoldScheme.class, scheme),
                Stream.of(
                        Clause.of("never trains on a trial that it tests", () -> apart(subject(RUNS, 14, CLASSES))),
                        Clause.of("tests no trial twice", this::testsOnce),
                        Clause.of("trains on every class", this::trainsOnEveryClass),
                        Clause.of("keeps groups on one side", () -> apart(subject(RUNS, 14, CLASSES.inWindows(1)))),
                        Clause.of("repeats exactly and is thread-safe", this::threadSafe),
                        Clause.of(
                                "works on or refuses one run of two trials",
                                () -> Checks.worksOrRefuses(() -> apart(subject(1, 2, CLASSES))))));
    }

    private void apart(Dataset trials) {
        int[] groupOf = groups(trials);
        for (Sides fold : folds(trials)) {
            assertFalse(fold.test().isEmpty(), "a fold tests nothing");
            assertTrue(fold.test().stream().noneMatch(fold.training()::contains), "a trial is on both sides");
            Set<Integer> training =
                    fold.training().stream().map(i -> groupOf[i]).collect(Collectors.toSet());
            assertTrue(fold.test().stream().noneMatch(i -> training.contains(groupOf[i])), "a group is on both sides");
        }
    }

    private void testsOnce() {
        Set<Integer> tested = new HashSet<>();
        folds(subject(RUNS, 14, CLASSES))
                .forEach(fold -> assertTrue(fold.test().stream().allMatch(tested::add), "two folds test one trial"));
    }

    private void trainsOnEveryClass() {
        Dataset trials = subject(RUNS, 14, CLASSES);
        for (Sides fold : folds(trials)) {
            boolean all = IntStream.of(trials.where(fold.training()::contains).counts())
                    .allMatch(count -> count > 0);
            assertTrue(all || scheme.trainsOnOtherSubjects(), "a fold has no training trial of a class");
        }
    }

    private void threadSafe() throws Throwable {
        List<Sides> expected = folds(subject(RUNS, 14, CLASSES));
        Checks.atOnce(thread ->
                assertEquals(expected, folds(subject(RUNS, 14, CLASSES)), "take all randomness from the seed"));
    }

    private List<Sides> folds(Dataset trials) {
        List<Fold> folds = scheme.folds(trials, groups(trials), new Seed(1));
        assertFalse(folds.isEmpty(), "there is no fold");
        return folds.stream()
                .map(fold -> new Sides(members(fold.trains(), trials), members(fold.tests(), trials)))
                .toList();
    }

    private static Set<Integer> members(IntPredicate side, Dataset trials) {
        return IntStream.range(0, trials.size()).filter(side).boxed().collect(Collectors.toSet());
    }

    /** The windows of a block follow each other, and are one group. */
    private static int[] groups(Dataset trials) {
        List<Cue> cues = trials.cues();
        int[] groupOf = new int[cues.size()];
        for (int i = 1; i < groupOf.length; i++) {
            boolean goesOn = cues.get(i).block().isPresent()
                    && cues.get(i).block().equals(cues.get(i - 1).block())
                    && cues.get(i).runIndex() == cues.get(i - 1).runIndex();
            groupOf[i] = goesOn ? groupOf[i - 1] : i;
        }
        return groupOf;
    }

    /** Runs in which events of 3 s take the classes in turn. A scheme sees no samples, so they are zeros. */
    private static Dataset subject(int runs, int events, Classes classes) {
        Layout layout = Layout.eeg(List.of("Cz"), 10);
        Matrix samples = Matrix.zeros(1, layout.samples(SECONDS_APART * events));
        List<Recording> recordings = IntStream.range(0, runs)
                .mapToObj(run -> Recording.of("run " + run, layout, samples, events(events, run == RUNS - 1))
                        .inSession("session " + run / 2))
                .toList();
        return Dataset.of("subject", recordings, classes);
    }

    private static List<Event> events(int count, boolean forTest) {
        return IntStream.range(0, count)
                .mapToObj(i -> Event.of(SECONDS_APART * i, 3, i % 2 == 0 ? "a" : "b")
                        .in(forTest ? Event.Part.TEST : Event.Part.TRAIN))
                .toList();
    }
}
