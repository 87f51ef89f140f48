package eeg.bench;

import eeg.api.StageException;
import eeg.api.data.Text;
import eeg.api.evaluate.Metric;
import eeg.bench.stats.MainScore;
import eeg.bench.stats.Performance;
import java.util.Locale;
import java.util.OptionalDouble;

/** How well a pipeline did: on one subject, or on average over several. */
public final class Scores {
    private final Performance performance;

    private final boolean invalid;

    Scores(Performance performance, boolean invalid) {
        this.invalid = invalid;
        this.performance = performance;
    }

    /** The number of different trials that were tested. */
    public int trials() {
        return performance.trials();
    }

    /** How many independent trials those are worth: fewer if they overlap, are copies, or come in blocks. */
    public int independentTrials() {
        return performance.independent();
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

    /**
     * The value of any metric: the mean over the subjects for which it is defined, or nothing if there are none.
     *
     * @throws StageException if the metric fails, or returns NaN
     */
    public OptionalDouble by(Metric metric) {
        OptionalDouble mean = performance.bySubject().stream()
                .flatMapToDouble(decisions -> StageException.calling(metric, () -> metric.of(decisions)).stream())
                .average();
        if (!Double.isFinite(mean.orElse(0))) {
            throw StageException.of(metric, "returned NaN or infinity");
        }
        return mean;
    }

    /** The counts of all decisions. */
    public Confusion confusion() {
        return new Confusion(performance.confusion());
    }

    /**
     * The lowest accuracy that guessing reaches with a probability of 0.05 or less, or 1 if none is that unlikely. The
     * guesser is right as often as the largest class occurs. It rests on the {@link #independentTrials}, to which repeats add none.
     */
    public double chance() {
        return performance.chanceOf(MainScore.ACCURACY).level();
    }

    /**
     * The name of the score that the result goes by: "accuracy", or "auc" or "balancedAccuracy" where the classes are
     * unbalanced, as they are when one has twice the trials of another.
     */
    public String metric() {
        return performance.metric().field();
    }

    /** The value of the {@link #metric}, from 0 to 1. */
    public double score() {
        return performance.score();
    }

    /** The lowest {@link #score} that guessing reaches with a probability of 0.05 or less, or 1 if none is that unlikely. */
    public double scoreChance() {
        return performance.chance().level();
    }

    /** Whether the result gets a star: the {@link #score} reaches {@link #scoreChance}, and no invalid finding touches it. */
    public boolean isAboveChance() {
        return performance.isAboveChance() && !invalid;
    }

    /** Such as "accuracy 0.712* (chance 0.644) on 45 trials", with the star of {@link #isAboveChance}. */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s %.3f%s (chance %.3f) on %s",
                metric(),
                score(),
                isAboveChance() ? "*" : "",
                scoreChance(),
                Text.count(trials(), "trial"));
    }
}
