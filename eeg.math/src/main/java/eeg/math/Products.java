package eeg.math;

/** Matrix products on bare arrays of rows, whose shapes the caller has checked. */
final class Products {
    private Products() {}

    /** AB, where B has this many columns. */
    static double[][] times(double[][] a, double[][] b, int columns) {
        double[][] out = Rows.zeros(a.length, columns);
        Loops.ACTIVE.product(a, b, out, false);
        return out;
    }

    /** AB where that is known to be symmetric. */
    static double[][] symmetricTimes(double[][] a, double[][] b) {
        double[][] out = Rows.zeros(a.length, a.length);
        Loops.ACTIVE.product(a, b, out, true);
        return mirror(out, 1);
    }

    /** ABᵀ. */
    static double[][] timesTranspose(double[][] a, double[][] b) {
        double[][] out = Rows.zeros(a.length, b.length);
        Loops.ACTIVE.dots(a, b, out, false);
        return out;
    }

    /** s·ABᵀ where that is known to be symmetric. */
    static double[][] symmetric(double[][] a, double[][] b, double s) {
        double[][] out = Rows.zeros(a.length, a.length);
        Loops.ACTIVE.dots(a, b, out, true);
        return mirror(out, s);
    }

    /** out += Σ weightsₖ·rowsₖ over the first {@code count} rows. The compiler vectorizes this well by itself. */
    static void addRows(double[] weights, double[][] rows, int count, double[] out) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(weights, rows, k, out);
        }
        for (; k < count; k++) {
            Vectors.axpy(weights[k], rows[k], out);
        }
    }

    private static void addFour(double[] weights, double[][] rows, int first, double[] out) {
        double s0 = weights[first];
        double s1 = weights[first + 1];
        double s2 = weights[first + 2];
        double s3 = weights[first + 3];
        double[] x0 = rows[first];
        double[] x1 = rows[first + 1];
        double[] x2 = rows[first + 2];
        double[] x3 = rows[first + 3];
        for (int j = 0; j < out.length; j++) {
            out[j] += s0 * x0[j] + s1 * x1[j] + s2 * x2[j] + s3 * x3[j];
        }
    }

    /** The covariance of the rows, which have this many columns. */
    static double[][] covariance(double[][] rows, int columns) {
        double[][] near = rows.clone();
        double[] means = new double[rows.length];
        for (int i = 0; i < rows.length && columns > 0; i++) {
            // A mean that is small beside the signal is taken off afterwards, which saves a copy and costs no digits.
            double mean = Vectors.mean(rows[i]);
            if (Math.abs(mean) <= Math.abs(rows[i][columns / 2] - mean)) {
                means[i] = mean;
            } else {
                near[i] = Vectors.centred(rows[i]);
            }
        }
        double[][] out = Rows.zeros(rows.length, rows.length);
        Loops.ACTIVE.dots(near, near, out, true);
        for (int i = 0; i < rows.length; i++) {
            Vectors.axpy(-columns * means[i], means, out[i]);
        }
        return mirror(out, 1.0 / Math.max(1, columns));
    }

    /** Scales the lower triangle and copies it to the upper one. */
    private static double[][] mirror(double[][] out, double s) {
        for (int i = 0; i < out.length; i++) {
            mirrorRow(out, i, s);
        }
        return out;
    }

    private static void mirrorRow(double[][] out, int i, double s) {
        double[] row = out[i];
        for (int j = 0; j <= i; j++) {
            row[j] *= s;
            out[j][i] = row[j];
        }
    }
}
