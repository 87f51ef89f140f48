package eeg.bench.folds;

import eeg.api.evaluate.Fold;
import java.util.function.IntPredicate;

/** One fold: which of a subject's own trials train and which are tested, by their index. A trial may do neither. */
public record Split(int repeat, int fold, IntPredicate trains, IntPredicate tests) {
    /** This fold as a check sees it. */
    public Fold asFold() {
        return new Fold(trains, tests);
    }
}
