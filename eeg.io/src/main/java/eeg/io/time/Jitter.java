package eeg.io.time;

import eeg.io.common.Limits;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * How the delay of time stamps varies, and thereby which of its jumps are lost samples. A delay rises and falls again,
 * whereas a loss raises it for good. So the least delay in each second, its floor, stays level until samples are lost.
 */
final class Jitter {
    private static final int FEWEST_FLOORS = 8;
    private static final int BLOCKS_OF_RANGE = 5;
    private static final int BLOCKS_AHEAD = 10;
    private static final int BURSTS_AHEAD = 50;
    private static final int FEWEST_BURSTS = 3;

    private final Stamps stamps;
    private final double step;

    /** The samples of about a second. */
    private final int block;

    /** The most that the delay usually falls within a few seconds. Losses do not add to it. */
    private final double range;

    /** The most that it ever falls, stalls included. */
    private final double worst;

    /** From each block to the next, the change of the floor. Sorted. */
    private final double[] drifts;

    /** The share of the samples at which the delay rises, which tells how often it is drawn anew. */
    private final double rising;

    private final NavigableSet<Integer> restarts;

    /** Measures the jitter, with the breaks that are known so far. */
    Jitter(Stamps stamps, double step, NavigableSet<Integer> restarts, NavigableSet<Integer> breaks) {
        this.stamps = stamps;
        this.step = step;
        this.restarts = restarts;
        this.block = (int) Math.max(16, Math.min(1 << 14, 1 / step));
        DoubleStream.Builder falls = DoubleStream.builder();
        int rises = 0;
        for (Piece piece : Piece.between(restarts, stamps.count())) {
            for (Piece part : piece.parts(BLOCKS_OF_RANGE * block)) {
                falls.add(fall(part));
            }
            for (int i = piece.from() + 1; i < piece.end(); i++) {
                rises += stamps.delay(i, step) - stamps.delay(i - 1, step) > step / 10 ? 1 : 0;
            }
        }
        double[] sorted = falls.build().sorted().toArray();
        this.range = quantile(sorted, 0.6);
        this.worst = Math.max(sorted[sorted.length - 1], stamps.mended());
        this.rising = (double) rises / stamps.count();
        DoubleStream.Builder changes = DoubleStream.builder();
        for (Piece piece : Piece.between(breaks, stamps.count())) {
            for (int from = piece.from() + block; from + block <= piece.end(); from += block) {
                changes.add(floor(from) - floor(from - block));
            }
        }
        this.drifts = changes.build().sorted().toArray();
    }

    private double fall(Piece part) {
        double peak = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (int i = part.from(); i < part.end(); i++) {
            double delay = stamps.delay(i, step);
            peak = Math.max(peak, delay);
            fall = Math.max(fall, peak - delay);
        }
        return fall;
    }

    private double floor(int from) {
        double floor = Double.POSITIVE_INFINITY;
        for (int i = from; i < from + block; i++) {
            floor = Math.min(floor, stamps.delay(i, step));
        }
        return floor;
    }

    /** The seconds over which the delay usually varies. */
    double range() {
        return range;
    }

    /** The samples ahead of which the delay rises by more than any jitter, and for good. */
    NavigableSet<Integer> plainBreaks() {
        return breaks(step, plain());
    }

    /** The same, and also smaller rises where the floor is steady enough to show them. */
    NavigableSet<Integer> allBreaks() {
        if (drifts.length < FEWEST_FLOORS) {
            return plainBreaks();
        }
        // Losses only raise the floor, so its lower changes show its own noise, and what is left of the step's error.
        double quartile = quantile(drifts, 0.25);
        double noise = 1.6 * (quartile - quantile(drifts, 0.1));
        double drift = Arrays.stream(drifts)
                .filter(change -> Math.abs(change - quartile) <= 3 * noise)
                .average()
                .orElse(0);
        return breaks(step + drift / block, 4 * noise);
    }

    private double plain() {
        return Math.max(0.6 * step, 1.5 * range);
    }

    /** The least rise that is a loss. The fewer bursts follow, the likelier it is that all of them are late by chance. */
    private double needed(double least, int samplesAhead) {
        double bursts = rising * Math.min(samplesAhead, BLOCKS_AHEAD * block);
        if (rising * samplesAhead < FEWEST_BURSTS && samplesAhead < FEWEST_BURSTS * block && worst > 1.5 * range) {
            // The file ends before a stall could be made up for, and this link is known to stall.
            return Math.max(plain(), 2 * worst);
        }
        double byChance = 1.5 * range * Math.max(0.2, Math.min(1, 7 / (1 + bursts)));
        return Math.min(plain(), Math.max(Math.max(0.6 * step, least), byChance));
    }

    private NavigableSet<Integer> breaks(double level, double least) {
        NavigableSet<Integer> breaks = new TreeSet<>(restarts);
        for (Piece piece : Piece.between(restarts, stamps.count())) {
            // The floor of the last one or two blocks, kept as that of the block in hand and of the one before it.
            double earlier = Double.POSITIVE_INFINITY;
            double recent = Double.POSITIVE_INFINITY;
            int since = piece.from();
            for (int i = piece.from(); i < piece.end(); i++) {
                double delay = stamps.delay(i, level);
                double needed = needed(least, piece.end() - i);
                boolean jumps = i > piece.from() && delay - stamps.delay(i - 1, level) > needed;
                if (jumps && staysAbove(Math.min(earlier, recent) + needed, i, piece.end(), level, needed)) {
                    breaks.add(i);
                    Limits.SEGMENTS.check(breaks.size());
                    earlier = Double.POSITIVE_INFINITY;
                    recent = delay;
                    since = i;
                } else if (i - since == block) {
                    earlier = recent;
                    recent = delay;
                    since = i;
                }
                recent = Math.min(recent, delay);
            }
        }
        return breaks;
    }

    /** Whether the delay stays above a height for some seconds, or for many bursts. */
    private boolean staysAbove(double height, int from, int end, double level, double jump) {
        double before = stamps.delay(from, level);
        int bursts = 0;
        for (int i = from; i < end && i - from < BLOCKS_AHEAD * block && bursts < BURSTS_AHEAD; i++) {
            double delay = stamps.delay(i, level);
            if (delay <= height) {
                return false;
            }
            bursts += delay - before > jump ? 1 : 0;
            before = delay;
        }
        return true;
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) (share * sorted.length)];
    }
}
