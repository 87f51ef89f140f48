package eeg.api.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How many channels of a signal are read at once. It changes the time and the memory, but never a result. */
final class Batches {
    /** The bytes that all threads together may fill with whole channels. */
    private static final long BUDGET = Runtime.getRuntime().maxMemory() / 4;

    private static final long PER_THREAD = BUDGET / Runtime.getRuntime().availableProcessors();

    /** Every batch of an interleaved file is a pass over all of it. A larger batch than both of these gains little. */
    private static final long AMPLE_BYTES = 1 << 26;

    private static final int AMPLE_CHANNELS = 8;

    private Batches() {}

    /** The most channels of this length in a batch. */
    static int size(int samples) {
        long each = bytes(1, samples);
        return (int) Math.max(1, Math.min(PER_THREAD / each, Math.max(AMPLE_CHANNELS, AMPLE_BYTES / each)));
    }

    static List<int[]> of(int channels, int size) {
        List<int[]> batches = new ArrayList<>();
        for (int from = 0; from < channels; from += size) {
            batches.add(IntStream.range(from, Math.min(channels, from + size)).toArray());
        }
        return batches;
    }

    /** How many of these batches may be in memory together. */
    static int atOnce(List<int[]> batches, int samples) {
        return batches.size() < 2
                ? batches.size()
                : (int) Math.max(1, Math.min(batches.size(), BUDGET / bytes(batches.get(0).length, samples)));
    }

    private static long bytes(int channels, int samples) {
        return (long) Double.BYTES * channels * Math.max(1, samples);
    }
}
