package eeg.bench.run;

import eeg.api.audit.Check;
import eeg.api.audit.Finding;
import eeg.api.audit.Summary;
import eeg.bench.audit.Findings;
import eeg.bench.folds.FoldRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the audit keeps of one pipeline on one subject.
 *
 * @param chosen the folds that the design called for, if they took the place of the default
 * @param findings what the checks found in this subject
 * @param summaries of this subject and of those who only train, for the checks between subjects
 */
public record AuditRecord(Optional<FoldRule> chosen, List<Finding> findings, List<Summary> summaries) {
    public static final AuditRecord EMPTY = new AuditRecord(Optional.empty(), List.of(), List.of());

    /** The findings of some subjects, and those between them. */
    public static List<Finding> findings(List<AuditRecord> subjects, List<Check> checks) {
        Map<String, Summary> summaries = new LinkedHashMap<>();
        subjects.forEach(subject -> subject.summaries.forEach(one -> summaries.putIfAbsent(one.subject(), one)));
        return Stream.concat(
                        subjects.stream().flatMap(subject -> subject.findings.stream()),
                        Findings.compare(checks, List.copyOf(summaries.values())).stream())
                .toList();
    }
}
