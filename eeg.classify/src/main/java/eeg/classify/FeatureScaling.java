package eeg.classify;

import eeg.api.stage.Context;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;

/** Centres each feature and multiplies it by its own factor, which is 0 for a constant feature. */
final class FeatureScaling implements FeatureTransform.Fitted {
    /** A spread under this share of a feature's size, or of the widest spread, is rounding error. */
    private static final double ROUNDING = 1e-12;

    private final double[] mean;
    private final double[] factors;

    FeatureScaling(double[] mean, double[] factors) {
        this.mean = mean;
        this.factors = factors;
    }

    /** The scaling that gives the columns zero mean and unit variance. */
    static FeatureScaling of(Matrix rows) {
        double[] mean = rows.columnMeans();
        double[] deviations = rootMeanSquares(PointClouds.less(rows, mean));
        double widest = deviations[Vectors.argMax(deviations)];
        double[] factors = new double[mean.length];
        for (int j = 0; j < factors.length; j++) {
            boolean varies = deviations[j] > ROUNDING * Math.max(Math.abs(mean[j]), widest);
            factors[j] = varies ? 1 / deviations[j] : 0;
        }
        return new FeatureScaling(mean, factors);
    }

    static FeatureScaling restore(State state) {
        return new FeatureScaling(state.vector("mean"), state.vector("scale"));
    }

    /** The root mean square of each column. */
    static double[] rootMeanSquares(Matrix rows) {
        double[] sums = new double[rows.columns()];
        for (int i = 0; i < rows.rows(); i++) {
            for (int j = 0; j < sums.length; j++) {
                sums[j] += rows.get(i, j) * rows.get(i, j);
            }
        }
        for (int j = 0; j < sums.length; j++) {
            sums[j] = Math.sqrt(sums[j] / rows.rows());
        }
        return sums;
    }

    /** This scaling, after telling the user if it drops a feature. */
    FeatureScaling noted(Context context) {
        for (double factor : factors) {
            if (factor == 0) {
                context.note("features that are constant in the training trials were left out");
                break;
            }
        }
        return this;
    }

    /** This scaling with each feature then divided by a positive number. */
    FeatureScaling over(double[] divisors) {
        double[] divided = factors.clone();
        for (int j = 0; j < divided.length; j++) {
            divided[j] /= divisors[j];
        }
        return new FeatureScaling(mean, divided);
    }

    @Override
    public double[] apply(double[] features) {
        double[] scaled = Vectors.minus(features, mean);
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] *= factors[j];
        }
        return scaled;
    }

    Matrix apply(Matrix rows) {
        double[][] scaled = new double[rows.rows()][];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = apply(rows.row(i));
        }
        return Matrix.adopt(scaled);
    }

    /** The map of raw features that equals this scaling followed by {@code weights · x + intercepts}. */
    AffineMap then(Matrix weights, double[] intercepts) {
        Matrix raw = weights.transpose().scaleRows(factors).transpose();
        return new AffineMap(raw, Vectors.minus(intercepts, raw.times(mean)));
    }

    @Override
    public State state() {
        return State.empty().with("mean", mean).with("scale", factors);
    }
}
