package eeg.math;

/** Matrix products on bare arrays of rows. */
final class Products {
    private Products() {}

    /** AB, where B has this many columns. */
    static double[][] times(double[][] a, double[][] b, int columns) {
        double[][] out = Rows.zeros(a.length, columns);
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                Vectors.axpy(a[i][k], b[k], out[i]);
            }
        }
        return out;
    }

    /** ABᵀ, where both have this many columns. */
    static double[][] timesTranspose(double[][] a, double[][] b, int columns) {
        double[][] out = Rows.zeros(a.length, b.length);
        for (int i = 0; i < a.length && columns > 0; i++) {
            for (int j = 0; j < b.length; j++) {
                out[i][j] = Vectors.dot(a[i], b[j]);
            }
        }
        return out;
    }

    /** s·ABᵀ where that is known to be symmetric: one triangle is computed and mirrored. */
    static double[][] symmetric(double[][] a, double[][] b, int columns, double s) {
        double[][] out = Rows.zeros(a.length, a.length);
        for (int i = 0; i < a.length && columns > 0; i++) {
            for (int j = 0; j <= i; j++) {
                out[i][j] = s * Vectors.dot(a[i], b[j]);
                out[j][i] = out[i][j];
            }
        }
        return out;
    }
}
