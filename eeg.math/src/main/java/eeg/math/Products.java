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
