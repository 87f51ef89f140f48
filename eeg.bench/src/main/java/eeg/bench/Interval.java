package eeg.bench;

import eeg.bench.stats.Bounds;

/**
 * A 95 % confidence interval, in the unit of the value that it is for.
 *
 * @param low its lower end
 * @param high its upper end
 */
public record Interval(double low, double high) {
    static Interval of(Bounds bounds) {
        return new Interval(bounds.low(), bounds.high());
    }
}
