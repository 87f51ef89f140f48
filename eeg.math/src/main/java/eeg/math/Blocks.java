package eeg.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Makes one matrix of several. */
final class Blocks {
    private static final int PARTS_AT_ONCE = 4;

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
        // A few parts at a time are read from start to end, which memory serves faster than a row of each.
        for (int from = 0; from < terms.length; from += PARTS_AT_ONCE) {
            int to = Math.min(terms.length, from + PARTS_AT_ONCE);
            addParts(Arrays.copyOfRange(terms, from, to), Arrays.copyOfRange(weights, from, to), out);
        }
        return new Matrix(out, columns);
    }

    private static void addParts(double[][][] parts, double[] weights, double[][] out) {
        double[][] rowOfEach = new double[parts.length][];
        for (int i = 0; i < out.length; i++) {
            for (int k = 0; k < parts.length; k++) {
                rowOfEach[k] = parts[k][i];
            }
            Products.addRows(weights, rowOfEach, parts.length, out[i]);
        }
    }

    private static Matrix first(List<Matrix> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one matrix");
        }
        return parts.get(0);
    }
}
