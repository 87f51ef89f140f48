package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import eeg.math.Solve;
import eeg.math.Spd;
import java.util.OptionalDouble;

/**
 * The covariance within the classes, shrunk toward its diagonal. It is held as {@code weight · RᵀR + ridge · I}, for
 * the residuals R of features scaled to unit variance within the classes, so no feature's unit matters.
 *
 * @param scaling from raw features to the scaled ones
 * @param means of each class, scaled
 */
record PooledCovariance(FeatureScaling scaling, Matrix means, Matrix residuals, double weight, double ridge) {
    /** Too small to change a regular covariance, and enough to make that of collinear features invertible. */
    private static final double LEAST_RIDGE = 1e-10;

    /** With more features than trials the ridge alone spans most directions, so it must be well above rounding. */
    private static final double LEAST_WIDE_RIDGE = 1e-6;

    /** A feature that varies only between the classes is taken to have this share of its spread within them. */
    private static final double LEAST_SPREAD = 1e-6;

    static PooledCovariance of(Features training, ShrinkageShare intensity, Context context) {
        Labels labels = training.labels();
        int freedom = Math.max(1, labels.size() - labels.classCount());
        FeatureScaling total = FeatureScaling.of(training.matrix()).noted(context);
        double[] spreads =
                FeatureScaling.rootMeanSquares(PointClouds.residuals(total.apply(training.matrix()), labels));
        for (int j = 0; j < spreads.length; j++) {
            spreads[j] = Math.max(spreads[j] * Math.sqrt((double) labels.size() / freedom), LEAST_SPREAD);
        }
        FeatureScaling scaling = total.over(spreads);
        Matrix scaled = scaling.apply(training.matrix());
        Matrix residuals = PointClouds.residuals(scaled, labels);

        boolean wide = training.dimension() > freedom;
        OptionalDouble asked = intensity.share();
        if (wide && asked.orElse(1) == 0) {
            context.note("too few trials for the covariance of so many features; used Ledoit-Wolf shrinkage");
            asked = OptionalDouble.empty();
        }
        double share = asked.isPresent() ? asked.getAsDouble() : Shrinkage.ledoitWolf(residuals.transpose());
        double ridge = Math.max(share, wide ? LEAST_WIDE_RIDGE : LEAST_RIDGE);
        return new PooledCovariance(
                scaling, PointClouds.classMeans(scaled, labels), residuals, (1 - share) / freedom, ridge);
    }

    /** Each row times the inverse covariance, by a system of the features or of the trials, whichever are fewer. */
    Matrix solve(Matrix rows) {
        if (residuals.columns() <= residuals.rows()) {
            return Solve.lu(regularized(residuals.transpose()), rows.transpose())
                    .transpose();
        }
        // The Woodbury identity.
        Matrix mix = Solve.lu(regularized(residuals), residuals.timesTranspose(rows));
        return rows.minus(mix.transposeTimes(residuals).times(weight)).times(1 / ridge);
    }

    /**
     * A map under which this covariance is the identity. It covers only the span of the training trials: whatever lies
     * outside is equally far from all of them.
     */
    AffineMap whitening(Matrix training) {
        PrincipalAxes span = PrincipalAxes.of(scaling.apply(training));
        if (span.rank() == 0) {
            return new AffineMap(Matrix.zeros(1, training.columns()), new double[1]);
        }
        Matrix axes = span.expand(Matrix.identity(span.rank()));
        Matrix whitener = Spd.inverseSqrt(regularized(axes.timesTranspose(residuals)));
        return scaling.then(whitener.times(axes), new double[span.rank()]);
    }

    private Matrix regularized(Matrix rows) {
        return rows.gram().times(weight).plusIdentity(ridge);
    }
}
