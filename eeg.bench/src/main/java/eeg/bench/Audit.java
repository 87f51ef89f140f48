package eeg.bench;

import eeg.api.Model;
import eeg.api.Registry;
import eeg.api.audit.Finding;
import eeg.api.data.Subject;
import eeg.bench.audit.Findings;
import eeg.bench.run.Extras;
import eeg.bench.run.TrainingAudit;
import java.util.List;

/**
 * Says when a score is not real. Every {@link Evaluation} is audited by the providers of {@link Check}; this class
 * gathers what they found.
 */
public final class Audit {
    private Audit() {}

    /** The findings of some results, the worst first. One that several subjects or pipelines share is given once. */
    public static List<Finding> of(List<Result> results) {
        return Findings.joined(results.stream()
                .flatMap(result -> result.singleFindings().stream())
                .toList());
    }

    /**
     * The findings on the trials that a model was trained on, by all checks of a registry. The model is not tested, so
     * this takes far less time than an evaluation, and sees only what the design shows.
     *
     * @throws eeg.api.data.InputException if a recording cannot be read, or lacks one of the model's classes
     */
    public static List<Finding> ofTraining(Model model, List<Subject> subjects, Registry registry) {
        return Findings.joined(
                TrainingAudit.of(model, subjects, Extras.of(registry).withEyeCheck(registry)).stream()
                        .map(finding -> Findings.of(model.pipeline().toString(), finding))
                        .toList());
    }
}
