package eeg.bench.stats;

import java.util.List;

/** What guessing does to the area under the ROC curve. */
final class Auc {
    private Auc() {}

    /**
     * The chance of the AUC of two classes, from the variance of Mann and Whitney's U in each fold.
     *
     * @param folds the trials of each class in each fold of one repeat
     * @param independentShare the share of the trials that are independent
     */
    static Chance chance(List<int[]> folds, double independentShare) {
        double pairs = 0;
        double variance = 0;
        for (int[] fold : folds) {
            pairs += (double) fold[0] * fold[1];
            variance += (double) fold[0] * fold[1] * (fold[0] + fold[1] + 1) / 12;
        }
        // Two trials of different folds each help to decide the other, so their likeness counts twice.
        double dependence = folds.size() > 1 ? 2 : 1;
        return Chance.of(0.5, pairs == 0 ? 1 : 0.25 * pairs * pairs / (dependence * variance) * independentShare);
    }
}
