package eeg.io.common;

import java.util.Arrays;

/** A file's channels from end to end, in the file's own units and with its NaNs. Thread-safe. */
@FunctionalInterface
public interface Samples {
    /** A stretch of these channels, in fresh arrays. */
    double[][] read(int[] channels, int from, int count);

    default double[] read(int channel, int from, int count) {
        return read(new int[] {channel}, from, count)[0];
    }

    /** Whether reading a few channels costs no more than their share of reading all, as it does not if they are interleaved. */
    default boolean readsChannelsApart() {
        return false;
    }

    /** These samples, of this length, and then others of the same channels. */
    default Samples followedBy(int length, Samples next) {
        return (channels, from, count) -> {
            int own = Math.max(0, Math.min(count, length - from));
            if (own == count) {
                return read(channels, from, count);
            }
            double[][] rest = next.read(channels, from + own - length, count - own);
            if (own == 0) {
                return rest;
            }
            double[][] rows = read(channels, from, own);
            for (int c = 0; c < rows.length; c++) {
                rows[c] = Arrays.copyOf(rows[c], count);
                System.arraycopy(rest[c], 0, rows[c], own, count - own);
            }
            return rows;
        };
    }
}
