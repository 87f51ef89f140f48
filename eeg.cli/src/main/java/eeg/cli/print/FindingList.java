package eeg.cli.print;

import eeg.api.audit.Finding;
import eeg.api.data.Text;
import eeg.bench.Audit;
import eeg.bench.Result;
import eeg.bench.SubjectResult;
import java.util.ArrayList;
import java.util.List;

/** The audit's findings for people to read. They are the last thing that a command prints, the worst first. */
public final class FindingList {
    private static final int LONGEST_NAME = 24;

    private FindingList() {}

    /** Prints the findings of some results, and with {@code strict} fails if one is invalid. */
    public static void conclude(List<Result> results, boolean strict, Terminal terminal) {
        conclude(
                Audit.of(results),
                results.stream()
                        .flatMap(result -> result.subjects().stream())
                        .map(SubjectResult::subject)
                        .distinct()
                        .toList(),
                results.stream().map(Result::name).distinct().toList(),
                strict,
                terminal);
    }

    /** The same for any findings. One that touches only some of the subjects or pipelines names them. */
    public static void conclude(
            List<Finding> findings, List<String> subjects, List<String> pipelines, boolean strict, Terminal terminal) {
        terminal.out().flush();
        for (Finding finding : findings) {
            List<String> touched = new ArrayList<>();
            if (!finding.subjects().containsAll(subjects)) {
                touched.add(Text.list(finding.subjects()));
            }
            if (!finding.pipelines().containsAll(pipelines)) {
                touched.add(Text.list(finding.pipelines().stream()
                        .map(name -> name.length() <= LONGEST_NAME ? name : "#" + (pipelines.indexOf(name) + 1))
                        .toList()));
            }
            String scope = touched.isEmpty() ? "" : " (" + String.join("; ", touched) + ")";
            terminal.err()
                    .println(Terminal.plain(
                            finding.severity().id() + ": " + finding.code() + scope + ": " + finding.message()));
        }
        terminal.err().flush();
        if (strict) {
            InvalidResultException.throwIfAny(findings);
        }
    }
}
