package eeg.bench;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A 95 % confidence interval.
 *
 * @param low its lower end
 * @param high its upper end
 */
public record Interval(double low, double high) {
    private static final double Z = 1.959963984540054;

    /** Student's interval for the mean of two or more independent values. */
    static Interval ofMean(double[] values) {
        double t = new TDistribution(values.length - 1.0).inverseCumulativeProbability(0.975);
        return around(StatUtils.mean(values), t * Math.sqrt(StatUtils.variance(values) / values.length));
    }

    /** Wilson's interval. The share may be a mean over repeats, which the library's whole counts do not allow. */
    static Interval ofShare(double share, int trials) {
        double pull = Z * Z / trials;
        double half = Z * Math.sqrt((share * (1 - share) + pull / 4) / trials);
        return around((share + pull / 2) / (1 + pull), half / (1 + pull)).within(0, 1);
    }

    /** Wald's interval for a difference of paired shares, with half a trial added to each of the four outcomes. */
    static Interval ofPairedShares(double onlyFirst, double onlySecond, int trials) {
        double n = trials + 2.0;
        double lead = onlyFirst - onlySecond;
        return around(lead / n, Z * Math.sqrt(onlyFirst + onlySecond + 1 - lead * lead / n) / n)
                .within(-1, 1);
    }

    private static Interval around(double centre, double half) {
        return new Interval(centre - half, centre + half);
    }

    Interval within(double least, double most) {
        return new Interval(Math.max(least, low), Math.min(most, high));
    }
}
