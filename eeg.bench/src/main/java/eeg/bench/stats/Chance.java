package eeg.bench.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;

/**
 * What guessing does to a score: the binomial distribution of so many independent trials.
 *
 * @param expected what guessing gets on average, from 0 to 1
 * @param trials at least 1
 */
public record Chance(double expected, int trials) {
    /** The guesser whose score varies as much as that of so many trials, a number that need not be whole. */
    static Chance of(double expected, double trials) {
        return new Chance(expected, (int) Math.max(1, Math.round(trials)));
    }

    /** The chance of a balanced accuracy, which is the mean of one share for each class of so many trials. */
    public static Chance ofBalanced(double[] trialsOfClass) {
        double[] tested =
                Arrays.stream(trialsOfClass).filter(count -> count > 0).toArray();
        return tested.length == 0 ? of(1, 1) : of(1.0 / tested.length, pooled(tested));
    }

    /** The chance of a mean over subjects, in which each counts once. */
    static Chance mean(List<Chance> all) {
        return of(
                all.stream().mapToDouble(Chance::expected).average().orElseThrow(),
                pooled(all.stream().mapToDouble(Chance::trials).toArray()));
    }

    /** A mean of shares of unequal counts varies as much as one share of this smaller number of trials would. */
    private static double pooled(double[] counts) {
        return (double) counts.length
                * counts.length
                / Arrays.stream(counts).map(count -> 1 / count).sum();
    }

    /** The lowest score that guessing reaches with a probability of 0.05 or less, or 1 if none is that unlikely. */
    public double level() {
        int low = 1;
        int high = trials;
        while (low < high) {
            int right = (low + high) / 2;
            if (atLeast(right) <= Significance.LEVEL) {
                high = right;
            } else {
                low = right + 1;
            }
        }
        return (double) high / trials;
    }

    /** Whether a score reaches the {@link #level}, and that is under 1. */
    public boolean isBeatenBy(double score) {
        double level = level();
        return score >= level && level < 1;
    }

    /** The probability that guessing reaches a score. */
    public double p(double score) {
        return atLeast(score * trials);
    }

    private double atLeast(double right) {
        return right <= 0 || expected >= 1 ? 1 : Beta.regularizedBeta(expected, right, trials - right + 1);
    }
}
