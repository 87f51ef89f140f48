package eeg.preprocess;

import eeg.math.Matrix;
import eeg.math.Spd;
import eeg.math.Svd;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * Symmetric FastICA with the contrast √(1 + u²), which has the shape of the usual log cosh but needs no exponential.
 *
 * @param unmixing a row for each component, which it gives with unit variance
 * @param patterns a row for each component: how it shows at each channel
 * @param converged whether every component had stopped turning
 */
record FastIca(Matrix unmixing, Matrix patterns, boolean converged) {
    static final int MOST_ITERATIONS = 100;

    /** One less the cosine of the angle by which a component turns in one step. */
    private static final double TOLERANCE = 1e-4;

    /**
     * How much of its old direction a component keeps. The plain step divides by a component's distance from Gaussian,
     * so nearly Gaussian ones would jump about for ever, and rounding errors would decide where they end.
     */
    private static final double DAMPING = 0.02;

    /** Unmixes the strongest principal components of centred signals, or gives nothing if they are all zero. */
    static Optional<FastIca> of(Matrix signals, int most) {
        Matrix covariance = signals.gram().times(1.0 / signals.columns());
        if (!(covariance.trace() > 0)) {
            return Optional.empty();
        }
        Matrix principal = Spd.whitener(covariance);
        Matrix whitener = principal.rowRange(0, Math.min(most, principal.rows()));
        Matrix white = whitener.times(signals);
        // Starting at the principal components needs no seed, and does not depend on the order of the channels.
        Matrix rotation = Matrix.identity(white.rows());
        boolean converged = false;
        for (int i = 0; i < MOST_ITERATIONS && !converged; i++) {
            Matrix next = step(rotation, white);
            converged = Arrays.stream(next.timesTranspose(rotation).diagonal())
                    .allMatch(cosine -> 1 - Math.abs(cosine) < TOLERANCE);
            rotation = next;
        }
        Matrix unmixing = rotation.times(whitener);
        return Optional.of(new FastIca(unmixing, unmixing.times(covariance), converged));
    }

    /** w ← E[z·g(wᵀz)] − E[g′(wᵀz)]·w for every row, damped, and then the nearest rotation. */
    private static Matrix step(Matrix rotation, Matrix white) {
        double[][] sources = rotation.times(white).toArray();
        double[] slopes = new double[sources.length];
        double[] factors = new double[white.columns()];
        for (int i = 0; i < sources.length; i++) {
            slopes[i] = squash(sources[i], factors);
        }
        Matrix moved = Matrix.adopt(sources).timesTranspose(white).minus(rotation.scaleRows(slopes));
        double[] signs = Vectors.signs(moved.timesTranspose(rotation).diagonal());
        Svd svd = Svd.of(moved.scaleRows(signs).plus(rotation.times(DAMPING * white.columns())));
        return svd.left().transposeTimes(svd.right());
    }

    /** Replaces each u by g(u) = u / √(1 + u²), and returns the sum of g′(u). */
    private static double squash(double[] values, double[] scratch) {
        for (int t = 0; t < values.length; t++) {
            double factor = 1 / Math.sqrt(1 + values[t] * values[t]);
            values[t] *= factor;
            scratch[t] = factor * factor * factor;
        }
        return Vectors.sum(scratch);
    }
}
