package eeg.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Eigenvalues in descending order, with their eigenvectors as rows. The entry of largest magnitude in each vector is
 * positive. Every threshold is relative, so the unit of the data does not matter.
 */
public final class Eigen {
    /** An eigenvalue of at most this share of the largest counts as zero. */
    public static final double RANK_TOLERANCE = 1e-10;

    private final double[] values;
    private final Matrix vectors;
    private final int rank;

    private Eigen(double[] values, Matrix vectors, int rank) {
        this.values = values;
        this.vectors = vectors;
        this.rank = rank;
    }

    /** All eigenvalues of a symmetric matrix, with orthonormal eigenvectors: A = Vᵀ diag(λ) V. */
    public static Eigen symmetric(Matrix a) {
        return withAnySigns(a).withFixedSigns();
    }

    /** As {@link #symmetric}, for those who only {@link #compose}, where the signs cancel. */
    static Eigen withAnySigns(Matrix a) {
        double[] values = new double[a.rows()];
        Matrix vectors = new Tridiagonal(a).solve(values);
        return new Eigen(values, vectors, countAboveTolerance(values));
    }

    /**
     * Solves Aw = λBw for symmetric A and positive semidefinite B, in the span of the eigenvectors of B above {@link
     * #RANK_TOLERANCE}. There are {@link #rank()} solutions, none for B = 0, scaled so that wᵀBw = 1.
     */
    public static Eigen generalized(Matrix a, Matrix b) {
        return generalizedEnds(a, b, a.rows(), 0);
    }

    /**
     * The {@code top} largest and then the {@code bottom} smallest solutions of {@link #generalized}, all in descending
     * order. If the {@link #rank()} is below {@code top + bottom}, every solution comes once, so there are fewer.
     *
     * @throws IllegalArgumentException if the matrices differ in size, or a count is negative
     */
    public static Eigen generalizedEnds(Matrix a, Matrix b, int top, int bottom) {
        Shapes.same("rows in both matrices", b.rows(), a.rows());
        if (top < 0 || bottom < 0) {
            throw new IllegalArgumentException("Cannot find a negative number of eigenvectors");
        }
        // The Cholesky factor whitens at a tenth of the cost.
        Matrix whitener = Cholesky.inverseFactorOfFullRank(b).orElseGet(() -> Spd.whitener(b));
        int rank = whitener.rows();
        int first = Math.min(top, rank);
        double[] values = new double[first + Math.min(bottom, rank - first)];
        Matrix vectors = new Tridiagonal(a.congruence(whitener)).solveEnds(first, values);
        return new Eigen(values, vectors.times(whitener), rank).withFixedSigns();
    }

    private Eigen withFixedSigns() {
        double[][] rows = new double[values.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Vectors.withFixedSign(vectors.data()[i]);
        }
        return new Eigen(values, new Matrix(rows, vectors.columns()), rank);
    }

    /** Only the solutions of {@link #symmetric} whose eigenvalue is above a bound. A few cost far less than all. */
    public static Eigen symmetricAbove(Matrix a, double bound) {
        Tridiagonal reduced = new Tridiagonal(a);
        double[] values = new double[reduced.countAbove(bound)];
        Matrix vectors = values.length == 0 ? Matrix.zeros(0, a.rows()) : reduced.solveEnds(values.length, values);
        return new Eigen(values, vectors, countAboveTolerance(values)).withFixedSigns();
    }

    /** The eigenvalues alone of a symmetric matrix, descending. */
    public static double[] symmetricValues(Matrix a) {
        return new Tridiagonal(a).values();
    }

    /** The eigenvalues of any square matrix, by descending modulus: a row each, of real and imaginary part. */
    public static Matrix complexValues(Matrix a) {
        Shapes.square(a);
        return OjAlgo.complexValues(a);
    }

    /** The moduli of the eigenvalues of any square matrix, descending. The first is the spectral radius. */
    public static double[] moduli(Matrix a) {
        return Arrays.stream(complexValues(a).data()).mapToDouble(Vectors::norm).toArray();
    }

    /** A copy of the eigenvalues, descending. */
    public double[] values() {
        return values.clone();
    }

    /** The eigenvectors, one row for each value. */
    public Matrix vectors() {
        return vectors;
    }

    /**
     * The rank of B in a generalized problem. Of a symmetric matrix, the number of eigenvalues above {@link
     * #RANK_TOLERANCE} of the largest, which is its rank if it is positive semidefinite.
     */
    public int rank() {
        return rank;
    }

    /** Vᵀ diag(f(λ)) V, exactly symmetric: for a decomposed symmetric matrix, that function of the matrix. */
    public Matrix compose(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        int n = vectors.columns();
        double[][] left = Rows.transpose(vectors.scaleRows(mapped).data(), n);
        return new Matrix(Products.symmetricTimes(left, vectors.data()), n);
    }

    static int countAboveTolerance(double[] descending) {
        int count = 0;
        while (count < descending.length && descending[count] > RANK_TOLERANCE * descending[0]) {
            count++;
        }
        return count;
    }
}
