package eeg.math;

import java.util.Arrays;

/** Moves entries of bare arrays of rows, without arithmetic. */
final class Rows {
    private Rows() {}

    /** Row by row: the JVM allocates {@code new double[r][c]} through a slow call into its runtime. */
    static double[][] zeros(int rows, int columns) {
        double[][] out = new double[rows][];
        for (int i = 0; i < rows; i++) {
            out[i] = new double[columns];
        }
        return out;
    }

    static double[][] copy(double[][] rows) {
        double[][] out = new double[rows.length][];
        for (int i = 0; i < out.length; i++) {
            out[i] = Arrays.copyOf(rows[i], rows[i].length);
        }
        return out;
    }

    /** The length that all rows must share. */
    static int width(double[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        for (double[] row : rows) {
            Shapes.same("entries in every row", row.length, width);
        }
        return width;
    }

    static double[][] transpose(double[][] rows, int columns) {
        double[][] out = new double[columns][];
        for (int j = 0; j < columns; j++) {
            out[j] = column(rows, j);
        }
        return out;
    }

    static double[] column(double[][] rows, int j) {
        double[] out = new double[rows.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = rows[i][j];
        }
        return out;
    }
}
