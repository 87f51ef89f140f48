package eeg.classify;

import eeg.api.data.Labels;
import eeg.math.Matrix;
import java.util.List;

/**
 * The objective of logistic regression. Its variables are one row of intercept and weights for each contrast between
 * the classes, scaled so that the curvature is about the same in all of them.
 */
final class LogLoss implements Lbfgs.Objective {
    /** The usual p(1 − p) of a trial near the optimum. It only steers the scaling, not the result. */
    private static final double CURVATURE = 0.1;

    private final Labels labels;
    private final double[] trialWeights;
    private final Matrix contrasts;
    private final double[] scales;
    private final double[] penalties;

    /** What is added to the logits: a row for each class, and a column for each trial. */
    private final Matrix offsets;

    /** A row for the intercept and each feature, scaled, and a column for each trial. */
    private final Matrix design;

    LogLoss(Matrix centred, Labels labels, double[] trialWeights, Matrix offsets, double c) {
        Matrix rows = Matrix.join(List.of(Matrix.generate(centred.rows(), 1, (i, j) -> 1), centred));
        this.labels = labels;
        this.offsets = offsets;
        this.trialWeights = trialWeights;
        this.contrasts = contrasts(labels.classCount());
        this.scales = FeatureScaling.rootMeanSquares(rows);
        this.penalties = new double[scales.length];
        for (int j = 0; j < scales.length; j++) {
            double penalty = j == 0 ? 0 : 1 / c;
            scales[j] = 1 / Math.sqrt(penalty + CURVATURE * rows.rows() * scales[j] * scales[j]);
            penalties[j] = penalty * scales[j] * scales[j];
        }
        this.design = rows.transpose().scaleRows(scales);
    }

    /**
     * A row for each class. Logits matter only up to a constant, so orthonormal (Helmert) contrasts lose nothing and
     * keep the penalty. Two classes have one weight vector for the log odds, as in scikit-learn.
     */
    private static Matrix contrasts(int classes) {
        if (classes == 2) {
            return Matrix.of(new double[][] {{-0.5}, {0.5}});
        }
        return Matrix.generate(
                classes, classes - 1, (i, j) -> (i <= j ? 1 : i == j + 1 ? -i : 0) / Math.sqrt((j + 1.0) * (j + 2)));
    }

    double[] start() {
        return new double[contrasts.columns() * scales.length];
    }

    /** A row for each class: its intercept, then its weights. */
    Matrix coefficients(double[] variables) {
        int width = scales.length;
        return contrasts.times(
                Matrix.generate(contrasts.columns(), width, (i, j) -> variables[i * width + j] * scales[j]));
    }

    @Override
    public double at(double[] variables, double[] gradient) {
        Matrix rows = Matrix.reshape(variables, contrasts.columns(), scales.length);
        double[][] errors = contrasts.times(rows.times(design)).plus(offsets).toArray();
        double value = 0;
        for (int trial = 0; trial < labels.size(); trial++) {
            value += logitsToErrors(errors, trial);
        }
        double[] slopes = contrasts
                .transposeTimes(Matrix.adopt(errors))
                .timesTranspose(design)
                .flatten();
        for (int i = 0; i < gradient.length; i++) {
            double pull = penalties[i % scales.length] * variables[i];
            gradient[i] = slopes[i] + pull;
            value += pull * variables[i] / 2;
        }
        return value;
    }

    /** Replaces a trial's logits by its probabilities less the truth, and returns its loss. Both are weighted. */
    private double logitsToErrors(double[][] table, int trial) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double[] row : table) {
            largest = Math.max(largest, row[trial]);
        }
        double[] own = table[labels.get(trial)];
        double shortfall = largest - own[trial];
        double sum = 0;
        for (double[] row : table) {
            row[trial] = StrictMath.exp(row[trial] - largest);
            sum += row[trial];
        }
        for (double[] row : table) {
            row[trial] /= sum;
        }
        own[trial] -= 1;
        for (double[] row : table) {
            row[trial] *= trialWeights[trial];
        }
        return trialWeights[trial] * (shortfall + StrictMath.log(sum));
    }
}
