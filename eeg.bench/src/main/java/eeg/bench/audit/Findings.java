package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.audit.Picture;
import eeg.api.audit.Summary;
import eeg.api.stage.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Calls the checks, and joins what they find so that each thing is said once. */
public final class Findings {
    /** The name under which a summary holds the reason why it could not be made. */
    private static final String FAILURE = "failed to summarize";

    private Findings() {}

    /** What a check finds on one subject, with its code, the subject and a picture. */
    public static List<Finding> inspect(Check check, Evidence evidence) {
        return guarded(() -> check.inspect(evidence), List.of()).stream()
                .map(finding -> signed(check.code(), finding, evidence.design().picture()))
                .toList();
    }

    /** What all checks keep of a subject, each under its code. */
    public static State summarize(List<Check> checks, Design design, boolean pooled) {
        State all = State.empty();
        for (Check check : checks) {
            try {
                all = all.with(check.code(), check.summarize(design, pooled));
            } catch (RuntimeException e) {
                all = all.with(check.code(), State.empty().with(FAILURE, List.of(e.toString())));
            }
        }
        return all;
    }

    /** What the checks find between subjects, from what {@link #summarize} kept. */
    public static List<Finding> compare(List<Check> checks, List<Summary> subjects) {
        List<Finding> findings = new ArrayList<>();
        List<String> everyone = subjects.stream().map(Summary::subject).toList();
        for (Check check : subjects.size() < 2 ? List.<Check>of() : checks) {
            List<Summary> own = subjects.stream()
                    .map(s -> new Summary(
                            s.trials(), s.learning(), s.teaches(), s.state().part(check.code())))
                    .toList();
            List<Finding> found = own.stream()
                    .flatMap(s -> s.state().allTexts().getOrDefault(FAILURE, List.of()).stream())
                    .findFirst()
                    .map(failure -> List.of(failed(failure).about(everyone)))
                    .orElseGet(() -> guarded(() -> check.compare(own), everyone));
            for (Finding finding : found) {
                Finding named = finding.subjects().isEmpty() ? finding.about(everyone) : finding;
                int first = Math.max(0, everyone.indexOf(named.subjects().get(0)));
                findings.add(signed(check.code(), named, subjects.get(first).trials()));
            }
        }
        return findings;
    }

    /** A check that fails must not cost the user the scores, nor pass for one that found nothing. */
    private static List<Finding> guarded(Supplier<List<Finding>> check, List<String> subjects) {
        try {
            return List.copyOf(check.get());
        } catch (RuntimeException e) {
            return List.of(failed(e.toString()).about(subjects));
        }
    }

    private static Finding failed(String cause) {
        return Finding.of(
                Finding.Severity.CAUTION,
                "The check failed: " + cause + ".",
                "The score has not passed it. Report this to the check's author.");
    }

    /** A finding under a code. Unless it has its own, it gets the subject and the picture of some trials. */
    public static Finding signed(String code, Finding finding, Picture trials) {
        return new Finding(
                code,
                finding.severity(),
                finding.subjects().isEmpty() ? List.of(trials.subject()) : finding.subjects(),
                finding.pipelines(),
                finding.evidence(),
                finding.remedy(),
                finding.picture().or(() -> Optional.of(trials)));
    }

    /** A finding as one of a pipeline. */
    public static Finding of(String pipeline, Finding finding) {
        return new Finding(
                finding.code(),
                finding.severity(),
                finding.subjects(),
                List.of(pipeline),
                finding.evidence(),
                finding.remedy(),
                finding.picture());
    }

    /**
     * One finding for all that have the same code, severity and remedy; the worst first. Invalid ones are joined across
     * pipelines only where they touch the same subjects, so that none seems to touch a score that keeps its star.
     */
    public static List<Finding> joined(List<Finding> findings) {
        Map<List<?>, Set<String>> subjectsOf = new HashMap<>();
        findings.forEach(finding -> subjectsOf
                .computeIfAbsent(kind(finding, finding.pipelines()), unused -> new HashSet<>())
                .addAll(finding.subjects()));
        Map<List<?>, List<Finding>> alike = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Set<String> touched = finding.isInvalid()
                    ? subjectsOf.getOrDefault(kind(finding, finding.pipelines()), Set.of())
                    : Set.of();
            alike.computeIfAbsent(kind(finding, touched), unused -> new ArrayList<>())
                    .add(finding);
        }
        return alike.values().stream()
                .map(Findings::join)
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    private static List<?> kind(Finding finding, Object more) {
        return List.of(finding.code(), finding.severity(), finding.remedy(), more);
    }

    /** The first finding speaks for all. Where their evidence differs, it says whose it is. */
    private static Finding join(List<Finding> alike) {
        Finding first = alike.get(0);
        List<Finding> others = alike.stream()
                .filter(other -> !other.evidence().equals(first.evidence()))
                .toList();
        List<String> whose = new ArrayList<>();
        if (first.subjects().size() == 1
                && others.stream().anyMatch(other -> !other.subjects().equals(first.subjects()))) {
            whose.addAll(first.subjects());
        }
        if (others.stream().anyMatch(other -> other.subjects().equals(first.subjects()))) {
            whose.addAll(first.pipelines());
        }
        return new Finding(
                first.code(),
                first.severity(),
                alike.stream()
                        .flatMap(one -> one.subjects().stream())
                        .distinct()
                        .toList(),
                alike.stream()
                        .flatMap(one -> one.pipelines().stream())
                        .distinct()
                        .toList(),
                (whose.isEmpty() ? "" : "For " + String.join(" with ", whose) + ": ") + first.evidence(),
                first.remedy(),
                first.picture());
    }
}
