package eeg.bench.audit;

import eeg.api.audit.Evidence;
import eeg.api.evaluate.Fold;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The share of the test trials that have a relative, such as a copy, among the training trials of their fold. */
final class Leak {
    /** A smaller share cannot move an accuracy by more than a few points. */
    static final double HARMFUL = 0.05;

    private Leak() {}

    /** From the trials that are related to a fold's training trials. It is 0 where nothing was tested. */
    static double share(Evidence evidence, Function<IntPredicate, IntPredicate> relatedTo) {
        int trials = evidence.design().trials().size();
        long tested = 0;
        long leaked = 0;
        for (Fold fold : evidence.score().isPresent() ? evidence.folds() : List.<Fold>of()) {
            tested += IntStream.range(0, trials).filter(fold.tests()).count();
            leaked += IntStream.range(0, trials)
                    .filter(fold.tests().and(relatedTo.apply(fold.trains())))
                    .count();
        }
        return (double) leaked / Math.max(1, tested);
    }
}
