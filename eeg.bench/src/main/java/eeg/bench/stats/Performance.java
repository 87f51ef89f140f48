package eeg.bench.stats;

import eeg.api.data.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Beta;

/**
 * The scores of a pipeline: on one subject, or on average over several.
 *
 * @param trials the number of different trials that were tested
 * @param independent the number of independent trials that the chance level rests on
 * @param majority the share of the largest class, which is what guessing gets on average
 */
public record Performance(
        int trials,
        int independent,
        double accuracy,
        double balancedAccuracy,
        double kappa,
        OptionalDouble auc,
        double majority,
        ConfusionMatrix confusion) {

    /** The scores of one subject's decisions, which are in the order of their folds. */
    public static Performance of(int classes, List<TestedTrial> decisions) {
        if (decisions.isEmpty()) {
            throw new InputException("no test trial stays within its segment. Choose an epoch that fits.");
        }
        BitSet seen = new BitSet();
        int[] counts = new int[classes];
        for (TestedTrial decision : decisions) {
            counts[decision.truth()] += seen.get(decision.trial()) ? 0 : 1;
            seen.set(decision.trial());
        }
        int trials = seen.cardinality();
        ConfusionMatrix confusion = ConfusionMatrix.of(classes, decisions);
        return new Performance(
                trials,
                trials,
                confusion.accuracy(),
                confusion.balancedAccuracy(),
                confusion.kappa(),
                Auc.of(classes, decisions),
                (double) Arrays.stream(counts).max().orElseThrow() / trials,
                confusion);
    }

    /** The mean over subjects. Each counts once, however many trials it has. */
    public static Performance mean(List<Performance> all) {
        // A mean over unequal subjects varies as much as this smaller number of pooled trials would.
        double effective = (double) all.size()
                * all.size()
                / all.stream().mapToDouble(s -> 1.0 / s.trials).sum();
        return new Performance(
                all.stream().mapToInt(Performance::trials).sum(),
                (int) Math.round(effective),
                mean(all, Performance::accuracy),
                mean(all, Performance::balancedAccuracy),
                mean(all, Performance::kappa),
                all.stream().flatMapToDouble(s -> s.auc.stream()).average(),
                mean(all, s -> s.majority),
                ConfusionMatrix.sum(all.stream().map(Performance::confusion).toList()));
    }

    private static double mean(List<Performance> all, ToDoubleFunction<Performance> score) {
        return all.stream().mapToDouble(score).average().orElseThrow();
    }

    /** The lowest accuracy that guessing reaches with a probability of 0.05 or less, or 1 if none is that unlikely. */
    public double chance() {
        int low = 1;
        int high = independent;
        while (low < high && majority < 1) {
            int right = (low + high) / 2;
            double atLeastSoMany = Beta.regularizedBeta(majority, right, independent - right + 1);
            if (atLeastSoMany <= Significance.LEVEL) {
                high = right;
            } else {
                low = right + 1;
            }
        }
        return (double) high / independent;
    }

    public boolean isAboveChance() {
        double chance = chance();
        return accuracy >= chance && chance < 1;
    }
}
