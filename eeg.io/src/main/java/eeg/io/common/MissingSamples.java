package eeg.io.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the samples that stand for no signal: those that are not numbers, and those where all EEG is saturated. */
public final class MissingSamples {
    /** Larger values would overflow in a covariance; no amplifier gives them. */
    private static final double LARGEST = 1e30;

    private static final int BLOCK_VALUES = 1 << 20;

    /** A jump is this many times the range of the samples around it. */
    private static final double JUMP = 3;

    private static final int AROUND = 64;

    /** A briefer saturation is a clipped peak, not a pause. */
    private static final int SHORTEST_SATURATION = 8;

    /**
     * The physical values of a saturated channel: the ends of its stated range, and those of its type. Values beyond a
     * stated range do not count, since many writers state one that is too narrow.
     */
    public record Rails(double low, double high, double floor, double ceiling) {
        public static Rails of(StoredChannel column, double digitalMin, double digitalMax) {
            boolean signed = column.type().name().startsWith("INT");
            double half = signed ? Math.scalb(1.0, 8 * column.type().bytes() - 1) : Double.NaN;
            return new Rails(
                    digitalMin * column.gain() + column.shift(),
                    digitalMax * column.gain() + column.shift(),
                    -half * column.gain() + column.shift(),
                    (half - 1) * column.gain() + column.shift());
        }

        /** The rails of a column that states no range. */
        public static Rails of(StoredChannel column) {
            return of(column, Double.NaN, Double.NaN);
        }

        boolean touch(double value) {
            return value == low || value == high || value == floor || value == ceiling;
        }
    }

    private MissingSamples() {}

    static boolean isMissing(double value) {
        return !(Math.abs(value) < LARGEST);
    }

    /** For each channel, the samples that are not numbers. */
    static List<BitSet> missing(Samples samples, int channels, int length) {
        List<BitSet> missing = Stream.generate(BitSet::new).limit(channels).toList();
        int[] all = IntStream.range(0, channels).toArray();
        int step = Math.max(1, BLOCK_VALUES / channels);
        for (int from = 0; from < length; from += step) {
            double[][] rows = samples.read(all, from, Math.min(step, length - from));
            for (int c = 0; c < channels; c++) {
                double[] row = rows[c];
                for (int i = 0; i < row.length; i++) {
                    if (isMissing(row[i])) {
                        missing.get(c).set(from + i);
                    }
                }
            }
        }
        return missing;
    }

    /** The stretches in which all these channels are saturated. Where the first is not, the others are not read. */
    static BitSet saturated(Samples samples, int[] channels, List<Rails> rails, int length) {
        BitSet all = new BitSet();
        for (int from = 0; from < length; from += BLOCK_VALUES) {
            int count = Math.min(BLOCK_VALUES, length - from);
            all.set(from, from + count);
            for (int c = 0; c < channels.length && all.nextSetBit(from) >= 0; c++) {
                int first = all.nextSetBit(from);
                double[] row = samples.read(channels[c], first, all.length() - first);
                all.and(touching(row, rails.get(channels[c]), first));
            }
        }
        int from = all.nextSetBit(0);
        while (from >= 0) {
            int end = all.nextClearBit(from);
            if (end - from < SHORTEST_SATURATION || end - from == length) {
                all.clear(from, end);
            }
            from = all.nextSetBit(end);
        }
        return all;
    }

    /** Everything ahead of a row, and those of its samples that touch the rails. */
    private static BitSet touching(double[] row, Rails rails, int first) {
        BitSet touching = new BitSet();
        touching.set(0, first);
        for (int i = 0; i < row.length; i++) {
            if (rails.touch(row[i])) {
                touching.set(first + i);
            }
        }
        return touching;
    }

    /** Whether a channel goes on at quite another level after a gap, as where NaN stands between two runs. */
    static boolean jumps(Samples samples, int[] channels, SampleSpan before, SampleSpan after) {
        int count = Math.min(AROUND, before.count());
        double[][] ends = samples.read(channels, before.end() - count, count);
        double[][] starts = samples.read(channels, after.from(), Math.min(AROUND, after.count()));
        return IntStream.range(0, channels.length)
                .anyMatch(
                        c -> Math.abs(starts[c][0] - ends[c][count - 1]) > JUMP * (range(ends[c]) + range(starts[c])));
    }

    private static double range(double[] row) {
        DoubleSummaryStatistics values = Arrays.stream(row).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    /** What is left of stretches without the gaps. */
    static List<SampleSpan> around(BitSet gaps, List<SampleSpan> stretches, double rate) {
        List<SampleSpan> kept = new ArrayList<>();
        for (SampleSpan stretch : stretches) {
            BitSet own = gaps.get(stretch.from(), stretch.end());
            int from = own.nextClearBit(0);
            while (from < stretch.count()) {
                int end = own.nextSetBit(from) < 0 ? stretch.count() : own.nextSetBit(from);
                kept.add(new SampleSpan(stretch.from() + from, end - from, stretch.start() + from / rate));
                Limits.SEGMENTS.check(kept.size());
                from = own.nextClearBit(end);
            }
        }
        return kept;
    }
}
