package eeg.bench.stats;

import java.util.Arrays;
import java.util.List;

/** The score that a result goes by. */
public enum MainScore {
    /** For classes of about equal size. */
    ACCURACY("accuracy"),
    /** For unbalanced classes, where there are more than two or no fold tests both. */
    BALANCED_ACCURACY("balancedAccuracy"),
    /** For two unbalanced classes. It does not depend on where a classifier draws the line between them. */
    AUC("auc");

    /** Classes are unbalanced if the largest has this many times the trials of the smallest. */
    private static final double RATIO = 2;

    /** Folds are unbalanced if this share of the trials is of the commonest class in its fold. */
    private static final double FOLD_SHARE = 0.75;

    /** Smaller folds are often unbalanced by luck. */
    private static final int SMALLEST_FOLD = 20;

    private final String field;

    MainScore(String field) {
        this.field = field;
    }

    /** The name of the JSON field that holds it. */
    public String field() {
        return field;
    }

    /**
     * The metric for some test trials.
     *
     * @param counts the trials of each class
     * @param folds the same for each fold of one repeat
     */
    static MainScore suiting(int[] counts, List<int[]> folds, boolean hasAuc) {
        int[] tested = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
        boolean unbalanced = tested[tested.length - 1] >= RATIO * tested[0];
        if (counts.length == 2 && hasAuc && (unbalanced || areLopsided(folds))) {
            return AUC;
        }
        return unbalanced ? BALANCED_ACCURACY : ACCURACY;
    }

    /** Runs of mostly one class and then the other are balanced together, yet each trains a bias against the next. */
    private static boolean areLopsided(List<int[]> folds) {
        int trials = folds.stream().mapToInt(fold -> fold[0] + fold[1]).sum();
        int commonest =
                folds.stream().mapToInt(fold -> Math.max(fold[0], fold[1])).sum();
        return folds.stream().allMatch(fold -> fold[0] > 0 && fold[1] > 0)
                && trials >= SMALLEST_FOLD * folds.size()
                && commonest >= FOLD_SHARE * trials;
    }
}
