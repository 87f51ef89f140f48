package eeg.bench.folds;

import eeg.api.audit.Design;
import eeg.bench.design.ClassOrder;
import eeg.bench.design.Groups;
import eeg.bench.design.Overlaps;
import eeg.bench.design.TrialWindow;
import eeg.bench.stats.DesignEffect;
import eeg.bench.stats.TestedTrial;
import java.util.BitSet;
import java.util.List;

/** How many independent trials a subject's tested ones are worth, which is what chance levels and intervals rest on. */
public final class IndependentTrials {
    /** Fewer stretches than this are all right by luck more often than one time in twenty. */
    public static final int FEWEST_STRETCHES = 5;

    private IndependentTrials() {}

    /** The least of the counts that blocks and copies, overlaps, and stretches of one class allow. */
    public static int of(Design design, TrialWindow window, Split first, List<TestedTrial> decisions) {
        BitSet tested = new BitSet();
        decisions.forEach(decision -> tested.set(decision.trial()));
        int count = Groups.count(Groups.units(design), tested::get);
        Overlaps overlaps = Overlaps.of(design, window);
        if (overlaps.areBoundToClass()) {
            count = Math.min(count, overlaps.disjoint(tested::get));
        }
        if (ClassOrder.of(design).isBlocked()) {
            int[] stretchOf = Groups.stretches(design);
            int stretches = Groups.count(stretchOf, tested::get);
            count = Math.min(
                    count,
                    stretches < FEWEST_STRETCHES && keepsWhole(first, stretchOf)
                            ? stretches
                            : DesignEffect.worth(design.trials().classes().size(), decisions, stretchOf));
        }
        return count;
    }

    /** Folds that divide a stretch are the business of the confound checks, which know whether its order is real. */
    private static boolean keepsWhole(Split split, int[] stretchOf) {
        return Groups.count(stretchOf, split.tests()) + Groups.count(stretchOf, split.trains())
                == Groups.count(stretchOf, split.tests().or(split.trains()));
    }
}
