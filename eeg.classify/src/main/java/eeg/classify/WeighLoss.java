package eeg.classify;

import eeg.api.data.Labels;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The objective of {@link Weigh}: the balanced log loss, and Gaussian priors. Its variables are the logarithm of each
 * set's weight, then for each class an intercept and the weights of the further features.
 */
final class WeighLoss implements Lbfgs.Objective {
    // Standard deviations of the priors, for scores with a mean square of 1. They matter only where trials are few.
    private static final double LOG_TRUST_SPREAD = 1.5;
    private static final double INTERCEPT_SPREAD = 2;

    /** A class without a score has only its intercept to stand against the best of the others. */
    private static final double SILENT_INTERCEPT_SPREAD = 20;

    private final List<Matrix> scores;
    private final Matrix design;
    private final Labels labels;
    private final double[] trialWeights;
    private final double[] precisions;

    /**
     * States the problem.
     *
     * @param scores each set: a row for each trial, a column for each class
     * @param further a row for each trial
     * @param silent for each class, whether it has no score
     */
    WeighLoss(List<Matrix> scores, Matrix further, Labels labels, List<Boolean> silent, double c) {
        this.scores = scores;
        this.design = Matrix.join(List.of(Matrix.generate(labels.size(), 1, (i, j) -> 1), further));
        this.labels = labels;
        this.trialWeights = ClassWeights.balanced(labels);
        this.precisions = new double[scores.size() + labels.classCount() * design.columns()];
        Arrays.fill(precisions, 1 / c);
        Arrays.fill(precisions, 0, scores.size(), 1 / (LOG_TRUST_SPREAD * LOG_TRUST_SPREAD));
        for (int k = 0; k < labels.classCount(); k++) {
            double spread = silent.get(k) ? SILENT_INTERCEPT_SPREAD : INTERCEPT_SPREAD;
            precisions[scores.size() + k * design.columns()] = 1 / (spread * spread);
        }
    }

    double[] start() {
        return new double[precisions.length];
    }

    /** The weight of each set. */
    double[] trust(double[] variables) {
        return Arrays.stream(variables, 0, scores.size()).map(StrictMath::exp).toArray();
    }

    /** A row for each class: its intercept, then its weights of the further features. */
    Matrix coefficients(double[] variables) {
        return Matrix.reshape(
                Arrays.copyOfRange(variables, scores.size(), variables.length), labels.classCount(), design.columns());
    }

    @Override
    public double at(double[] variables, double[] gradient) {
        double[] trust = trust(variables);
        Matrix logits = Matrix.weightedSum(scores, trust).plus(design.timesTranspose(coefficients(variables)));
        if (!logits.isFinite()) {
            return Double.POSITIVE_INFINITY;
        }
        double value = 0;
        double[][] errors = new double[labels.size()][];
        for (int i = 0; i < errors.length; i++) {
            double[] row = logits.row(i);
            double[] probabilities = Softmax.of(row);
            int best = Vectors.argMax(row);
            // The best class's probability cannot round to 0, so the loss is taken through it.
            value += trialWeights[i] * (row[best] - row[labels.get(i)] - StrictMath.log(probabilities[best]));
            probabilities[labels.get(i)] -= 1;
            errors[i] = Vectors.scaled(probabilities, trialWeights[i]);
        }
        Matrix error = Matrix.adopt(errors);
        for (int m = 0; m < trust.length; m++) {
            gradient[m] = trust[m] * Vectors.dot(error.flatten(), scores.get(m).flatten());
        }
        double[] slopes = error.transposeTimes(design).flatten();
        System.arraycopy(slopes, 0, gradient, trust.length, slopes.length);
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] += precisions[j] * variables[j];
            value += precisions[j] * variables[j] * variables[j] / 2;
        }
        return value;
    }
}
