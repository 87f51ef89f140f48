package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.evaluate.Artefact;
import eeg.math.Matrix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for artefacts. */
final class ArtefactChecks {
    /** A rare artefact may miss one set of trials, so each clause tries so many seeds. */
    private static final int SEEDS = 5;

    private final Artefact artefact;
    private final Sample usual;

    ArtefactChecks(Artefact artefact, Layout layout) {
        this.artefact = artefact;
        this.usual = Sample.of(layout, List.of("a", "b"), 1, 10, 10);
    }

    Stream<DynamicTest> all() {
        Stream<DynamicTest> own = Stream.of(
                Clause.of("keeps the trials' number, channels and lengths", () -> works(x -> x)),
                Clause.of("changes some samples", this::changesSomething),
                Clause.of("repeats exactly and is thread-safe", this::threadSafe),
                Clause.of("works on or refuses zeros", () -> Checks.worksOrRefuses(() -> works(x -> x.times(0)))),
                Clause.of("works on a last stretch of one sample", this::copesWithAShortEnd));
        return Stream.of(Checks.declaration(Artefact.class, artefact), own, Flaw.tests(this::works))
                .flatMap(clauses -> clauses);
    }

    private void works(UnaryOperator<Matrix> change) {
        seeds().forEach(seed -> spoilt(usual.map(change).trials().list(), seed));
    }

    private void changesSomething() {
        assertTrue(
                seeds().anyMatch(seed -> !spoilt(usual.trials().list(), seed).equals(usual.training())),
                "30 s of signal stay as they were; test it at a higher rate");
    }

    private void threadSafe() throws Throwable {
        List<List<Matrix>> expected =
                seeds().mapToObj(seed -> spoilt(usual.trials().list(), seed)).toList();
        Checks.atOnce(seed -> assertTrue(
                expected.get(seed).equals(spoilt(usual.trials().list(), seed)),
                "the same seed gives other samples; take all randomness from the generator that is passed"));
    }

    private void copesWithAShortEnd() {
        Matrix whole = usual.training().get(0);
        seeds().forEach(seed -> spoilt(List.of(usual.trial(whole), usual.trial(whole.columnRange(0, 1))), seed));
    }

    private static LongStream seeds() {
        return LongStream.range(0, SEEDS);
    }

    private List<Matrix> spoilt(List<Trial> trials, long seed) {
        List<Trial> spoilt = artefact.addTo(trials, trials, new SplittableRandom(seed));
        assertEquals(trials.size(), spoilt.size(), "the number of trials");
        for (int i = 0; i < trials.size(); i++) {
            assertEquals(trials.get(i).layout(), spoilt.get(i).layout(), "a trial's channels");
            assertEquals(trials.get(i).samples(), spoilt.get(i).samples(), "a trial's length");
            assertEquals(trials.get(i).start(), spoilt.get(i).start(), "a trial's start; use Trial.with");
        }
        return spoilt.stream().map(Trial::data).toList();
    }
}
