package eeg.math;

import java.util.ArrayList;
import java.util.List;

/** Linear systems, determinants and bases. */
public final class Solve {
    private Solve() {}

    /** The Moore–Penrose inverse, over the singular values within {@link Svd#rank()}. */
    public static Matrix pseudoInverse(Matrix a) {
        Svd svd = Svd.of(a);
        double[] values = svd.values();
        double[] inverses = new double[values.length];
        for (int i = svd.rank() - 1; i >= 0; i--) {
            inverses[i] = 1 / values[i];
        }
        return svd.right().transposeTimes(svd.left().scaleRows(inverses));
    }

    /**
     * The X with AX = B for square A, by LU decomposition with partial pivoting.
     *
     * @throws ArithmeticException if a pivot is zero; use {@link #pseudoInverse} where A may be singular
     */
    public static Matrix lu(Matrix a, Matrix b) {
        Shapes.square(a);
        int n = a.rows();
        double[][] rows = Matrix.join(List.of(a, b)).data();
        if (!eliminate(rows)) {
            throw new ArithmeticException("The matrix is singular");
        }
        double[][] x = new Matrix(rows, n + b.columns())
                .columnRange(n, n + b.columns())
                .data();
        for (int i = n - 1; i >= 0; i--) {
            for (int k = i + 1; k < n; k++) {
                Vectors.axpy(-rows[i][k], x[k], x[i]);
            }
            x[i] = Vectors.scaled(x[i], 1 / rows[i][i]);
        }
        return new Matrix(x, b.columns());
    }

    /** The x with Ax = b, as {@link #lu(Matrix, Matrix)}. */
    public static double[] lu(Matrix a, double[] b) {
        return lu(a, Matrix.reshape(b, b.length, 1)).flatten();
    }

    /** ln |det A| of a square matrix, which does not overflow; negative infinity if a pivot is zero. */
    public static double logAbsDeterminant(Matrix a) {
        Shapes.square(a);
        double[][] rows = a.toArray();
        if (!eliminate(rows)) {
            return Double.NEGATIVE_INFINITY;
        }
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += StrictMath.log(Math.abs(rows[i][i]));
        }
        return sum;
    }

    /**
     * Orthonormal rows that span the rows of A, by Gram–Schmidt in their order. A row adds nothing if what is new in it
     * is under {@link Eigen#RANK_TOLERANCE} of the norm of A.
     */
    public static Matrix orthonormalRows(Matrix a) {
        double negligible = Eigen.RANK_TOLERANCE * a.norm();
        List<double[]> basis = new ArrayList<>();
        for (double[] row : a.toArray()) {
            // The second pass removes what rounding left of the first.
            for (int pass = 0; pass < 2; pass++) {
                for (double[] earlier : basis) {
                    Vectors.axpy(-Vectors.dot(earlier, row), earlier, row);
                }
            }
            if (Vectors.norm(row) > negligible) {
                basis.add(Vectors.normalized(row));
            }
        }
        return new Matrix(basis.toArray(new double[0][]), a.columns());
    }

    /** Makes the leading square upper triangular, but for leftovers below its diagonal. False at a zero pivot. */
    private static boolean eliminate(double[][] rows) {
        for (int k = 0; k < rows.length; k++) {
            int best = k;
            for (int i = k + 1; i < rows.length; i++) {
                if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
                    best = i;
                }
            }
            double[] pivot = rows[best];
            if (pivot[k] == 0) {
                return false;
            }
            rows[best] = rows[k];
            rows[k] = pivot;
            for (int i = k + 1; i < rows.length; i++) {
                Vectors.axpy(-rows[i][k] / pivot[k], pivot, rows[i]);
            }
        }
        return true;
    }
}
