package eeg.io.time;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A time stamp for each sample. A stamp is the time at which its sample was taken, plus a delay: wireless samples arrive
 * late and in bursts, and are stamped on arrival.
 */
public final class Stamps {
    /** Ordinary jitter makes no stamp fall back by this many seconds. */
    private static final double LONGEST_FALL = 1;

    /** The seconds within which a link makes up for a stall. */
    private static final double LONGEST_STALL = 5;

    private static final int LOOKED_AT = 100_000;

    private final double[] times;
    private final IntToDoubleFunction places;
    private double mended;

    /**
     * Two or more finite stamps, in seconds.
     *
     * @param times taken over, and mended where stamps are far off
     * @param places for each sample, the number of samples before it, with those that a counter shows to be lost
     */
    public Stamps(double[] times, IntToDoubleFunction places) {
        this.times = times;
        this.places = places;
        for (int i = 1; i + 1 < times.length; i++) {
            double around = times[i + 1] - times[i - 1];
            if (Math.abs(around) < LONGEST_FALL && Math.abs(times[i] - times[i - 1]) > 10 * LONGEST_FALL) {
                times[i] = times[i - 1] + around / 2;
            }
        }
    }

    /** The stamps of samples of which none is known to be lost. */
    public Stamps(double[] times) {
        this(times, sample -> sample);
    }

    int count() {
        return times.length;
    }

    double time(int sample) {
        return times[sample];
    }

    double place(int sample) {
        return places.applyAsDouble(sample);
    }

    /** How much later a sample is stamped than if all came a step apart. */
    double delay(int sample, double step) {
        return times[sample] - times[0] - place(sample) * step;
    }

    /**
     * Whether the clock was set back ahead of a sample. A fall that only undoes the delay of a late burst is no such thing.
     *
     * @param since the sample at which it was last set back
     */
    boolean startsAnew(int sample, int since, double step) {
        if (times[sample] >= times[sample - 1] - LONGEST_FALL) {
            return false;
        }
        double height = delay(sample, step) + LONGEST_FALL / 2;
        double reach = step > 0 ? Math.min(LONGEST_STALL / step, 1 << 14) : 0;
        for (int i = sample - 1; i >= since && sample - i <= reach; i--) {
            if (delay(i, step) < height) {
                return false;
            }
        }
        return true;
    }

    /**
     * The slope of the line that lies under all stamps and as close to them as can be, which is the edge of their lower
     * convex hull at the middle (Moon, Skelly and Towsley, IEEE INFOCOM 1999).
     */
    double floorStep() {
        int[] hull = new int[count()];
        int size = 0;
        for (int i = 0; i < count(); i++) {
            while (size > 1 && slope(hull[size - 2], hull[size - 1]) >= slope(hull[size - 1], i)) {
                size--;
            }
            hull[size++] = i;
        }
        int edge = 1;
        while (hull[edge] < count() / 2) {
            edge++;
        }
        return slope(hull[edge - 1], hull[edge]);
    }

    /**
     * Pulls back the stamps of a stall, after which the samples that waited arrive all at once. They would bend the lines
     * that are fitted.
     *
     * @param allowance the seconds by which a sample may be later than those that follow it
     */
    void mendStalls(Piece piece, double step, double allowance) {
        double ceiling = Double.POSITIVE_INFINITY;
        for (int i = piece.end() - 1; i >= piece.from(); i--) {
            double delay = delay(i, step);
            // The ceiling rises a little, since the step is only roughly known.
            ceiling = Math.min(ceiling + 0.1 * step, delay + allowance);
            times[i] -= Math.max(0, delay - ceiling);
            mended = Math.max(mended, delay - ceiling);
        }
    }

    /** The most seconds by which the stamps of a stall were pulled back. */
    double mended() {
        return mended;
    }

    /** The time between two samples, well enough to start from; 0 if time stands still. */
    public double roughStep() {
        double[] steps = slopes(1);
        double[] usual = withoutLosses(steps);
        double near = Arrays.stream(usual).average().orElse(0);
        double[] spans = slopes(Math.max(1, Math.min(1000, count() / 4)));
        double middle = spans[spans.length / 2];
        double far =
                Arrays.stream(within(spans, middle, 0.5 * middle)).average().orElse(0);
        // Within a burst the steps are tiny, and the long ones between the bursts come too often to be pauses.
        double between = near * steps.length / Math.max(1, steps.length - usual.length);
        boolean regular = between > 0.2 || (usual.length >= Math.floor(0.9 * steps.length) && near > 0.6 * far);
        return Math.max(0, regular ? near : betweenBursts(far));
    }

    /** The step by the last stamps of bursts of one size. Else the mean step has to do, which losses lengthen. */
    private double betweenBursts(double mean) {
        int[] ends = IntStream.range(0, Math.min(count(), LOOKED_AT) - 1)
                .filter(i -> times[i + 1] - times[i] > mean)
                .toArray();
        double[] slopes = IntStream.range(1, ends.length)
                .mapToDouble(k -> slope(ends[k - 1], ends[k]))
                .sorted()
                .toArray();
        boolean even = slopes.length >= 20 && slopes[slopes.length / 20] > 0.5 * mean;
        return even
                ? Math.min(mean, Arrays.stream(withoutLosses(slopes)).average().orElse(mean))
                : mean;
    }

    /** Jitter shortens as many steps as it lengthens, so the short ones show how long a step without a loss can be. */
    private static double[] withoutLosses(double[] sorted) {
        double median = sorted[sorted.length / 2];
        double shortest = sorted[Math.min(sorted.length / 2, 1 + sorted.length / 200)];
        return within(sorted, median, Math.max(0.5 * median, 1.5 * (median - shortest)));
    }

    private double slope(int from, int to) {
        return (times[to] - times[from]) / (place(to) - place(from));
    }

    /** The time for each sample between stamps that lie so many samples apart, sorted. */
    private double[] slopes(int lag) {
        return IntStream.range(lag, Math.min(count(), LOOKED_AT))
                .mapToDouble(i -> slope(i - lag, i))
                .sorted()
                .toArray();
    }

    private static double[] within(double[] values, double middle, double reach) {
        return Arrays.stream(values).filter(v -> Math.abs(v - middle) <= reach).toArray();
    }
}
