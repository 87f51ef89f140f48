package eeg.bench.stats;

import eeg.math.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The standard error of the difference of two pipelines' AUC or balanced accuracy, on the same trials of one repeat.
 * Both scores are means over each class of a value for each trial, so the variance of the difference is the sum over the
 * classes of the variance of its paired values, over their number (DeLong, DeLong and Clarke-Pearson 1988).
 */
public final class PairedError {
    private PairedError() {}

    /** The error of the first's score less the second's, over the trials that both were tested on. */
    public static double of(MainScore score, int classes, List<TestedTrial> first, List<TestedTrial> second) {
        Map<Integer, Double> one = values(score, first);
        Map<Integer, Double> other = values(score, second);
        double variance = 0;
        for (int c = 0; c < classes; c++) {
            int truth = c;
            double[] differences = first.stream()
                    .filter(d -> d.truth() == truth && one.containsKey(d.trial()) && other.containsKey(d.trial()))
                    .mapToDouble(d -> one.getOrDefault(d.trial(), 0.0) - other.getOrDefault(d.trial(), 0.0))
                    .toArray();
            variance += differences.length < 2 ? 0 : Vectors.variance(differences) / (differences.length - 1);
        }
        return Math.sqrt(variance) / (score == MainScore.AUC ? 1 : classes);
    }

    /** Whether each trial was right, or for the AUC the share of its pairs within the fold that are in the right order. */
    private static Map<Integer, Double> values(MainScore score, List<TestedTrial> decisions) {
        Map<Integer, Double> values = new HashMap<>();
        for (TestedTrial trial : decisions) {
            if (score == MainScore.AUC) {
                decisions.stream()
                        .filter(rival -> rival.fold() == trial.fold() && rival.truth() != trial.truth())
                        .mapToDouble(rival ->
                                (1 + Math.signum(lead(trial, trial.truth()) - lead(rival, trial.truth()))) / 2)
                        .average()
                        .ifPresent(share -> values.put(trial.trial(), share));
            } else {
                values.put(trial.trial(), trial.isRight() ? 1.0 : 0.0);
            }
        }
        return values;
    }

    private static double lead(TestedTrial trial, int ofClass) {
        return trial.scores()[ofClass] - trial.scores()[1 - ofClass];
    }
}
