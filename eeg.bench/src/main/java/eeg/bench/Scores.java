package eeg.bench;

import eeg.api.data.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Beta;

/** How well a pipeline did: on one subject, or on average over several. */
public final class Scores {
    static final double SIGNIFICANCE = 0.05;

    private final int trials;
    private final int independent;
    private final double accuracy;
    private final double balancedAccuracy;
    private final double kappa;
    private final OptionalDouble auc;
    private final double majority;
    private final Confusion confusion;

    private Scores(
            int trials,
            int independent,
            double accuracy,
            double balancedAccuracy,
            double kappa,
            OptionalDouble auc,
            double majority,
            Confusion confusion) {
        this.trials = trials;
        this.independent = independent;
        this.accuracy = accuracy;
        this.balancedAccuracy = balancedAccuracy;
        this.kappa = kappa;
        this.auc = auc;
        this.majority = majority;
        this.confusion = confusion;
    }

    /** The scores of one subject's decisions, which are in the order of their folds. */
    static Scores of(int classes, List<Decision> decisions) {
        if (decisions.isEmpty()) {
            throw new InputException("no test trial stays within its segment. Choose an epoch that fits.");
        }
        BitSet seen = new BitSet();
        int[] counts = new int[classes];
        for (Decision decision : decisions) {
            counts[decision.truth()] += seen.get(decision.trial()) ? 0 : 1;
            seen.set(decision.trial());
        }
        int trials = seen.cardinality();
        Confusion confusion = Confusion.of(classes, decisions);
        return new Scores(
                trials,
                trials,
                confusion.accuracy(),
                confusion.balancedAccuracy(),
                confusion.kappa(),
                Auc.of(classes, decisions),
                (double) Arrays.stream(counts).max().orElseThrow() / trials,
                confusion);
    }

    /** Each subject counts once, however many trials it has. */
    static Scores mean(int classes, List<SubjectResult> subjects) {
        List<Scores> all = subjects.stream().map(SubjectResult::scores).toList();
        // A mean over unequal subjects varies as much as this smaller number of pooled trials would.
        double effective = (double) all.size()
                * all.size()
                / all.stream().mapToDouble(s -> 1.0 / s.trials).sum();
        return new Scores(
                all.stream().mapToInt(Scores::trials).sum(),
                (int) Math.round(effective),
                mean(all, Scores::accuracy),
                mean(all, Scores::balancedAccuracy),
                mean(all, Scores::kappa),
                all.stream().flatMapToDouble(s -> s.auc.stream()).average(),
                mean(all, s -> s.majority),
                Confusion.of(
                        classes,
                        subjects.stream().flatMap(s -> s.decisions().stream()).toList()));
    }

    private static double mean(List<Scores> all, ToDoubleFunction<Scores> score) {
        return all.stream().mapToDouble(score).average().orElseThrow();
    }

    /** The number of different trials that were tested. */
    public int trials() {
        return trials;
    }

    /** The share of right decisions. */
    public double accuracy() {
        return accuracy;
    }

    /** The mean over the classes of the share of their trials that were recognized. */
    public double balancedAccuracy() {
        return balancedAccuracy;
    }

    /** Cohen's kappa. */
    public double kappa() {
        return kappa;
    }

    /** The area under the ROC curve within folds, one class against the rest; nothing if no fold tests two classes. */
    public OptionalDouble auc() {
        return auc;
    }

    /** The counts of all decisions. */
    public Confusion confusion() {
        return confusion;
    }

    /**
     * The lowest accuracy that guessing reaches with a probability of 0.05 or less, or 1 if none is that unlikely. The
     * guesser is right as often as the largest class occurs. Repeats add no trials, so they do not lower it.
     */
    public double chance() {
        int low = 1;
        int high = independent;
        while (low < high && majority < 1) {
            int right = (low + high) / 2;
            double atLeastSoMany = Beta.regularizedBeta(majority, right, independent - right + 1);
            if (atLeastSoMany <= SIGNIFICANCE) {
                high = right;
            } else {
                low = right + 1;
            }
        }
        return (double) high / independent;
    }

    /** Whether the accuracy reaches {@link #chance}. */
    public boolean isAboveChance() {
        double chance = chance();
        return accuracy >= chance && chance < 1;
    }

    /** The share of the largest class, which is what guessing gets on average. */
    double majority() {
        return majority;
    }
}
