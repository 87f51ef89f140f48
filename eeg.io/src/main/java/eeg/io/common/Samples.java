package eeg.io.common;

import java.util.Arrays;
import java.util.List;

/** A file's channels from end to end, in the file's own units and with its NaNs. Thread-safe. */
@FunctionalInterface
public interface Samples {
    /** A stretch of these channels, in fresh arrays. */
    double[][] read(int[] channels, int from, int count);

    default double[] read(int channel, int from, int count) {
        return read(new int[] {channel}, from, count)[0];
    }

    /** Rows that are in memory. */
    static Samples of(List<double[]> rows) {
        return (channels, from, count) -> Arrays.stream(channels)
                .mapToObj(c -> Arrays.copyOfRange(rows.get(c), from, from + count))
                .toArray(double[][]::new);
    }
}
