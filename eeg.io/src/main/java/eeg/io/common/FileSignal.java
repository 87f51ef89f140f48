package eeg.io.common;

import eeg.api.data.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One segment of a file.
 *
 * @param apart whether reading a few channels costs no more than their share of reading all
 */
record FileSignal(int channels, int samples, Function<int[], double[][]> reader, boolean apart) implements Signal {
    /** So many channels fill the lanes of a filter, and stay in the cache from their reading to their cutting. */
    private static final int FEW_CHANNELS = 8;

    /** In a shorter segment all channels stay there. */
    private static final int MANY_SAMPLES = 4096;

    @Override
    public double[][] read(int... wanted) {
        return reader.apply(wanted);
    }

    @Override
    public List<int[]> batches() {
        List<int[]> largest = Signal.super.batches();
        if (!apart || samples < MANY_SAMPLES) {
            return largest;
        }
        List<int[]> small = new ArrayList<>();
        for (int[] batch : largest) {
            for (int from = 0; from < batch.length; from += FEW_CHANNELS) {
                small.add(Arrays.copyOfRange(batch, from, Math.min(batch.length, from + FEW_CHANNELS)));
            }
        }
        return small;
    }
}
