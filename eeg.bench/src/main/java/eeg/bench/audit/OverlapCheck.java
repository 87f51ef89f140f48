package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import eeg.api.data.Text;
import eeg.bench.design.Overlaps;
import eeg.bench.design.TrialWindow;
import java.util.List;

/**
 * Trials of one class share samples, so they are neither independent tests nor safe on two sides of a fold. Overlap
 * under random classes, as in an oddball, is sound.
 */
public final class OverlapCheck implements Check {
    @Override
    public String code() {
        return "overlap";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        Design design = evidence.design();
        Overlaps overlaps = Overlaps.of(design, TrialWindow.of(evidence.model().pipeline()));
        if (!overlaps.areBoundToClass()) {
            return List.of();
        }
        Overlaps unstated = Overlaps.unstated(design);
        int trials = design.trials().size();
        String fact = overlaps.touching(trial -> true).cardinality() + " of " + trials + " trials share samples with "
                + "others, mostly of their own class"
                + (unstated.areBoundToClass() ? ", though they were saved apart" : "")
                + ". They hold " + Text.count(overlaps.disjoint(trial -> true), "separate window") + ".";
        // Overlaps in a continuous run are always kept out of training, so only the unstated ones can leak.
        double leaked = Leak.share(evidence, training -> unstated.touching(training)::get);
        if (leaked >= Leak.HARMFUL) {
            return List.of(Finding.of(
                    Severity.INVALID,
                    fact + " " + Wording.percent(leaked) + " of the test trials overlap a training trial.",
                    "The pipeline is tested on samples that it has learned. Use --cv groups or --cv runs."));
        }
        return List.of(Finding.of(
                Severity.INFO,
                fact,
                "Training leaves out what overlaps a test trial, and the chance level counts separate windows only."));
    }
}
