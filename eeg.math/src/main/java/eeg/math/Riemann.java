package eeg.math;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The affine-invariant geometry of covariance matrices, seen from one reference matrix M.
 *
 * <p>Singular matrices are ordinary. Directions in which M is zero, as after an average reference, are left out. Where
 * only another matrix is singular, its eigenvalues are raised to the floor of {@link Spd}.
 */
public final class Riemann {
    private static final double TOLERANCE = 1e-8;

    private static final int MOST_ITERATIONS = 100;
    private static final double SHORTEST_STEP = 0.05;

    /** Distances below this are rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private final Matrix whitener;
    private final Matrix root;
    private final Matrix nullSpace;
    private final int rank;

    /**
     * A mean or median.
     *
     * @param matrix the centre
     * @param logs {@code Riemann.at(matrix).log(c)} for each of the matrices c, which the last iteration needed anyway
     * @param iterations how many steps were taken
     * @param converged whether the tolerance was met within 100 steps
     */
    public record Centre(Matrix matrix, List<Matrix> logs, int iterations, boolean converged) {}

    private Riemann(Eigen eigen) {
        rank = eigen.rank();
        double least = rank == 0 ? Double.POSITIVE_INFINITY : eigen.values()[rank - 1];
        whitener = eigen.compose(value -> value < least ? 0 : 1 / Math.sqrt(value));
        root = eigen.compose(value -> value < least ? 0 : Math.sqrt(value));
        nullSpace = eigen.compose(value -> value < least ? 1 : 0);
    }

    /** The geometry at a reference. Keep it to measure many matrices against one. */
    public static Riemann at(Matrix reference) {
        return new Riemann(Eigen.withAnySigns(reference));
    }

    /** The rank of the reference. */
    public int rank() {
        return rank;
    }

    /** log(M^(−1/2) C M^(−1/2)): the tangent vector that leads from the reference to C. */
    public Matrix log(Matrix c) {
        return Spd.log(whitened(c));
    }

    /** The length of {@link #log}, which needs no eigenvectors. */
    public double distance(Matrix c) {
        double[] values = Eigen.symmetricValues(whitened(c));
        double floor = Eigen.RANK_TOLERANCE * (values[0] > 0 ? values[0] : 1);
        for (int i = 0; i < values.length; i++) {
            values[i] = StrictMath.log(Math.max(values[i], floor));
        }
        return Vectors.norm(values);
    }

    /** The Riemannian distance √Σ ln²λ over the eigenvalues of A⁻¹B. It has no unit. */
    public static double distance(Matrix a, Matrix b) {
        return at(a).distance(b);
    }

    private Matrix whitened(Matrix c) {
        Matrix white = c.congruence(whitener);
        return rank == white.rows() ? white : white.plus(nullSpace);
    }

    /** {@link #mean(List, double)} to a tolerance of 1e-8. */
    public static Centre mean(List<Matrix> matrices) {
        return mean(matrices, TOLERANCE);
    }

    /**
     * The matrix with the least sum of squared distances to one or more matrices. The descent stops when the length of
     * their mean {@link #log}, which bounds the distance to the exact mean, is at most {@code tolerance} times their
     * mean distance from it. For comparison, the standard error of a mean of n is about 1/√n of that distance.
     */
    public static Centre mean(List<Matrix> matrices, double tolerance) {
        return mean(matrices, nearMean(matrices), tolerance);
    }

    /** {@link #mean(List, double)} by a descent from this start, which must span all directions that the matrices do. */
    public static Centre mean(List<Matrix> matrices, Matrix start, double tolerance) {
        return descend(matrices, start, tolerance, distance -> 1);
    }

    /** {@link #median(List, double)} to a tolerance of 1e-8. */
    public static Centre median(List<Matrix> matrices) {
        return median(matrices, TOLERANCE);
    }

    /**
     * The geometric median: the matrix with the least sum of distances, which a minority of wild matrices cannot drag
     * far. It is found and stopped as the mean is, with each matrix weighted by its inverse distance (Weiszfeld).
     */
    public static Centre median(List<Matrix> matrices, double tolerance) {
        return descend(matrices, Matrix.mean(matrices), tolerance, distance -> 1 / Math.max(distance, NEGLIGIBLE));
    }

    /**
     * Halfway from the arithmetic mean A, which is too large, to the harmonic mean H, which is as much too small:
     * A^½ (A^½ H⁻¹ A^½)^(−½) A^½. That saves a step of the descent. Singular matrices have no H, and start at A.
     */
    private static Matrix nearMean(List<Matrix> matrices) {
        Matrix arithmetic = Matrix.mean(matrices);
        List<Optional<Matrix>> inverses = Parallel.map(matrices, Cholesky::inverse);
        if (inverses.contains(Optional.<Matrix>empty())) {
            return arithmetic;
        }
        Matrix root = Spd.power(arithmetic, 0.5);
        Matrix meanInverse =
                Matrix.mean(inverses.stream().map(Optional::orElseThrow).toList());
        return Spd.inverseSqrt(meanInverse.congruence(root)).congruence(root);
    }

    private static Centre descend(List<Matrix> matrices, Matrix start, double tolerance, DoubleUnaryOperator weight) {
        Matrix centre = start;
        double[] previous = {};
        double step = 1;
        for (int iteration = 0; ; iteration++) {
            Riemann here = at(centre);
            List<Matrix> logs = Parallel.map(matrices, here::log);
            double[] distances = logs.stream().mapToDouble(Matrix::norm).toArray();
            double[] weights = Arrays.stream(distances).map(weight).toArray();
            weights = Vectors.scaled(weights, 1 / Vectors.sum(weights));
            Matrix direction = Matrix.weightedSum(logs, weights);
            boolean converged = direction.norm() <= Math.max(NEGLIGIBLE, tolerance * Vectors.dot(weights, distances));
            if (converged || iteration == MOST_ITERATIONS) {
                return new Centre(centre, logs, iteration, converged);
            }
            double[] current = direction.flatten();
            step = iteration == 0 ? 1 : nextStep(step, previous, current);
            previous = current;
            centre = Spd.exp(direction.times(step)).congruence(here.root);
        }
    }

    /** Barzilai and Borwein's step. The textbook step of 1 overshoots, and diverges on widely spread matrices. */
    private static double nextStep(double step, double[] previous, double[] current) {
        double[] change = Vectors.minus(previous, current);
        double estimate = step * Vectors.dot(previous, change) / Vectors.dot(change, change);
        return estimate > 0 ? Math.max(SHORTEST_STEP, Math.min(1, estimate)) : step;
    }
}
