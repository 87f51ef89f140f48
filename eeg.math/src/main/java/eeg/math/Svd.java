package eeg.math;

/**
 * The thin singular value decomposition A = Σ σᵢ uᵢ vᵢᵀ, with min(rows, columns) terms in descending order. As in
 * {@link Eigen}, vectors are rows, so A = leftᵀ · diag(values) · right. The entry of largest magnitude in each left
 * vector is positive.
 */
public final class Svd {
    private final Matrix left;
    private final double[] values;
    private final Matrix right;

    Svd(Matrix left, double[] values, Matrix right) {
        double[] signs = new double[values.length];
        for (int i = 0; i < signs.length; i++) {
            double[] u = left.data()[i];
            signs[i] = Vectors.dot(u, Vectors.withFixedSign(u)) < 0 ? -1 : 1;
        }
        this.left = left.scaleRows(signs);
        this.values = values;
        this.right = right.scaleRows(signs);
    }

    /** Decomposes any matrix. */
    public static Svd of(Matrix a) {
        return OjAlgo.svd(a);
    }

    /** The left singular vectors as rows: Uᵀ. */
    public Matrix left() {
        return left;
    }

    /** A copy of the singular values, descending. */
    public double[] values() {
        return values.clone();
    }

    /** The right singular vectors as rows: Vᵀ. */
    public Matrix right() {
        return right;
    }

    /** The number of singular values above {@link Eigen#RANK_TOLERANCE} of the largest. */
    public int rank() {
        return Eigen.countAboveTolerance(values);
    }
}
