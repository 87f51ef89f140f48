package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import eeg.bench.design.ClassOrder;
import eeg.bench.design.Timeline;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stage {@code align} whitens each run by the mean of the whole run, test trials included. That has two traps. Where
 * a run is mostly one class, its mean is that class, which is then removed. And a run's aligned trials sum to about
 * zero, so under folds that divide the run, its training trials say something of its test trials.
 */
public final class RecentringCheck implements Check {
    @Override
    public String code() {
        return "recentring";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        if (evidence.model().pipeline().stages().stream()
                .noneMatch(stage -> stage.id().equals("align"))) {
            return List.of();
        }
        Design design = evidence.design();
        if (ClassOrder.of(design).followsRuns()) {
            return List.of(Finding.of(
                    Severity.CAUTION,
                    "The runs differ in their classes, and align centres each run on its own mean.",
                    "That removes the class with the mean, so the score can be far too low. Leave align out."));
        }
        int[] runOf = Timeline.of(design).runOf();
        double shared = Leak.share(evidence, training -> {
            BitSet runs = new BitSet();
            IntStream.range(0, runOf.length).filter(training).forEach(trial -> runs.set(runOf[trial]));
            return trial -> runs.get(runOf[trial]);
        });
        if (shared < 0.5 || !evidence.score().orElseThrow().aboveChance()) {
            return List.of();
        }
        return List.of(
                Finding.of(
                        Severity.CAUTION,
                        "align centres each run on a mean that its test trials are part of, and these folds train and test within a run.",
                        "That can lift even shuffled labels above chance. Use --cv runs, or measure the lift with --permutations."));
    }
}
