package eeg.math;

import static eeg.math.SimdKernels.LANES;

/**
 * Runs the equal {@link Cascade}s of several signals at once, a signal in each lane of a vector. A sample must wait for
 * the one before it, so only the signals can go side by side. They are interleaved a stretch at a time.
 */
final class CascadeLanes {
    private static final int STRETCH = 256;

    private final Cascade[] cascades;

    /** For each four sections, their eight delays with a lane for each signal. */
    private final double[][] memory;

    private final double[] interleaved = new double[STRETCH * LANES];

    CascadeLanes(Cascade[] cascades) {
        this.cascades = cascades;
        this.memory = Rows.zeros((cascades[0].memory().length + 7) / 8, 8 * LANES);
    }

    /** How many of the rows from this one on can go together: fours that are equally long, and repay the interleaving. */
    static int groupAt(double[][] rows, int first) {
        int count = 0;
        while (count < LANES && first + count < rows.length && rows[first + count].length == rows[first].length) {
            count++;
        }
        return rows[first].length < STRETCH ? 0 : count - count % 4;
    }

    /** As {@link Cascade#run} for each row. */
    void run(double[][] rows, boolean forward) {
        exchangeMemory();
        int length = rows[0].length;
        for (int done = 0; done < length; done += STRETCH) {
            int count = Math.min(STRETCH, length - done);
            int from = forward ? done : length - done - count;
            for (int lane = 0; lane < rows.length; lane += 4) {
                putFour(rows, lane, from, count);
            }
            int start = forward ? 0 : (count - 1) * LANES;
            for (int four = 0; four < memory.length; four++) {
                SimdKernels.fourSections(
                        cascades[0], 4 * four, memory[four], interleaved, start, forward ? LANES : -LANES, count);
            }
            for (int lane = 0; lane < rows.length; lane += 4) {
                takeFour(rows, lane, from, count);
            }
        }
        exchangeMemory();
    }

    private void putFour(double[][] rows, int lane, int from, int count) {
        double[] a = rows[lane], b = rows[lane + 1], c = rows[lane + 2], d = rows[lane + 3];
        for (int n = 0; n < count; n++) {
            int at = n * LANES + lane;
            interleaved[at] = a[from + n];
            interleaved[at + 1] = b[from + n];
            interleaved[at + 2] = c[from + n];
            interleaved[at + 3] = d[from + n];
        }
    }

    private void takeFour(double[][] rows, int lane, int from, int count) {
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
