package eeg.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense matrix, stored by rows. Work along a row is the fast direction, so a signal is a row.
 *
 * <p>Every array that a method returns is a copy. Shapes that do not fit raise {@link IllegalArgumentException}. A
 * matrix may have no rows or no columns.
 */
public final class Matrix {
    /** The value of each entry of a matrix to be made. */
    @FunctionalInterface
    public interface Entries {
        /** The entry in row {@code i} and column {@code j}. */
        double at(int i, int j);
    }

    // Rows may be shared between matrices, since nothing writes to them.
    private final double[][] data;
    private final int columns;

    Matrix(double[][] data, int columns) {
        this.data = data;
        this.columns = columns;
    }

    /** A matrix with a copy of these rows, which must be equally long. */
    public static Matrix of(double[][] rows) {
        return adopt(Rows.copy(rows));
    }

    /** A matrix that keeps these very arrays. The caller must not write to them again. */
    public static Matrix adopt(double[][] rows) {
        return new Matrix(rows, Rows.width(rows));
    }

    /** A matrix with a copy of these rows, which must be equally long. */
    public static Matrix ofRows(List<double[]> rows) {
        return of(rows.toArray(new double[0][]));
    }

    /** A matrix of zeros. */
    public static Matrix zeros(int rows, int columns) {
        return new Matrix(Rows.zeros(rows, columns), columns);
    }

    /** The identity of size {@code n}. */
    public static Matrix identity(int n) {
        return zeros(n, n).plusIdentity(1);
    }

    /** A square matrix with these values on its diagonal. */
    public static Matrix diagonal(double... values) {
        return generate(values.length, values.length, (i, j) -> i == j ? values[i] : 0);
    }

    /** A matrix of computed entries, asked for row after row. */
    public static Matrix generate(int rows, int columns, Entries entries) {
        double[][] out = Rows.zeros(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                out[i][j] = entries.at(i, j);
            }
        }
        return new Matrix(out, columns);
    }

    /** The inverse of {@link #flatten()}. */
    public static Matrix reshape(double[] values, int rows, int columns) {
        Shapes.same("values to reshape", values.length, Math.multiplyExact(rows, columns));
        double[][] out = new double[rows][];
        for (int i = 0; i < rows; i++) {
            out[i] = Arrays.copyOfRange(values, i * columns, (i + 1) * columns);
        }
        return new Matrix(out, columns);
    }

    /** The rows of one or more equally wide matrices, under each other. */
    public static Matrix stack(List<Matrix> parts) {
        return Blocks.stack(parts);
    }

    /** One or more equally high matrices, side by side. */
    public static Matrix join(List<Matrix> parts) {
        return Blocks.join(parts);
    }

    /** The entrywise mean of one or more matrices of one shape. */
    public static Matrix mean(List<Matrix> parts) {
        double[] weights = new double[parts.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return weightedSum(parts, weights);
    }

    /** The sum of one or more matrices of one shape, each times its weight. */
    public static Matrix weightedSum(List<Matrix> parts, double[] weights) {
        return Blocks.weightedSum(parts, weights);
    }

    /** The number of rows. */
    public int rows() {
        return data.length;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The entry in row {@code i} and column {@code j}, both from 0. */
    public double get(int i, int j) {
        return data[i][j];
    }

    /** A copy of row {@code i}. */
    public double[] row(int i) {
        return data[i].clone();
    }

    /** A copy of column {@code j}. */
    public double[] column(int j) {
        double[] out = new double[data.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = data[i][j];
        }
        return out;
    }

    /** A copy of the main diagonal. */
    public double[] diagonal() {
        double[] out = new double[Math.min(data.length, columns)];
        for (int i = 0; i < out.length; i++) {
            out[i] = data[i][i];
        }
        return out;
    }

    /** A copy of all rows. */
    public double[][] toArray() {
        return Rows.copy(data);
    }

    /** All entries, row after row. */
    public double[] flatten() {
        double[] out = new double[Math.multiplyExact(data.length, columns)];
        for (int i = 0; i < data.length; i++) {
            System.arraycopy(data[i], 0, out, i * columns, columns);
        }
        return out;
    }

    /** The rows with these indices, in this order. No entry is copied. */
    public Matrix selectRows(int... indices) {
        double[][] out = new double[indices.length][];
        for (int i = 0; i < out.length; i++) {
            out[i] = data[indices[i]];
        }
        return new Matrix(out, columns);
    }

    /** The rows from {@code from} up to but not including {@code to}. No entry is copied. */
    public Matrix rowRange(int from, int to) {
        Shapes.range(from, to, data.length);
        return new Matrix(Arrays.copyOfRange(data, from, to), columns);
    }

    /** The columns from {@code from} up to but not including {@code to}. */
    public Matrix columnRange(int from, int to) {
        Shapes.range(from, to, columns);
        double[][] out = new double[data.length][];
        for (int i = 0; i < out.length; i++) {
            out[i] = Arrays.copyOfRange(data[i], from, to);
        }
        return new Matrix(out, to - from);
    }

    /** Aᵀ. */
    public Matrix transpose() {
        return new Matrix(Rows.transpose(data, columns), data.length);
    }

    /** A + B. */
    public Matrix plus(Matrix other) {
        return weightedSum(List.of(this, other), new double[] {1, 1});
    }

    /** A − B. */
    public Matrix minus(Matrix other) {
        return weightedSum(List.of(this, other), new double[] {1, -1});
    }

    /** A + sI, for square A. */
    public Matrix plusIdentity(double s) {
        Shapes.square(this);
        double[][] out = toArray();
        for (int i = 0; i < columns; i++) {
            out[i][i] += s;
        }
        return new Matrix(out, columns);
    }

    /** sA. */
    public Matrix times(double s) {
        return weightedSum(List.of(this), new double[] {s});
    }

    /** Each row times its own factor: diag(factors) · A. */
    public Matrix scaleRows(double[] factors) {
        Shapes.same("row factors", factors.length, data.length);
        double[][] out = new double[data.length][];
        for (int i = 0; i < out.length; i++) {
            out[i] = Vectors.scaled(data[i], factors[i]);
        }
        return new Matrix(out, columns);
    }

    /** AB. */
    public Matrix times(Matrix other) {
        Shapes.same("rows of the right factor", other.rows(), columns);
        return new Matrix(Products.times(data, other.data, other.columns), other.columns);
    }

    /** Ax: the dot product of each row with {@code x}. */
    public double[] times(double[] x) {
        Shapes.same("vector entries", x.length, columns);
        return Products.timesTranspose(new double[][] {x}, data)[0];
    }

    /** Aᵀx: the sum of the rows, weighted by {@code x}. */
    public double[] transposeTimes(double[] x) {
        Shapes.same("vector entries", x.length, data.length);
        return Products.times(new double[][] {x}, data, columns)[0];
    }

    /** AᵀB. */
    public Matrix transposeTimes(Matrix other) {
        // AᵀA is symmetric, so half of it need not be computed.
        return other.data == data
                ? new Matrix(Products.symmetricTimes(transpose().data, data), columns)
                : transpose().times(other);
    }

    /** ABᵀ: the dot product of each row with each row of the other. */
    public Matrix timesTranspose(Matrix other) {
        Shapes.same("columns of the right factor", other.columns, columns);
        return new Matrix(Products.timesTranspose(data, other.data), other.rows());
    }

    /** AAᵀ, exactly symmetric. */
    public Matrix gram() {
        return new Matrix(Products.symmetric(data, data, 1), data.length);
    }

    /** The covariance of the rows: each is centred, and their Gram matrix is divided by the number of columns. */
    public Matrix covariance() {
        return new Matrix(Products.covariance(data, columns), data.length);
    }

    /** WAWᵀ for symmetric A, exactly symmetric: the covariance of signals after the filters in the rows of W. */
    public Matrix congruence(Matrix w) {
        Shapes.square(this);
        Shapes.same("columns of the filters", w.columns, columns);
        return new Matrix(Products.symmetric(Products.times(w.data, data, columns), w.data, 1), w.rows());
    }

    /** Adds row {@code i} times {@code s} to {@code target}, without a copy of the row. */
    public void addRowTo(int i, double s, double[] target) {
        Vectors.axpy(s, data[i], target);
    }

    /** Adds Aᵀ·weights to {@code target}: {@link #transposeTimes(double[])} without a new array. */
    public void addRowsTo(double[] weights, double[] target) {
        Shapes.same("weights", weights.length, data.length);
        Shapes.same("entries in the target", target.length, columns);
        Products.addRows(weights, data, data.length, target);
    }

    /** The function applied to each entry. */
    public Matrix map(DoubleUnaryOperator function) {
        double[][] out = toArray();
        for (double[] row : out) {
            for (int j = 0; j < row.length; j++) {
                row[j] = function.applyAsDouble(row[j]);
            }
        }
        return new Matrix(out, columns);
    }

    /** The mean of each row. */
    public double[] rowMeans() {
        double[] out = new double[data.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = Vectors.mean(data[i]);
        }
        return out;
    }

    /** The mean of each column, which is the mean row. */
    public double[] columnMeans() {
        double[] weights = new double[data.length];
        Arrays.fill(weights, 1.0 / data.length);
        return transposeTimes(weights);
    }

    /** Each row less its mean. */
    public Matrix centreRows() {
        double[][] out = new double[data.length][];
        for (int i = 0; i < out.length; i++) {
            out[i] = Vectors.centred(data[i]);
        }
        return new Matrix(out, columns);
    }

    /** The sum of the main diagonal. */
    public double trace() {
        return Vectors.sum(diagonal());
    }

    /** The Frobenius norm. */
    public double norm() {
        double sum = 0;
        for (double[] row : data) {
            sum += Vectors.dot(row, row);
        }
        return Math.sqrt(sum);
    }

    /** Whether no entry is infinite or NaN. */
    public boolean isFinite() {
        for (double[] row : data) {
            if (!Vectors.isFinite(row)) {
                return false;
            }
        }
        return true;
    }

    /** The rows themselves, to be read only. */
    double[][] data() {
        return data;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that && columns == that.columns && Arrays.deepEquals(data, that.data);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(data) + columns;
    }

    /** The shape, and the entries too if there are at most 64. */
    @Override
    public String toString() {
        String shape = "Matrix " + data.length + " x " + columns;
        return (long) data.length * columns <= 64 ? shape + " " + Arrays.deepToString(data) : shape;
    }
}
