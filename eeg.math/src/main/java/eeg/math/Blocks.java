package eeg.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes one matrix of several. */
final class Blocks {
    private Blocks() {}

    static Matrix stack(List<Matrix> parts) {
        int columns = first(parts).columns();
        List<double[]> rows = new ArrayList<>();
        for (Matrix part : parts) {
            Shapes.same("columns in every part", part.columns(), columns);
            Collections.addAll(rows, part.data());
        }
        return new Matrix(rows.toArray(new double[0][]), columns);
    }

    static Matrix join(List<Matrix> parts) {
        int rows = first(parts).rows();
        int columns = 0;
        for (Matrix part : parts) {
            Shapes.same("rows in every part", part.rows(), rows);
            columns = Math.addExact(columns, part.columns());
        }
        double[][] out = Rows.zeros(rows, columns);
        int at = 0;
        for (Matrix part : parts) {
            for (int i = 0; i < rows; i++) {
                System.arraycopy(part.data()[i], 0, out[i], at, part.columns());
            }
            at += part.columns();
        }
        return new Matrix(out, columns);
    }

    static Matrix weightedSum(List<Matrix> parts, double[] weights) {
        int rows = first(parts).rows();
        int columns = first(parts).columns();
        Shapes.same("weights", weights.length, parts.size());
        double[][][] terms = new double[weights.length][][];
        for (int k = 0; k < terms.length; k++) {
            Matrix part = parts.get(k);
            Shapes.same("rows in every part", part.rows(), rows);
            Shapes.same("columns in every part", part.columns(), columns);
            terms[k] = part.data();
        }
        double[][] out = Rows.zeros(rows, columns);
        for (int i = 0; i < rows; i++) {
            Products.addRows(weights, rowOfEach(terms, i), terms.length, out[i]);
        }
        return new Matrix(out, columns);
    }

    private static double[][] rowOfEach(double[][][] terms, int i) {
        double[][] rows = new double[terms.length][];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = terms[k][i];
        }
        return rows;
    }

    private static Matrix first(List<Matrix> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one matrix");
        }
        return parts.get(0);
    }
}
