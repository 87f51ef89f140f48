package eeg.dynamics;

import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.OptionalDouble;

/**
 * The inexact augmented Lagrange multiplier method for {@code min ‖A‖* + λ‖E‖₁ + β Σᵢ<ⱼ ‖Bᵢ − Bⱼ‖²} with {@code X = A +
 * B + E}, or for robust PCA, which has no B. X is scaled to unit norm, and {@code λ = weight / √max(rows, columns)}.
 *
 * <p>Each iteration minimizes the Lagrangian over E, B and A in turn, each in closed form, then moves the multipliers Y
 * along the residual and raises the penalty μ.
 */
final class AlmSolver {
    static final double TOLERANCE = 1e-6;

    private static final int MOST_ITERATIONS = 200;
    private static final double FIRST_PENALTY = 1.25;
    private static final double GROWTH = 1.5;

    /** The Gram matrix does not resolve singular values much below this share of the largest. */
    private static final double LEAST_THRESHOLD = 1e-7;

    private final double[][] x;
    private final double lambda;
    private final OptionalDouble beta;
    private final double[][] b;
    private final double[][] e;

    /** X − A + Y/μ, which is what E and B are asked to explain. */
    private final double[][] rest;

    private final double mostMu;
    private double mu;
    private Matrix a;

    private AlmSolver(Matrix unit, double weight, OptionalDouble beta) {
        this.x = unit.toArray();
        this.lambda = weight / Math.sqrt(Math.max(unit.rows(), unit.columns()));
        this.beta = beta;
        this.a = Matrix.zeros(unit.rows(), unit.columns());
        this.b = a.toArray();
        this.e = a.toArray();
        double spectralNorm = Math.sqrt(Eigen.symmetricValues(smallerGram(unit))[0]);
        this.mu = FIRST_PENALTY / spectralNorm;
        this.mostMu = mu / LEAST_THRESHOLD;
        double largest = 0;
        for (double[] row : x) {
            for (double value : row) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        // Y starts as the largest multiple of X that is feasible in the dual problem.
        this.rest = unit.times(1 + 1 / (mu * Math.max(spectralNorm, largest / lambda)))
                .toArray();
    }

    /** Splits a matrix, with a resting part if there is a β. */
    static Split split(Matrix matrix, double weight, OptionalDouble beta) {
        if (!matrix.isFinite()) {
            throw new IllegalArgumentException("the matrix holds NaN or infinity");
        }
        double norm = matrix.norm();
        if (norm == 0) {
            return new Split(matrix, matrix, matrix, 0, 0);
        }
        return new AlmSolver(matrix.times(1 / norm), weight, beta).solve().map(part -> part.times(norm));
    }

    private Split solve() {
        int iterations = 0;
        double residual;
        do {
            for (int i = 0; i < x.length; i++) {
                softThreshold(rest[i], b[i], lambda / mu, e[i]);
            }
            beta.ifPresent(this::updateResting);
            residual = updateLowRank();
            iterations++;
        } while (residual > TOLERANCE && iterations < MOST_ITERATIONS);
        return new Split(a, Matrix.adopt(b), Matrix.adopt(e), iterations, residual);
    }

    private static void softThreshold(double[] rest, double[] resting, double threshold, double[] sparse) {
        for (int t = 0; t < sparse.length; t++) {
            double value = rest[t] - resting[t];
            sparse[t] = value - Math.max(-threshold, Math.min(threshold, value));
        }
    }

    /** The mean row costs nothing, and each row's departure from it is shrunk. */
    private void updateResting(double stiffness) {
        double[] mean = new double[x[0].length];
        for (int i = 0; i < b.length; i++) {
            b[i] = Vectors.minus(rest[i], e[i]);
            Vectors.axpy(1.0 / b.length, b[i], mean);
        }
        double kept = mu / (mu + 2 * stiffness * b.length);
        for (int i = 0; i < b.length; i++) {
            b[i] = Vectors.scaled(b[i], kept);
            Vectors.axpy(1 - kept, mean, b[i]);
        }
    }

    /** Updates A, then Y and μ, and returns the norm of X − A − B − E. */
    private double updateLowRank() {
        double[][] target = a.toArray();
        for (int i = 0; i < x.length; i++) {
            Vectors.axpy(1, rest[i], target[i]);
            Vectors.axpy(-1, e[i], target[i]);
            Vectors.axpy(-1, b[i], target[i]);
        }
        a = shrinkSingularValues(Matrix.adopt(target), 1 / mu);
        double next = Math.min(GROWTH * mu, mostMu);
        double squares = 0;
        for (int i = 0; i < x.length; i++) {
            double[] lowRank = a.row(i);
            rest[i] = Vectors.minus(x[i], lowRank);
            double[] residual = Vectors.minus(rest[i], e[i]);
            squares += Vectors.squaredDistance(residual, b[i]);
            // Y + μ(X − A − B − E) is μ times what the shrinkage took off the target.
            Vectors.axpy(mu / next, target[i], rest[i]);
            Vectors.axpy(-mu / next, lowRank, rest[i]);
        }
        mu = next;
        return Math.sqrt(squares);
    }

    /** Lowers every singular value by the threshold, but not below 0. It needs only the smaller Gram matrix. */
    private static Matrix shrinkSingularValues(Matrix matrix, double threshold) {
        Matrix factor = Eigen.symmetric(smallerGram(matrix))
                .compose(square -> square > threshold * threshold ? 1 - threshold / Math.sqrt(square) : 0);
        return matrix.rows() <= matrix.columns() ? factor.times(matrix) : matrix.times(factor);
    }

    private static Matrix smallerGram(Matrix matrix) {
        return (matrix.rows() <= matrix.columns() ? matrix : matrix.transpose()).gram();
    }
}
