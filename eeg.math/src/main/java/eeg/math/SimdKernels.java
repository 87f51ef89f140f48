package eeg.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The only class that uses the Vector API. Each kernel is one short loop that is called often, so it is compiled early
 * and once. Sums are written out one by one, because a vector stays in a register only as a local variable.
 */
final class SimdKernels {
    // Wider vectors would not pay on rows as short as a montage.
    private static final VectorSpecies<Double> SPECIES =
            IntVector.SPECIES_PREFERRED.vectorBitSize() >= 256 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_128;

    static final int LANES = SPECIES.length();

    /** The columns that a kernel takes at once. */
    static final int STRIP = 2 * LANES;

    private SimdKernels() {}

    /** Whether there is a fused multiply-add: on x86 it came with 256-bit integer vectors. */
    static boolean areNative() {
        return LANES == 4 || "aarch64".equals(System.getProperty("os.arch"));
    }

    /** {@link Loops#addFour} on whole vectors. */
    static void addFour(double[] weights, double[][] rows, int first, double[] out, int from, int to) {
        DoubleVector s0 = splat(weights[first]);
        DoubleVector s1 = splat(weights[first + 1]);
        DoubleVector s2 = splat(weights[first + 2]);
        DoubleVector s3 = splat(weights[first + 3]);
        double[] x0 = rows[first];
        double[] x1 = rows[first + 1];
        double[] x2 = rows[first + 2];
        double[] x3 = rows[first + 3];
        for (int j = from; j < to; j += LANES) {
            DoubleVector sum = load(x0, j).fma(s0, load(out, j));
            sum = load(x1, j).fma(s1, sum);
            sum = load(x2, j).fma(s2, sum);
            load(x3, j).fma(s3, sum).intoArray(out, j);
        }
    }

    /** Four rows from i by a strip from j of AB. Past the end, the last row stands in. */
    static void productTile(double[][] a, int i, double[][] b, int j, double[][] out) {
        double[] a0 = row(a, i);
        double[] a1 = row(a, i + 1);
        double[] a2 = row(a, i + 2);
        double[] a3 = row(a, i + 3);
        DoubleVector zero = splat(0);
        DoubleVector left0 = zero, left1 = zero, left2 = zero, left3 = zero;
        DoubleVector right0 = zero, right1 = zero, right2 = zero, right3 = zero;
        for (int k = 0; k < b.length; k++) {
            DoubleVector left = load(b[k], j);
            DoubleVector right = load(b[k], j + LANES);
            DoubleVector s = splat(a0[k]);
            left0 = left.fma(s, left0);
            right0 = right.fma(s, right0);
            s = splat(a1[k]);
            left1 = left.fma(s, left1);
            right1 = right.fma(s, right1);
            s = splat(a2[k]);
            left2 = left.fma(s, left2);
            right2 = right.fma(s, right2);
            s = splat(a3[k]);
            left3 = left.fma(s, left3);
            right3 = right.fma(s, right3);
        }
        left0.intoArray(row(out, i), j);
        right0.intoArray(row(out, i), j + LANES);
        left1.intoArray(row(out, i + 1), j);
        right1.intoArray(row(out, i + 1), j + LANES);
        left2.intoArray(row(out, i + 2), j);
        right2.intoArray(row(out, i + 2), j + LANES);
        left3.intoArray(row(out, i + 3), j);
        right3.intoArray(row(out, i + 3), j + LANES);
    }

    /** The lanes of the nine dot products of three rows from i with three from j. Past the end, the last stands in. */
    static void dotTile(double[][] a, int i, double[][] b, int j, int from, int to, double[] lanes) {
        double[] a0 = row(a, i);
        double[] a1 = row(a, i + 1);
        double[] a2 = row(a, i + 2);
        double[] b0 = row(b, j);
        double[] b1 = row(b, j + 1);
        double[] b2 = row(b, j + 2);
        DoubleVector zero = splat(0);
        DoubleVector s00 = zero, s01 = zero, s02 = zero;
        DoubleVector s10 = zero, s11 = zero, s12 = zero;
        DoubleVector s20 = zero, s21 = zero, s22 = zero;
        for (int k = from; k < to; k += LANES) {
            DoubleVector y0 = load(b0, k);
            DoubleVector y1 = load(b1, k);
            DoubleVector y2 = load(b2, k);
            DoubleVector x = load(a0, k);
            s00 = x.fma(y0, s00);
            s01 = x.fma(y1, s01);
            s02 = x.fma(y2, s02);
            x = load(a1, k);
            s10 = x.fma(y0, s10);
            s11 = x.fma(y1, s11);
            s12 = x.fma(y2, s12);
            x = load(a2, k);
            s20 = x.fma(y0, s20);
            s21 = x.fma(y1, s21);
            s22 = x.fma(y2, s22);
        }
        s00.intoArray(lanes, 0);
        s01.intoArray(lanes, LANES);
        s02.intoArray(lanes, 2 * LANES);
        s10.intoArray(lanes, 3 * LANES);
        s11.intoArray(lanes, 4 * LANES);
        s12.intoArray(lanes, 5 * LANES);
        s20.intoArray(lanes, 6 * LANES);
        s21.intoArray(lanes, 7 * LANES);
        s22.intoArray(lanes, 8 * LANES);
    }

    /** {@link Loops#reflect} on the strip from j. */
    static void reflectStrip(
            double[][] rows, int m, int j, double[] v, double[] w, double[] y, double[] u, double[] p) {
        DoubleVector wLeft = load(w, j);
        DoubleVector wRight = load(w, j + LANES);
        DoubleVector vLeft = load(v, j);
        DoubleVector vRight = load(v, j + LANES);
        DoubleVector pLeft = splat(0);
        DoubleVector pRight = pLeft;
        for (int i = 0; i < m; i++) {
            double[] row = rows[i];
            DoubleVector vi = splat(-v[i]);
            DoubleVector yi = splat(-y[i]);
            DoubleVector ui = splat(u[i]);
            DoubleVector left = vLeft.fma(yi, wLeft.fma(vi, load(row, j)));
            DoubleVector right = vRight.fma(yi, wRight.fma(vi, load(row, j + LANES)));
            left.intoArray(row, j);
            right.intoArray(row, j + LANES);
            pLeft = left.fma(ui, pLeft);
            pRight = right.fma(ui, pRight);
        }
        pLeft.intoArray(p, j);
        pRight.intoArray(p, j + LANES);
    }

    /** {@link Loops#rotate} on the strip from j. The row that two turns share stays in registers between them. */
    static void rotateStrip(double[][] rows, int j, int low, int high, double[] cosines, double[] sines) {
        DoubleVector lowerLeft = load(rows[high], j);
        DoubleVector lowerRight = load(rows[high], j + LANES);
        for (int i = high - 1; i >= low; i--) {
            DoubleVector c = splat(cosines[i]);
            DoubleVector s = splat(sines[i]);
            DoubleVector minusS = splat(-sines[i]);
            DoubleVector left = load(rows[i], j);
            DoubleVector right = load(rows[i], j + LANES);
            lowerLeft.fma(c, left.mul(s)).intoArray(rows[i + 1], j);
            lowerRight.fma(c, right.mul(s)).intoArray(rows[i + 1], j + LANES);
            lowerLeft = lowerLeft.fma(minusS, left.mul(c));
            lowerRight = lowerRight.fma(minusS, right.mul(c));
        }
        lowerLeft.intoArray(rows[low], j);
        lowerRight.intoArray(rows[low], j + LANES);
    }

    /** Adds |a + s·d| for five steps s to five vectors of sums in {@code lanes}. */
    static void sumAbsFive(double[] a, double[] d, double[] steps, int from, int to, double[] lanes) {
        DoubleVector s0 = splat(steps[0]);
        DoubleVector s1 = splat(steps[1]);
        DoubleVector s2 = splat(steps[2]);
        DoubleVector s3 = splat(steps[3]);
        DoubleVector s4 = splat(steps[4]);
        DoubleVector sum0 = load(lanes, 0);
        DoubleVector sum1 = load(lanes, LANES);
        DoubleVector sum2 = load(lanes, 2 * LANES);
        DoubleVector sum3 = load(lanes, 3 * LANES);
        DoubleVector sum4 = load(lanes, 4 * LANES);
        for (int i = from; i < to; i += LANES) {
            DoubleVector x = load(a, i);
            DoubleVector y = load(d, i);
            sum0 = sum0.add(y.fma(s0, x).abs());
            sum1 = sum1.add(y.fma(s1, x).abs());
            sum2 = sum2.add(y.fma(s2, x).abs());
            sum3 = sum3.add(y.fma(s3, x).abs());
            sum4 = sum4.add(y.fma(s4, x).abs());
        }
        sum0.intoArray(lanes, 0);
        sum1.intoArray(lanes, LANES);
        sum2.intoArray(lanes, 2 * LANES);
        sum3.intoArray(lanes, 3 * LANES);
        sum4.intoArray(lanes, 4 * LANES);
    }

    private static double[] row(double[][] rows, int i) {
        return rows[Math.min(i, rows.length - 1)];
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    private static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
