package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Optional;

/** Finds the weights of logistic regression, pulled towards zero or towards those of an earlier fit. */
final class LogisticSolver {
    private static final double TOLERANCE = 1e-7;
    private static final int ITERATIONS = 2000;

    private LogisticSolver() {}

    /** Minimizes {@code c Σ log loss + ½‖W‖²}. */
    static AffineMap fit(Features training, double[] trialWeights, double c, Context context) {
        Matrix none = Matrix.zeros(training.labels().classCount(), training.size());
        return solve(training, trialWeights, none, c, context);
    }

    /** Minimizes {@code c Σ log loss + ½‖W − W₀‖²}. That is a plain fit of W − W₀, on top of the logits of W₀. */
    static AffineMap fitNear(AffineMap prior, Features training, double[] trialWeights, double c, Context context) {
        AffineMap change =
                solve(training, trialWeights, prior.apply(training.matrix()).transpose(), c, context);
        return new AffineMap(prior.weights.plus(change.weights), Vectors.plus(prior.intercepts, change.intercepts));
    }

    private static AffineMap solve(
            Features training, double[] trialWeights, Matrix offsets, double c, Context context) {
        double[] mean = training.matrix().columnMeans();
        Matrix centred = PointClouds.less(training.matrix(), mean);
        // The best weights lie in the span of the trials, and finding it pays where that is far smaller.
        Optional<PrincipalAxes> span =
                training.dimension() > 2 * training.size() ? Optional.of(PrincipalAxes.of(centred)) : Optional.empty();
        LogLoss loss = new LogLoss(
                span.map(PrincipalAxes::coordinates).orElse(centred), training.labels(), trialWeights, offsets, c);
        Matrix best = loss.coefficients(Lbfgs.minimize(loss, loss.start(), TOLERANCE, ITERATIONS, context));
        Matrix found = best.columnRange(1, best.columns());
        Matrix weights = span.map(axes -> axes.expand(found)).orElse(found);
        return new AffineMap(weights, Vectors.minus(best.column(0), weights.times(mean)));
    }
}
