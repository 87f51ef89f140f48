package eeg.bench.run;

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
        Optional<Eyes> eyes) {

    /** What the channels beside the eyes reach alone. */
    public record Eyes(EyePipeline pipeline, Outcome outcome) {}

    static Outcome of(String subject, List<String> classes, List<FoldOutcome> folds) {
        List<TestedTrial> decisions =
                folds.stream().flatMap(fold -> fold.decisions().stream()).toList();
        Performance performance = Performance.of(classes.size(), decisions);
        return new Outcome(subject, classes, decisions, performance, FitSummary.of(folds), List.of(), Optional.empty());
    }

    Outcome with(List<Double> shuffledAccuracies, Optional<Eyes> eyeCheck) {
        return new Outcome(subject, classes, decisions, performance, fits, shuffledAccuracies, eyeCheck);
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
