package eeg.api.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One division of a subject's trials. A trial may be on neither side, and never on both.
 *
 * @param trains whether the trial of an index trains
 * @param tests whether it is tested
 */
public record Fold(IntPredicate trains, IntPredicate tests) {
    /** Given each trial's part, a fold for each part in rising order, which tests it and trains on all others. */
    public static List<Fold> leavingOutEach(int[] parts) {
        int[] partOf = parts.clone();
        return Arrays.stream(partOf)
                .distinct()
                .sorted()
                .mapToObj(part -> new Fold(i -> partOf[i] != part, i -> partOf[i] == part))
                .toList();
    }
}
