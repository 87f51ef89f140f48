package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.audit.Check;
import eeg.api.audit.Finding;
import eeg.api.audit.Summary;
import eeg.api.data.Recording;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses of {@link CheckContract}. */
final class AuditChecks {
    private final Check check;
    private final List<Recording> sound = MadeUpEvidence.soundRuns(1, false, x -> x);
    private final Optional<List<Recording>> faulty;

    AuditChecks(CheckContract contract) {
        this.check = contract.check();
        this.faulty = contract.faulty(sound);
    }

    Stream<DynamicTest> all() {
        return Stream.of(
                        Stream.of(
                                Clause.of(
                                        "is declared as a service",
                                        () -> Checks.declared(check, Check.in(Checks.registryOf(check)))),
                                Clause.of("has a well-formed code", this::wellFormed),
                                Clause.of("is silent on a sound design", () -> silentOn(sound)),
                                Clause.of(
                                        "is silent on ready-cut trials",
                                        () -> silentOn(MadeUpEvidence.soundRuns(2, true, x -> x))),
                                Clause.of("is silent between different subjects", this::silentBetweenSubjects),
                                Clause.of("says the same on every call and thread", this::repeats)),
                        Flaw.tests(flaw -> silentOn(MadeUpEvidence.soundRuns(3, false, flaw))),
                        faulty.map(runs -> Clause.of("finds its fault", () -> speaksOn(runs))).stream())
                .flatMap(clauses -> clauses);
    }

    private void wellFormed() {
        assertTrue(
                check.code().matches("[a-z][a-z0-9]*([.-][a-z0-9]+)*"),
                "write lower-case words joined by dots or hyphens, as in acme.heart-beat");
    }

    private void silentOn(List<Recording> runs) {
        for (boolean scored : List.of(true, false)) {
            assertEquals(List.of(), check.inspect(MadeUpEvidence.of("s", runs, scored)), "a false alarm");
        }
    }

    private void silentBetweenSubjects() {
        List<Summary> subjects = IntStream.range(0, 4)
                .mapToObj(s -> MadeUpEvidence.of("s" + s, MadeUpEvidence.soundRuns(s, false, x -> x), true)
                        .design())
                .map(design ->
                        new Summary(design.picture(), Summary.Learning.LEFT_OUT, true, check.summarize(design, true)))
                .toList();
        assertEquals(List.of(), check.compare(subjects), "a false alarm");
    }

    private void speaksOn(List<Recording> runs) {
        List<Finding> findings = check.inspect(MadeUpEvidence.of("s", runs, true));
        assertFalse(findings.isEmpty(), "there is no finding");
        for (Finding finding : findings) {
            assertFalse(finding.evidence().isBlank() || finding.remedy().isBlank(), "give the evidence and the remedy");
        }
    }

    private void repeats() throws Throwable {
        List<Recording> runs = faulty.orElse(sound);
        List<Finding> first = check.inspect(MadeUpEvidence.of("s", runs, true));
        Checks.atOnce(thread -> assertEquals(
                first, check.inspect(MadeUpEvidence.of("s", runs, true)), "the findings differ: keep no state"));
    }
}
