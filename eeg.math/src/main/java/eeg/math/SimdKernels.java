package eeg.math;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The only class that uses the Vector API. Each kernel is one short loop that is called often, so it is compiled early
 * and once. Sums are written out one by one, because a vector stays in a register only as a local variable, and no
 * vector passes through a helper, where it would become an object if that were not inlined.
 */
final class SimdKernels {
    private static final VectorSpecies<Double> SPECIES = widest();

    static final int LANES = SPECIES.length();

    /** The columns that a kernel takes at once. */
    static final int STRIP = 2 * LANES;

    /**
     * A mask that leaves the index of a vector as it is, but keeps its bounds check inside the loop. With no check left
     * there, the compiler moves the loads of several turns together, runs out of registers and halves the speed.
     */
    private static final int FENCE = -LANES;

    private SimdKernels() {}

    /** Still wider vectors would not fit {@link Loops#PADDING}. */
    private static VectorSpecies<Double> widest() {
        int bits = IntVector.SPECIES_PREFERRED.vectorBitSize();
        return bits >= 512
                ? DoubleVector.SPECIES_512
                : bits >= 256 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_128;
    }

    /**
     * Whether these kernels become vector instructions. That takes the optimizing compiler, which -Xint and
     * -XX:TieredStopAtLevel=1 turn off, and a fused multiply-add, which x86 got with 256-bit integer vectors.
     */
    static boolean areNative() {
        String mode = System.getProperty("java.vm.info", "");
        boolean optimizing = !mode.contains("interpreted mode") && !mode.contains("emulated-client");
        return optimizing && (LANES >= 4 || "aarch64".equals(System.getProperty("os.arch")));
    }

    /** Four rows from i by a strip from j of AB. Past the end, the last row stands in. */
    static void productTile(double[][] a, int i, double[][] b, int j, double[][] out) {
        double[] a0 = row(a, i);
        double[] a1 = row(a, i + 1);
        double[] a2 = row(a, i + 2);
        double[] a3 = row(a, i + 3);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector left0 = zero, left1 = zero, left2 = zero, left3 = zero;
        DoubleVector right0 = zero, right1 = zero, right2 = zero, right3 = zero;
        for (int k = 0; k < b.length; k++) {
            DoubleVector left = fromArray(SPECIES, b[k], j);
            DoubleVector right = fromArray(SPECIES, b[k], j + LANES);
            DoubleVector s = broadcast(SPECIES, a0[k]);
            left0 = left.fma(s, left0);
            right0 = right.fma(s, right0);
            s = broadcast(SPECIES, a1[k]);
            left1 = left.fma(s, left1);
            right1 = right.fma(s, right1);
            s = broadcast(SPECIES, a2[k]);
            left2 = left.fma(s, left2);
            right2 = right.fma(s, right2);
            s = broadcast(SPECIES, a3[k]);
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

    /** The lanes of the dot products of two rows from i with four from j. Past the end, the last row stands in. */
    static void dotTile(double[][] a, int i, double[][] b, int j, int from, int to, double[] lanes) {
        double[] a0 = row(a, i);
        double[] a1 = row(a, i + 1);
        double[] b0 = row(b, j);
        double[] b1 = row(b, j + 1);
        double[] b2 = row(b, j + 2);
        double[] b3 = row(b, j + 3);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector s00 = zero, s01 = zero, s02 = zero, s03 = zero;
        DoubleVector s10 = zero, s11 = zero, s12 = zero, s13 = zero;
        for (int k = from; k < to; k += LANES) {
            DoubleVector x0 = fromArray(SPECIES, a0, k & FENCE);
            DoubleVector x1 = fromArray(SPECIES, a1, k);
            DoubleVector y = fromArray(SPECIES, b0, k);
            s00 = y.fma(x0, s00);
            s10 = y.fma(x1, s10);
            y = fromArray(SPECIES, b1, k);
            s01 = y.fma(x0, s01);
            s11 = y.fma(x1, s11);
            y = fromArray(SPECIES, b2, k);
            s02 = y.fma(x0, s02);
            s12 = y.fma(x1, s12);
            y = fromArray(SPECIES, b3, k);
            s03 = y.fma(x0, s03);
            s13 = y.fma(x1, s13);
        }
        s00.intoArray(lanes, 0);
        s01.intoArray(lanes, LANES);
        s02.intoArray(lanes, 2 * LANES);
        s03.intoArray(lanes, 3 * LANES);
        s10.intoArray(lanes, 4 * LANES);
        s11.intoArray(lanes, 5 * LANES);
        s12.intoArray(lanes, 6 * LANES);
        s13.intoArray(lanes, 7 * LANES);
    }

    /** {@link Loops#reflect} on the strip from j. */
    static void reflectStrip(
            double[][] rows, int m, int j, double[] v, double[] w, double[] y, double[] u, double[] p) {
        DoubleVector wLeft = fromArray(SPECIES, w, j);
        DoubleVector wRight = fromArray(SPECIES, w, j + LANES);
        DoubleVector vLeft = fromArray(SPECIES, v, j);
        DoubleVector vRight = fromArray(SPECIES, v, j + LANES);
        DoubleVector pLeft = broadcast(SPECIES, 0.0);
        DoubleVector pRight = pLeft;
        for (int i = 0; i < m; i++) {
            double[] row = rows[i];
            DoubleVector vi = broadcast(SPECIES, -v[i]);
            DoubleVector yi = broadcast(SPECIES, -y[i]);
            DoubleVector ui = broadcast(SPECIES, u[i]);
            DoubleVector left = vLeft.fma(yi, wLeft.fma(vi, fromArray(SPECIES, row, j)));
            DoubleVector right = vRight.fma(yi, wRight.fma(vi, fromArray(SPECIES, row, j + LANES)));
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
        double[] lower = rows[high];
        DoubleVector lowerLeft = fromArray(SPECIES, lower, j);
        DoubleVector lowerRight = fromArray(SPECIES, lower, j + LANES);
        for (int next = high; next > low; next--) {
            double[] upper = rows[next - 1];
            DoubleVector c = broadcast(SPECIES, cosines[next - 1]);
            DoubleVector s = broadcast(SPECIES, sines[next - 1]);
            DoubleVector minusS = broadcast(SPECIES, -sines[next - 1]);
            DoubleVector left = fromArray(SPECIES, upper, j);
            DoubleVector right = fromArray(SPECIES, upper, j + LANES);
            lowerLeft.fma(c, left.mul(s)).intoArray(lower, j);
            lowerRight.fma(c, right.mul(s)).intoArray(lower, j + LANES);
            lowerLeft = lowerLeft.fma(minusS, left.mul(c));
            lowerRight = lowerRight.fma(minusS, right.mul(c));
            lower = upper;
        }
        lowerLeft.intoArray(lower, j);
        lowerRight.intoArray(lower, j + LANES);
    }

    /** Adds |a + s·d| for five steps s to five vectors of sums in {@code lanes}. */
    static void sumAbsFive(double[] a, double[] d, double[] steps, int from, int to, double[] lanes) {
        DoubleVector s0 = broadcast(SPECIES, steps[0]);
        DoubleVector s1 = broadcast(SPECIES, steps[1]);
        DoubleVector s2 = broadcast(SPECIES, steps[2]);
        DoubleVector s3 = broadcast(SPECIES, steps[3]);
        DoubleVector s4 = broadcast(SPECIES, steps[4]);
        DoubleVector sum0 = fromArray(SPECIES, lanes, 0);
        DoubleVector sum1 = fromArray(SPECIES, lanes, LANES);
        DoubleVector sum2 = fromArray(SPECIES, lanes, 2 * LANES);
        DoubleVector sum3 = fromArray(SPECIES, lanes, 3 * LANES);
        DoubleVector sum4 = fromArray(SPECIES, lanes, 4 * LANES);
        for (int i = from; i < to; i += LANES) {
            DoubleVector x = fromArray(SPECIES, a, i & FENCE);
            DoubleVector y = fromArray(SPECIES, d, i);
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

    /**
     * Adds to three vectors in {@code lanes} what the strip from j gives to wᵀAw, for three rows w from i and the
     * panels of a {@link Symmetric} A. Past the end, the last row stands in.
     */
    static void quadraticStrip(double[] panels, int n, int j, double[][] w, int i, double[] lanes) {
        double[] w0 = row(w, i);
        double[] w1 = row(w, i + 1);
        double[] w2 = row(w, i + 2);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector left0 = zero, left1 = zero, left2 = zero;
        DoubleVector right0 = zero, right1 = zero, right2 = zero;
        int first = j - j % Symmetric.PANEL;
        int origin = Symmetric.start(n, first) + j - first - first * Symmetric.PANEL;
        for (int k = first; k < n; k++) {
            int at = origin + k * Symmetric.PANEL;
            DoubleVector left = fromArray(SPECIES, panels, at);
            DoubleVector right = fromArray(SPECIES, panels, at + LANES);
            DoubleVector s = broadcast(SPECIES, w0[k]);
            left0 = left.fma(s, left0);
            right0 = right.fma(s, right0);
            s = broadcast(SPECIES, w1[k]);
            left1 = left.fma(s, left1);
            right1 = right.fma(s, right1);
            s = broadcast(SPECIES, w2[k]);
            left2 = left.fma(s, left2);
            right2 = right.fma(s, right2);
        }
        left0 = left0.fma(fromArray(SPECIES, w0, j), fromArray(SPECIES, lanes, 0));
        left1 = left1.fma(fromArray(SPECIES, w1, j), fromArray(SPECIES, lanes, LANES));
        left2 = left2.fma(fromArray(SPECIES, w2, j), fromArray(SPECIES, lanes, 2 * LANES));
        right0.fma(fromArray(SPECIES, w0, j + LANES), left0).intoArray(lanes, 0);
        right1.fma(fromArray(SPECIES, w1, j + LANES), left1).intoArray(lanes, LANES);
        right2.fma(fromArray(SPECIES, w2, j + LANES), left2).intoArray(lanes, 2 * LANES);
    }

    /**
     * The sections k to k + 3 of a {@link Cascade}, with its roundings, on a signal in each lane.
     *
     * @param memory a vector for each of the eight delays
     * @param signals a vector for each sample, of which {@code count} are filtered from the entry {@code start} on
     * @param stride the entries from one sample to the next: {@link #LANES} or its negative
     */
    static void fourSections(
            Cascade cascade, int k, double[] memory, double[] signals, int start, int stride, int count) {
        Section first = cascade.section(k), second = cascade.section(k + 1);
        Section third = cascade.section(k + 2), fourth = cascade.section(k + 3);
        double firstGain = cascade.gainAhead(k), thirdGain = cascade.gainAhead(k + 2);
        DoubleVector p1 = fromArray(SPECIES, memory, 0), p2 = fromArray(SPECIES, memory, LANES);
        DoubleVector q1 = fromArray(SPECIES, memory, 2 * LANES), q2 = fromArray(SPECIES, memory, 3 * LANES);
        DoubleVector r1 = fromArray(SPECIES, memory, 4 * LANES), r2 = fromArray(SPECIES, memory, 5 * LANES);
        DoubleVector s1 = fromArray(SPECIES, memory, 6 * LANES), s2 = fromArray(SPECIES, memory, 7 * LANES);
        DoubleVector pg = broadcast(SPECIES, firstGain), rg = broadcast(SPECIES, thirdGain);
        DoubleVector pa1 = broadcast(SPECIES, first.a1()), pa2 = broadcast(SPECIES, first.a2());
        DoubleVector pb1 = broadcast(SPECIES, first.b1()), pb2 = broadcast(SPECIES, first.b2());
        DoubleVector qa1 = broadcast(SPECIES, second.a1()), qa2 = broadcast(SPECIES, second.a2());
        DoubleVector qb1 = broadcast(SPECIES, second.b1()), qb2 = broadcast(SPECIES, second.b2());
        DoubleVector ra1 = broadcast(SPECIES, third.a1()), ra2 = broadcast(SPECIES, third.a2());
        DoubleVector rb1 = broadcast(SPECIES, third.b1()), rb2 = broadcast(SPECIES, third.b2());
        DoubleVector sa1 = broadcast(SPECIES, fourth.a1()), sa2 = broadcast(SPECIES, fourth.a2());
        DoubleVector sb1 = broadcast(SPECIES, fourth.b1()), sb2 = broadcast(SPECIES, fourth.b2());
        for (int n = 0; n < count; n++) {
            int i = start + stride * n;
            DoubleVector x = fromArray(SPECIES, signals, i).mul(pg);
            DoubleVector p = x.sub(p1);
            p1 = p2.sub(x.mul(pb1)).add(p.mul(pa1));
            p2 = p.mul(pa2).sub(x.mul(pb2));
            DoubleVector q = p.sub(q1);
            q1 = q2.sub(p.mul(qb1)).add(q.mul(qa1));
            q2 = q.mul(qa2).sub(p.mul(qb2));
            DoubleVector y = q.mul(rg);
            DoubleVector r = y.sub(r1);
            r1 = r2.sub(y.mul(rb1)).add(r.mul(ra1));
            r2 = r.mul(ra2).sub(y.mul(rb2));
            DoubleVector s = r.sub(s1);
            s1 = s2.sub(r.mul(sb1)).add(s.mul(sa1));
            s2 = s.mul(sa2).sub(r.mul(sb2));
            s.intoArray(signals, i);
        }
        p1.intoArray(memory, 0);
        p2.intoArray(memory, LANES);
        q1.intoArray(memory, 2 * LANES);
        q2.intoArray(memory, 3 * LANES);
        r1.intoArray(memory, 4 * LANES);
        r2.intoArray(memory, 5 * LANES);
        s1.intoArray(memory, 6 * LANES);
        s2.intoArray(memory, 7 * LANES);
    }

    /** As {@link #fourSections}, for those of a band-pass, in which half the multiplications fall away. */
    static void fourBands(Cascade cascade, int k, double[] memory, double[] signals, int start, int stride, int count) {
        Section first = cascade.section(k), second = cascade.section(k + 1);
        Section third = cascade.section(k + 2), fourth = cascade.section(k + 3);
        DoubleVector gain = broadcast(SPECIES, cascade.gainAhead(k));
        DoubleVector p1 = fromArray(SPECIES, memory, 0), p2 = fromArray(SPECIES, memory, LANES);
        DoubleVector q1 = fromArray(SPECIES, memory, 2 * LANES), q2 = fromArray(SPECIES, memory, 3 * LANES);
        DoubleVector r1 = fromArray(SPECIES, memory, 4 * LANES), r2 = fromArray(SPECIES, memory, 5 * LANES);
        DoubleVector s1 = fromArray(SPECIES, memory, 6 * LANES), s2 = fromArray(SPECIES, memory, 7 * LANES);
        DoubleVector pa1 = broadcast(SPECIES, first.a1()), pa2 = broadcast(SPECIES, first.a2());
        DoubleVector qa1 = broadcast(SPECIES, second.a1()), qa2 = broadcast(SPECIES, second.a2());
        DoubleVector ra1 = broadcast(SPECIES, third.a1()), ra2 = broadcast(SPECIES, third.a2());
        DoubleVector sa1 = broadcast(SPECIES, fourth.a1()), sa2 = broadcast(SPECIES, fourth.a2());
        for (int n = 0; n < count; n++) {
            int i = start + stride * n;
            DoubleVector x = fromArray(SPECIES, signals, i).mul(gain);
            DoubleVector p = x.sub(p1);
            p1 = p2.add(p.mul(pa1));
            p2 = x.add(p.mul(pa2));
            DoubleVector q = p.sub(q1);
            q1 = q2.add(q.mul(qa1));
            q2 = p.add(q.mul(qa2));
            DoubleVector r = q.sub(r1);
            r1 = r2.add(r.mul(ra1));
            r2 = q.add(r.mul(ra2));
            DoubleVector s = r.sub(s1);
            s1 = s2.add(s.mul(sa1));
            s2 = r.add(s.mul(sa2));
            s.intoArray(signals, i);
        }
        p1.intoArray(memory, 0);
        p2.intoArray(memory, LANES);
        q1.intoArray(memory, 2 * LANES);
        q2.intoArray(memory, 3 * LANES);
        r1.intoArray(memory, 4 * LANES);
        r2.intoArray(memory, 5 * LANES);
        s1.intoArray(memory, 6 * LANES);
        s2.intoArray(memory, 7 * LANES);
    }

    private static double[] row(double[][] rows, int i) {
        return rows[Math.min(i, rows.length - 1)];
    }
}
