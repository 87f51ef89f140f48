package eeg.api.fit;

import eeg.math.Vectors;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** How good a candidate's scores are in the inner folds. Higher is better. */
final class TuningScore {
    /** From this ratio of the largest class to the smallest, accuracy rewards ignoring the small one. */
    private static final double UNBALANCED = 2;

    /** The scores that a candidate gave the trials of one inner fold, and their true classes. */
    record Fold(List<double[]> scores, List<Integer> truths) {}

    private TuningScore() {}

    /** The number of right answers; for unbalanced classes the AUC if they are two, and otherwise balanced accuracy. */
    static double of(List<Fold> folds, int[] counts) {
        IntSummaryStatistics sizes = Arrays.stream(counts).summaryStatistics();
        boolean balanced = sizes.getMax() < UNBALANCED * sizes.getMin();
        if (!balanced && counts.length == 2) {
            return folds.stream().mapToDouble(TuningScore::pairsInOrder).sum();
        }
        int[] right = new int[counts.length];
        for (Fold fold : folds) {
            for (int i = 0; i < fold.truths().size(); i++) {
                int truth = fold.truths().get(i);
                right[truth] += Vectors.argMax(fold.scores().get(i)) == truth ? 1 : 0;
            }
        }
        return IntStream.range(0, counts.length)
                .mapToDouble(c -> balanced ? right[c] : (double) right[c] / counts[c])
                .sum();
    }

    /** The AUC times the number of pairs, which is the same for all candidates. A tie counts half. */
    private static double pairsInOrder(Fold fold) {
        double[] first = margins(fold, 0);
        double pairs = 0;
        for (double second : margins(fold, 1)) {
            for (double other : first) {
                pairs += second > other ? 1 : second < other ? 0 : 0.5;
            }
        }
        return pairs;
    }

    private static double[] margins(Fold fold, int truth) {
        return IntStream.range(0, fold.truths().size())
                .filter(i -> fold.truths().get(i) == truth)
                .mapToDouble(i -> fold.scores().get(i)[1] - fold.scores().get(i)[0])
                .toArray();
    }
}
