package eeg.math;

import static eeg.math.SimdKernels.LANES;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Runs the equal {@link Cascade}s of several signals at once, a signal in each lane of a vector. A sample must wait for
 * the one before it, so only the signals can go side by side. They are interleaved a stretch at a time.
 */
final class CascadeLanes {
    private static final int STRETCH = 256;

    /** Shorter rows do not repay the interleaving. */
    private static final int SHORTEST = 64;

    private final Cascade[] cascades;
    private final double[][] rows;

    /** For each four sections, their eight delays with a lane for each signal. */
    private final double[][] memory;

    private final double[] interleaved = new double[STRETCH * LANES];

    CascadeLanes(Cascade[] cascades, double[][] rows) {
        this.cascades = cascades;
        this.rows = rows;
        this.memory = Rows.zeros((cascades[0].memory().length + 7) / 8, 8 * LANES);
    }

    /** How many of the rows from this one on can go together: fours that are equally long. */
    static int groupAt(double[][] rows, int first) {
        int count = 0;
        while (count < LANES && first + count < rows.length && rows[first + count].length == rows[first].length) {
            count++;
        }
        return rows[first].length < SHORTEST ? 0 : count - count % 4;
    }

    /**
     * As {@link Loops#thereAndBack}. Interleaving takes as long as filtering. So where the rows fill all lanes, a stretch
     * waits for the way back as it is, in the place that it came from.
     */
    void thereAndBack(IntFunction<Cascade> turn) {
        boolean waits = rows.length == LANES;
        int length = rows[0].length;
        exchangeMemory();
        for (int from = 0; from < length; from += STRETCH) {
            int count = Math.min(STRETCH, length - from);
            fetch(from, count, false);
            filter(0, LANES, count);
            store(from, count, waits);
        }
        exchangeMemory();
        Arrays.setAll(cascades, turn);
        exchangeMemory();
        for (int from = (length - 1) / STRETCH * STRETCH; from >= 0; from -= STRETCH) {
            int count = Math.min(STRETCH, length - from);
            fetch(from, count, waits);
            filter((count - 1) * LANES, -LANES, count);
            store(from, count, false);
        }
    }

    private void filter(int start, int stride, int count) {
        for (int four = 0; four < memory.length; four++) {
            if (cascades[0].hasFourBands(4 * four)) {
                SimdKernels.fourBands(cascades[0], 4 * four, memory[four], interleaved, start, stride, count);
            } else {
                SimdKernels.fourSections(cascades[0], 4 * four, memory[four], interleaved, start, stride, count);
            }
        }
    }

    private void fetch(int from, int count, boolean asItIs) {
        if (asItIs) {
            for (int lane = 0; lane < rows.length; lane++) {
                System.arraycopy(rows[lane], from, interleaved, lane * count, count);
            }
        } else {
            for (int lane = 0; lane < rows.length; lane += 4) {
                putFour(lane, from, count);
            }
        }
    }

    private void store(int from, int count, boolean asItIs) {
        if (asItIs) {
            for (int lane = 0; lane < rows.length; lane++) {
                System.arraycopy(interleaved, lane * count, rows[lane], from, count);
            }
        } else {
            for (int lane = 0; lane < rows.length; lane += 4) {
                takeFour(lane, from, count);
            }
        }
    }

    private void putFour(int lane, int from, int count) {
        double[] a = rows[lane], b = rows[lane + 1], c = rows[lane + 2], d = rows[lane + 3];
        for (int n = 0; n < count; n++) {
            int at = n * LANES + lane;
            interleaved[at] = a[from + n];
            interleaved[at + 1] = b[from + n];
            interleaved[at + 2] = c[from + n];
            interleaved[at + 3] = d[from + n];
        }
    }

    private void takeFour(int lane, int from, int count) {
        double[] a = rows[lane], b = rows[lane + 1], c = rows[lane + 2], d = rows[lane + 3];
        for (int n = 0; n < count; n++) {
            int at = n * LANES + lane;
            a[from + n] = interleaved[at];
            b[from + n] = interleaved[at + 1];
            c[from + n] = interleaved[at + 2];
            d[from + n] = interleaved[at + 3];
        }
    }

    /** Swaps the delays of the cascades with those of the lanes. */
    private void exchangeMemory() {
        for (int lane = 0; lane < cascades.length; lane++) {
            double[] own = cascades[lane].memory();
            for (int delay = 0; delay < own.length; delay++) {
                double held = memory[delay / 8][delay % 8 * LANES + lane];
                memory[delay / 8][delay % 8 * LANES + lane] = own[delay];
                own[delay] = held;
            }
        }
    }
}
