package eeg.io.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/**
 * Stretches of a file with short losses between them, as one signal. The lost samples are put on a straight line, so that
 * all later samples keep their time, and a trial is not lost with a packet.
 */
public final class Bridge {
    /** The longest loss that is bridged, in seconds. */
    public static final double LONGEST = 0.25;

    private final double rate;
    private final List<SampleSpan> parts = new ArrayList<>();
    private int length;
    private int filled;

    private Bridge(SampleSpan first, double rate) {
        this.rate = rate;
        this.parts.add(first);
        this.length = first.count();
    }

    /** The stretches in groups that each give a segment; each by itself unless it may be joined to the one before. */
    static List<Bridge> of(List<SampleSpan> stretches, double rate, BiPredicate<SampleSpan, SampleSpan> join) {
        List<Bridge> bridges = new ArrayList<>();
        for (SampleSpan stretch : stretches) {
            if (bridges.isEmpty() || !bridges.get(bridges.size() - 1).extend(stretch, join)) {
                bridges.add(new Bridge(stretch, rate));
            }
        }
        return bridges;
    }

    /** Takes the next stretch, unless the loss is long, or most of the segment would be made up. */
    private boolean extend(SampleSpan next, BiPredicate<SampleSpan, SampleSpan> join) {
        long lost = place(next) - length;
        int skipped = next.from() - stored().end();
        if (skipped < 0
                || lost < Math.max(1, skipped)
                || lost > LONGEST * rate
                || 2 * (filled + lost) > length + lost + next.count()) {
            return false;
        }
        if (!join.test(parts.get(parts.size() - 1), next)) {
            return false;
        }
        parts.add(next);
        length = Limits.SAMPLES.check(length + lost + next.count());
        filled += (int) lost;
        return true;
    }

    private long place(SampleSpan part) {
        return Math.round((part.start() - start()) * rate);
    }

    double start() {
        return parts.get(0).start();
    }

    int length() {
        return length;
    }

    int losses() {
        return parts.size() - 1;
    }

    int filled() {
        return filled;
    }

    /** The filled samples for which the file has a place but no number. */
    int replaced() {
        return stored().count() - (length - filled);
    }

    /** The samples that the file has, from the first to the last. */
    SampleSpan stored() {
        int from = parts.get(0).from();
        return new SampleSpan(from, parts.get(parts.size() - 1).end() - from, start());
    }

    /**
     * Spreads rows of the stored samples over the whole length.
     *
     * @param held the rows of codes, which keep their value through a loss
     */
    double[][] fill(double[][] rows, IntPredicate held) {
        for (int r = 0; filled > 0 && r < rows.length; r++) {
            double[] whole = new double[length];
            int end = 0;
            for (SampleSpan part : parts) {
                int at = (int) place(part);
                System.arraycopy(rows[r], part.from() - parts.get(0).from(), whole, at, part.count());
                for (int i = end; i < at; i++) {
                    double share = held.test(r) ? 0 : (i - end + 1.0) / (at - end + 1);
                    whole[i] = whole[end - 1] + share * (whole[at] - whole[end - 1]);
                }
                end = at + part.count();
            }
            rows[r] = whole;
        }
        return rows;
    }
}
