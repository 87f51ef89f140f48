package eeg.bench.stats;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The two ends of a 95 % confidence interval, and the formulas that give them. */
public record Bounds(double low, double high) {
    private static final double Z = 1.959963984540054;

    /** Student's interval for the mean of two or more independent values. */
    public static Bounds ofMean(double[] values) {
        double t = new TDistribution(values.length - 1.0).inverseCumulativeProbability(0.975);
        return around(StatUtils.mean(values), t * Math.sqrt(StatUtils.variance(values) / values.length));
    }

    /** Wilson's interval. Commons Math's takes whole counts only, and a share may be a mean over repeats. */
    public static Bounds ofShare(double share, int trials) {
        double pull = Z * Z / trials;
        double half = Z * Math.sqrt((share * (1 - share) + pull / 4) / trials);
        return around((share + pull / 2) / (1 + pull), half / (1 + pull)).within(0, 1);
    }

    /** Wald's interval for a difference of paired shares, with half a trial added to each of the four outcomes. */
    public static Bounds ofPairedShares(double onlyFirst, double onlySecond, int trials) {
        double n = trials + 2.0;
        double lead = onlyFirst - onlySecond;
        return around(lead / n, Z * Math.sqrt(onlyFirst + onlySecond + 1 - lead * lead / n) / n)
                .within(-1, 1);
    }

    /** The normal interval of an estimate with a standard error. */
    public static Bounds ofError(double estimate, double error) {
        return around(estimate, Z * error);
    }

    private static Bounds around(double centre, double half) {
        return new Bounds(centre - half, centre + half);
    }

    /** These bounds, cut to the range that the value can have. */
    public Bounds within(double least, double most) {
        return new Bounds(Math.max(least, low), Math.min(most, high));
    }

    /** The least interval that holds both. */
    public Bounds covering(Bounds other) {
        return new Bounds(Math.min(low, other.low), Math.max(high, other.high));
    }
}
