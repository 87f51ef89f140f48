package eeg.math;

import java.util.function.DoubleUnaryOperator;

/**
 * Functions of a symmetric positive semidefinite matrix, through its eigenvalues.
 *
 * <p>Where a function is not finite at zero, eigenvalues are first raised to {@link Eigen#RANK_TOLERANCE} of the
 * largest, so a singular matrix gives a finite result in any unit. The zero matrix is then taken as that tolerance
 * times the identity.
 */
public final class Spd {
    private Spd() {}

    /** The function of the matrix, with its eigenvalues raised to the floor. */
    private static Matrix floored(Matrix a, DoubleUnaryOperator function) {
        Eigen eigen = Eigen.withAnySigns(a);
        double[] values = eigen.values();
        double floor = Eigen.RANK_TOLERANCE * (values.length > 0 && values[0] > 0 ? values[0] : 1);
        return eigen.compose(value -> function.applyAsDouble(Math.max(value, floor)));
    }

    /** The number of eigenvalues above {@link Eigen#RANK_TOLERANCE} of the largest. */
    public static int rank(Matrix a) {
        return Eigen.countAboveTolerance(Eigen.symmetricValues(a));
    }

    /** The inverse of the symmetric square root. */
    public static Matrix inverseSqrt(Matrix a) {
        return power(a, -0.5);
    }

    /** Any real power. */
    public static Matrix power(Matrix a, double exponent) {
        return exponent > 0
                ? Eigen.withAnySigns(a).compose(value -> StrictMath.pow(Math.max(value, 0), exponent))
                : floored(a, value -> StrictMath.pow(value, exponent));
    }

    /** The matrix logarithm. */
    public static Matrix log(Matrix a) {
        return floored(a, StrictMath::log);
    }

    /** The matrix exponential of any symmetric matrix. */
    public static Matrix exp(Matrix a) {
        return Eigen.withAnySigns(a).compose(StrictMath::exp);
    }

    /** A matrix W with WAWᵀ = I, with as many rows as A has rank: its eigenvectors, each over the root of its value. */
    public static Matrix whitener(Matrix a) {
        Eigen eigen = Eigen.symmetric(a);
        double[] values = eigen.values();
        double[] factors = new double[eigen.rank()];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = 1 / Math.sqrt(values[i]);
        }
        return eigen.vectors().rowRange(0, factors.length).scaleRows(factors);
    }
}
