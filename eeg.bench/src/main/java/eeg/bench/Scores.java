package eeg.bench;

import eeg.bench.stats.Performance;
import java.util.OptionalDouble;

/** How well a pipeline did: on one subject, or on average over several. */
public final class Scores {
    private final Performance performance;

    Scores(Performance performance) {
        this.performance = performance;
    }

    /** The number of different trials that were tested. */
    public int trials() {
        return performance.trials();
    }

    /** The share of right decisions, from 0 to 1. */
    public double accuracy() {
        return performance.accuracy();
    }

    /** The mean over the classes of the share of their trials that were recognized, from 0 to 1. */
    public double balancedAccuracy() {
        return performance.balancedAccuracy();
    }

    /** Cohen's kappa, from -1 to 1. Guessing gets 0. */
    public double kappa() {
        return performance.kappa();
    }

    /** The area under the ROC curve within folds, one class against the rest, from 0 to 1. It is empty if no fold tests two classes. */
    public OptionalDouble auc() {
        return performance.auc();
    }

    /** The counts of all decisions. */
    public Confusion confusion() {
        return new Confusion(performance.confusion());
    }

    /**
     * The lowest accuracy that guessing reaches with a probability of 0.05 or less, or 1 if none is that unlikely. The
     * guesser is right as often as the largest class occurs. Repeats add no trials, so they do not lower it.
     */
    public double chance() {
        return performance.chance();
    }

    /** Whether the accuracy reaches {@link #chance}. */
    public boolean isAboveChance() {
        return performance.isAboveChance();
    }
}
