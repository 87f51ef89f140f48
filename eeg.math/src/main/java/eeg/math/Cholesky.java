package eeg.math;

import java.util.Optional;

/** The factorization A = LLᵀ with lower triangular L, of which whitening needs only L⁻¹. */
final class Cholesky {
    private Cholesky() {}

    /** L⁻¹, or nothing if the symmetric A is not positive definite. */
    static Optional<Matrix> inverseFactor(Matrix a) {
        Shapes.square(a);
        int n = a.rows();
        double[][] work = Rows.zeros(n, n);
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            if (!step(a.data()[i], i, weights, work)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Matrix(work, n));
    }

    /** L⁻¹, if A surely has no eigenvalue that counts as zero. */
    static Optional<Matrix> inverseFactorOfFullRank(Matrix a) {
        // tr A bounds the largest eigenvalue from above, and ‖L⁻¹‖² = tr A⁻¹ the inverse of the smallest.
        return inverseFactor(a).filter(inverse -> {
            double norm = inverse.norm();
            return a.trace() * norm * norm < 0.5 / Eigen.RANK_TOLERANCE;
        });
    }

    /** A⁻¹ = L⁻ᵀL⁻¹, if A surely has full rank. */
    static Optional<Matrix> inverse(Matrix a) {
        return inverseFactorOfFullRank(a)
                .map(factor ->
                        new Matrix(Products.symmetricTimes(factor.transpose().data(), factor.data()), a.rows()));
    }

    /**
     * Row i of Lᵀ and row i of L⁻¹ are the same combination of their earlier rows, so one array holds both: L⁻¹ up to
     * the diagonal, and beyond it the entries of Lᵀ, until the step that needs them moves them out.
     */
    private static boolean step(double[] source, int i, double[] weights, double[][] work) {
        for (int k = 0; k < i; k++) {
            weights[k] = -work[k][i];
            work[k][i] = 0;
        }
        double pivot = source[i] - Vectors.dot(weights, weights);
        if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
            return false;
        }
        double[] row = work[i];
        System.arraycopy(source, i, row, i, source.length - i);
        Products.addRows(weights, work, i, row);
        row[i] = 1;
        Vectors.scale(row, 1 / Math.sqrt(pivot));
        return true;
    }
}
