package eeg.bench.run;

import eeg.bench.audit.EyePipeline;
import eeg.bench.stats.Performance;
import eeg.bench.stats.TestedTrial;
import java.util.List;
import java.util.Optional;

/**
 * All that is kept of one pipeline on one subject: the unit of work, and of the store.
 *
 * @param decisions in the order of repeats and folds
 * @param shuffled the accuracy under each shuffle of the labels
 * @param eyes the eye check, if one was made
 */
public record Outcome(
        String subject,
        List<String> classes,
        List<TestedTrial> decisions,
        Performance performance,
        FitSummary fits,
        List<Double> shuffled,
        Optional<Eyes> eyes,
        AuditRecord audit) {

    /** What the channels beside the eyes reach alone, and whether the checked pipeline lets their signal through. */
    public record Eyes(EyePipeline pipeline, Outcome outcome, boolean visible) {}

    Outcome with(List<Double> shuffledAccuracies, Optional<Eyes> eyeCheck, AuditRecord audited) {
        return new Outcome(subject, classes, decisions, performance, fits, shuffledAccuracies, eyeCheck, audited);
    }

    public int repeats() {
        return decisions.get(decisions.size() - 1).repeat() + 1;
    }

    public List<TestedTrial> decisionsOf(int repeat) {
        return decisions.stream()
                .filter(decision -> decision.repeat() == repeat)
                .toList();
    }
}
