package eeg.math;

import static eeg.math.SimdKernels.LANES;
import static eeg.math.SimdKernels.STRIP;

import java.util.Arrays;

/** Cuts each loop into pieces for the {@link SimdKernels}, and deals with what is left over at the edges. */
final class SimdLoops extends PlainLoops {
    /** Long rows are taken in stretches of this many entries, which stay in the cache while they are needed. */
    private static final int STRETCH = 512;

    /** These loops, unless the processor would have to emulate them. */
    static Loops ifFast() {
        return SimdKernels.areNative() ? new SimdLoops() : new PlainLoops();
    }

    @Override
    public void addFour(double[] weights, double[][] rows, int first, double[] out) {
        int whole = out.length - out.length % LANES;
        for (int from = 0; from < whole; from += STRETCH) {
            SimdKernels.addFour(weights, rows, first, out, from, Math.min(from + STRETCH, whole));
        }
        for (int j = whole; j < out.length; j++) {
            for (int k = first; k < first + 4; k++) {
                out[j] += weights[k] * rows[k][j];
            }
        }
    }

    @Override
    public void product(double[][] a, double[][] b, double[][] out, boolean lower) {
        if (a.length < 2 || out[0].length < STRIP) {
            super.product(a, b, out, lower);
            return;
        }
        int columns = out[0].length;
        // A tile overwrites its entries, so the last strip can overlap the one before it.
        for (int j = 0; j < columns; j += STRIP) {
            for (int i = lower ? j : 0; i < a.length; i += 4) {
                SimdKernels.productTile(a, i, b, Math.min(j, columns - STRIP), out);
            }
        }
    }

    @Override
    public void dots(double[][] a, double[][] b, double[][] out, boolean lower) {
        int length = a.length == 0 ? 0 : a[0].length;
        double[] lanes = new double[9 * LANES];
        for (int from = 0; from < length; from += STRETCH) {
            int to = Math.min(from + STRETCH, length);
            for (int i = 0; i < a.length; i += 3) {
                for (int j = 0; j < (lower ? i + 1 : b.length); j += 3) {
                    SimdKernels.dotTile(a, i, b, j, from, to - to % LANES, lanes);
                    finishDots(a, i, b, j, to, lanes, out);
                }
            }
        }
    }

    private static void finishDots(double[][] a, int i, double[][] b, int j, int to, double[] lanes, double[][] out) {
        int rows = Math.min(3, a.length - i);
        int columns = Math.min(3, b.length - j);
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < columns; c++) {
                double sum = sumLanes(lanes, 3 * r + c);
                for (int k = to - to % LANES; k < to; k++) {
                    sum += a[i + r][k] * b[j + c][k];
                }
                out[i + r][j + c] += sum;
            }
        }
    }

    @Override
    public void reflect(double[][] rows, int m, double[] v, double[] w, double[] y, double[] u, double[] p) {
        for (int j = 0; j < m; j += STRIP) {
            SimdKernels.reflectStrip(rows, m, j, v, w, y, u, p);
        }
    }

    @Override
    public void rotate(double[][] rows, int low, int high, double[] cosines, double[] sines) {
        for (int j = 0; j < rows[0].length; j += STRIP) {
            SimdKernels.rotateStrip(rows, j, low, high, cosines, sines);
        }
    }

    @Override
    public double[] sumAbs(double[] a, double[] d, double[] steps) {
        int whole = a.length - a.length % LANES;
        double[] sums = new double[steps.length];
        double[] lanes = new double[5 * LANES];
        for (int first = 0; first < steps.length; first += 5) {
            double[] five = Arrays.copyOfRange(steps, first, first + 5);
            Arrays.fill(lanes, 0);
            for (int from = 0; from < whole; from += STRETCH) {
                SimdKernels.sumAbsFive(a, d, five, from, Math.min(from + STRETCH, whole), lanes);
            }
            for (int k = first; k < Math.min(first + 5, steps.length); k++) {
                sums[k] = sumLanes(lanes, k - first);
                for (int i = whole; i < a.length; i++) {
                    sums[k] += Math.abs(a[i] + steps[k] * d[i]);
                }
            }
        }
        return sums;
    }

    /** In a fixed order. That of {@code reduceLanes} may change when a method is compiled, and results with it. */
    private static double sumLanes(double[] lanes, int vector) {
        int at = vector * LANES;
        double sum = lanes[at] + lanes[at + 1];
        return LANES == 2 ? sum : sum + (lanes[at + 2] + lanes[at + 3]);
    }
}
