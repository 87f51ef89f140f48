package eeg.spatial.covariance;

import eeg.api.stage.Parameter;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.Arrays;

/**
 * How much each sample of a trial counts in its covariance. The robust estimators weigh a sample down by its squared
 * Mahalanobis distance, and are scaled so that the median distance is that of Gaussian samples: power is kept.
 */
public enum Estimator {
    /** Every sample counts alike. */
    SAMPLE,
    /** Alike up to the distance within which 90 % of Gaussian samples lie, and by the inverse distance beyond it. */
    HUBER,
    /** By the inverse distance, so that only a sample's direction counts. */
    TYLER;

    public static final Parameter<Estimator> PARAMETER =
            Parameter.choice("estimator", SAMPLE, "Of a trial's covariance: huber and tyler weigh wild samples down");

    private static final int MOST_ITERATIONS = 30;
    private static final double TOLERANCE = 0.02;
    private static final double NORMAL_90_PERCENT = 1.2815515655446004;

    /** The signals, centred and weighted so that their Gram matrix over the number of samples is the estimate. */
    Matrix weigh(Matrix signals) {
        int samples = signals.columns();
        double[] roots = new double[samples];
        Arrays.fill(roots, 1);
        double[] before = new double[samples];
        for (int iteration = 0; ; iteration++) {
            double[][] rows = centred(signals, roots);
            Matrix weighted = scaleColumns(rows, roots);
            Matrix whitener = Spd.whitener(weighted.gram().times(1.0 / samples));
            double[] distances = squaredLengths(whitener.times(Matrix.adopt(rows)));
            int rank = whitener.rows();
            // With no more samples than directions, all lie at the same distance, so none can be recognized as wild.
            double scale = rank == 0 || rank >= samples - 1 ? 0 : Vectors.median(distances) / chiSquare(rank, 0);
            if (scale <= Eigen.RANK_TOLERANCE) {
                return weighted;
            }
            double knee = this == HUBER ? chiSquare(rank, NORMAL_90_PERCENT) : 0.01 * rank;
            boolean settled = true;
            for (int t = 0; t < samples; t++) {
                double distance = distances[t] / scale;
                settled &= Math.abs(distance - before[t]) <= TOLERANCE * (distance + rank);
                before[t] = distance;
                roots[t] = Math.sqrt(knee / Math.max(distance, knee));
            }
            if (settled || iteration == MOST_ITERATIONS) {
                return weighted.times(Math.sqrt(scale));
            }
        }
    }

    /** The quantile of χ² that matches a quantile of the standard normal, after Wilson and Hilferty. */
    private static double chiSquare(int freedom, double normal) {
        double variance = 2.0 / (9 * freedom);
        double root = 1 - variance + normal * Math.sqrt(variance);
        return freedom * root * root * root;
    }

    private static double[][] centred(Matrix signals, double[] weights) {
        double[] centre = signals.times(Vectors.scaled(weights, 1 / Vectors.sum(weights)));
        double[][] rows = signals.toArray();
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double mean = centre[i];
            for (int t = 0; t < row.length; t++) {
                row[t] -= mean;
            }
        }
        return rows;
    }

    private static Matrix scaleColumns(double[][] rows, double[] factors) {
        double[][] scaled = new double[rows.length][factors.length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double[] out = scaled[i];
            for (int t = 0; t < out.length; t++) {
                out[t] = row[t] * factors[t];
            }
        }
        return Matrix.adopt(scaled);
    }

    private static double[] squaredLengths(Matrix columns) {
        double[] sums = new double[columns.columns()];
        for (int i = 0; i < columns.rows(); i++) {
            double[] row = columns.row(i);
            for (int t = 0; t < sums.length; t++) {
                sums[t] += row[t] * row[t];
            }
        }
        return sums;
    }
}
