package eeg.math;

import static eeg.math.SimdKernels.LANES;
import static eeg.math.SimdKernels.STRIP;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Cuts each loop into pieces for the {@link SimdKernels}, and deals with what is left over at the edges. */
final class SimdLoops extends PlainLoops {
    /** Long rows are taken in stretches of this many entries, which stay in the cache while they are needed. */
    private static final int STRETCH = 512;

    /** In dot products of rows up to this long, adding up the lanes costs more than a transposition. */
    private static final int SHORT = 64;

    /** These loops, unless they would have to be emulated. */
    static Loops ifFast() {
        return SimdKernels.areNative() ? new SimdLoops() : new PlainLoops();
    }

    @Override
    public void product(double[][] a, double[][] b, double[][] out, boolean lower) {
        // A tile walks down all rows of B at once. That beats reading them in turn only if they are then used again.
        if (a.length < 2 || out[0].length < STRIP || (a.length < 8 && out[0].length > 2 * SHORT)) {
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
    public double[] quadraticForms(double[] panels, int n, double[][] w) {
        double[] forms = new double[w.length];
        for (int first = 0; first < w.length; first += 3) {
            double[] lanes = new double[3 * LANES];
            for (int j = 0; j < n; j += STRIP) {
                SimdKernels.quadraticStrip(panels, n, j, w, first, lanes);
            }
            for (int i = first; i < Math.min(first + 3, w.length); i++) {
                forms[i] = sumLanes(lanes, i - first);
            }
        }
        return forms;
    }

    @Override
    public void thereAndBack(Cascade[] cascades, double[][] rows, IntFunction<Cascade> turn) {
        int first = 0;
        while (first < rows.length) {
            int from = first;
            int together = CascadeLanes.groupAt(rows, from);
            first += Math.max(1, together);
            Cascade[] own = Arrays.copyOfRange(cascades, from, first);
            double[][] group = Arrays.copyOfRange(rows, from, first);
            if (together > 0) {
                new CascadeLanes(own, group).thereAndBack(i -> turn.apply(from + i));
            } else {
                super.thereAndBack(own, group, i -> turn.apply(from));
            }
        }
    }

    @Override
    public void dots(double[][] a, double[][] b, double[][] out, boolean lower) {
        int length = a.length == 0 ? 0 : a[0].length;
        if (length <= SHORT && a.length >= STRIP && b.length >= STRIP) {
            product(a, Rows.transpose(b, length), out, lower);
            return;
        }
        double[] lanes = new double[8 * LANES];
        for (int from = 0; from < length; from += STRETCH) {
            int to = Math.min(from + STRETCH, length);
            for (int j = 0; j < b.length; j += 4) {
                for (int i = lower ? j : 0; i < a.length; i += 2) {
                    SimdKernels.dotTile(a, i, b, j, from, to - to % LANES, lanes);
                    finishDots(a[i], b, j, to, lanes, 0, out[i]);
                    if (i + 1 < a.length) {
                        finishDots(a[i + 1], b, j, to, lanes, 4, out[i + 1]);
                    }
                }
            }
        }
    }

    /** Adds one row of a tile to {@code out}, with the entries before {@code to} that did not fill a vector. */
    private static void finishDots(double[] x, double[][] b, int j, int to, double[] lanes, int first, double[] out) {
        for (int c = 0; c < 4 && j + c < b.length; c++) {
            double sum = sumLanes(lanes, first + c);
            for (int k = to - to % LANES; k < to; k++) {
                sum += x[k] * b[j + c][k];
            }
            out[j + c] += sum;
        }
    }

    @Override
    public void reflect(
            double[][] rows, int m, int columns, double[] v, double[] w, double[] y, double[] u, double[] p) {
        for (int j = 0; j < columns; j += STRIP) {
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
        double sum = 0;
        for (int k = at; k < at + LANES; k += 2) {
            sum += lanes[k] + lanes[k + 1];
        }
        return sum;
    }
}
