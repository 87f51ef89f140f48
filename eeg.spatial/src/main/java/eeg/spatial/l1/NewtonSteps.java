package eeg.spatial.l1;

import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import eeg.spatial.filter.ScoredFilter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Climbs to a local maximum of {@code J(w) − γ‖w‖₁} by a line search along
 *
 * <pre>
 * K⁻¹·slope + β·(the last move)      K = J·ZZᵀ / wᵀZZᵀw
 * </pre>
 *
 * <p>K is the curvature that the denominator of J has for Gaussian samples. It undoes the likeness of neighbouring
 * channels, which holds {@link GradientSteps} back. Under the penalty a weight stops at zero, and leaves zero only if
 * its slope exceeds γ (Andrew and Gao 2007).
 *
 * <p>Learning the curvature by BFGS saves some iterations, but it magnifies rounding errors until a sparse filter
 * depends on the unit of the data.
 */
public record NewtonSteps(int iterations) implements Solver {
    /** Multiples of the Newton step. One pass over the samples tries them all. */
    private static final double[] STEPS = {1.0 / 27, 1.0 / 9, 1.0 / 3, 1, 3};

    /** If no step gains, all are shortened by this factor, which continues their series. */
    private static final double SHORTER = 1.0 / 243;

    private static final double SHORTEST = 1e-9;

    /** The ascent has converged when its last {@link #PATIENCE} iterations together gained under this share of J. */
    private static final double TOLERANCE = 5e-4;

    private static final int PATIENCE = 5;

    /** β. */
    private static final double MOMENTUM = 0.85;

    /** This times γ is added to the curvature, because a long step would cross many zeros and be cut short. */
    private static final double DAMPING = 50;

    /** This share of the mean curvature is added to it, so that data of reduced rank have an inverse. */
    private static final double RIDGE = 1e-9;

    @Override
    public ScoredFilter climb(Ascent ascent, List<ScoredFilter> earlier) {
        Matrix allowed = ascent.gamma() > 0 ? Matrix.identity(ascent.filter().length) : complement(earlier, ascent);
        double[] before = ascent.filter();
        while (ascent.hasGradient() && ascent.gainOfLast(PATIENCE) >= TOLERANCE * ascent.ratio()) {
            if (ascent.iterations() == iterations) {
                return ascent.result(false);
            }
            double[] slope = slope(ascent);
            double[] direction = newtonStep(ascent, slope, allowed);
            addMomentum(direction, before, ascent.filter(), slope);
            before = ascent.filter();
            if (!searchLine(ascent, direction)) {
                break;
            }
        }
        return ascent.result(true);
    }

    /** The steepest ascent of {@code J(w) − γ‖w‖₁/‖w‖₂} at the unit vector w. */
    private static double[] slope(Ascent ascent) {
        double[] w = ascent.filter();
        double gamma = ascent.gamma();
        double[] slope = Vectors.scaled(ascent.gradient(), ascent.ratio());
        Vectors.axpy(gamma * Vectors.sumAbs(w), w, slope);
        for (int j = 0; j < w.length; j++) {
            slope[j] -= w[j] == 0 ? Math.max(-gamma, Math.min(gamma, slope[j])) : Math.copySign(gamma, w[j]);
        }
        return slope;
    }

    /** K⁻¹·slope, within the span of the allowed rows. */
    private static double[] newtonStep(Ascent ascent, double[] slope, Matrix allowed) {
        if (ascent.gamma() == 0) {
            return solve(ascent, slope, allowed);
        }
        // Under a penalty each row is one channel. A weight may leave zero only in the direction of its slope.
        double[] w = ascent.filter();
        int[] moving = IntStream.range(0, w.length)
                .filter(j -> w[j] != 0 || slope[j] != 0)
                .toArray();
        double[] step = solve(ascent, slope, allowed.selectRows(moving));
        Arrays.setAll(step, j -> w[j] == 0 && step[j] * slope[j] <= 0 ? 0 : step[j]);
        return step;
    }

    /** Adds a share of the last move if that still leads uphill. It leaves alone the weights that are zero. */
    private static void addMomentum(double[] direction, double[] before, double[] w, double[] slope) {
        double[] move = new double[w.length];
        Arrays.setAll(move, j -> w[j] == 0 ? 0 : w[j] - before[j]);
        if (Vectors.dot(move, slope) > 0) {
            Vectors.axpy(MOMENTUM, move, direction);
        }
    }

    private static double[] solve(Ascent ascent, double[] slope, Matrix basis) {
        double[] w = ascent.filter();
        Matrix gram = ascent.denominator().gram();
        double meanPower = gram.trace() / gram.rows();
        double scale = ascent.ratio() / (Vectors.dot(w, gram.times(w)) + RIDGE * meanPower);
        Matrix k =
                gram.congruence(basis).times(scale).plusIdentity(DAMPING * ascent.gamma() + RIDGE * scale * meanPower);
        return basis.transposeTimes(Solve.lu(k, basis.times(slope)));
    }

    /** Takes the best of {@link #STEPS}, or of ever shorter ones. False if none gains anything. */
    private static boolean searchLine(Ascent ascent, double[] direction) {
        for (double[] steps = STEPS; steps[0] > SHORTEST; steps = Vectors.scaled(steps, SHORTER)) {
            if (ascent.takeBestStep(direction, steps, Math.ulp(ascent.ratio()))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Orthonormal rows that span what is orthogonal to the earlier filters, within the rank of the data. Weight outside
     * that rank, as after an average reference, would let a copy of an earlier filter pass for an orthogonal one.
     */
    private static Matrix complement(List<ScoredFilter> earlier, Ascent ascent) {
        Matrix y = ascent.numerator().gram();
        Matrix z = ascent.denominator().gram();
        Eigen eigen = Eigen.symmetric(y.times(z.trace()).plus(z.times(y.trace())));
        Matrix span = eigen.vectors().rowRange(0, eigen.rank());
        if (earlier.isEmpty()) {
            return span;
        }
        Matrix taken = Matrix.ofRows(earlier.stream().map(ScoredFilter::weights).toList())
                .timesTranspose(span);
        Matrix basis = Solve.orthonormalRows(Matrix.stack(List.of(taken, Matrix.identity(span.rows()))));
        return basis.rowRange(Math.min(earlier.size(), basis.rows()), basis.rows())
                .times(span);
    }
}
