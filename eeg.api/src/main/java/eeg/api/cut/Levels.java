package eeg.api.cut;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;

/**
 * How large the signal of one trial is.
 *
 * @param deviations the standard deviation of each channel
 * @param common that of the channels' mean, against that of what it leaves of them. It changes with the reference
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Levels(double[] deviations, double common) {
    /** An average reference leaves rounding errors in the mean, and their size means nothing. */
    private static final double LEAST_COMMON = 0.01;

    /** A trial is measured once, for all folds. */
    public static Levels of(Trial trial) {
        return trial.memo().get(Levels.class, () -> measure(trial.data()));
    }

    /** As {@link #of}, to rounding, for a trial whose covariance is needed anyway. */
    static Levels fromCovariance(Trial trial) {
        return trial.memo().get(Levels.class, () -> {
            Matrix mean = Matrix.generate(1, trial.channels(), (i, c) -> 1.0 / trial.channels());
            return ofVariances(
                    trial.variances(),
                    trial.project(trial.layout().select(0), mean).variances()[0]);
        });
    }

    private static Levels measure(Matrix data) {
        double[] variances = new double[data.rows()];
        double[] centred = new double[data.columns()];
        double[] means = data.rowMeans();
        for (int c = 0; c < variances.length; c++) {
            Arrays.fill(centred, -means[c]);
            data.addRowTo(c, 1, centred);
            variances[c] = Vectors.dot(centred, centred) / centred.length;
        }
        return ofVariances(variances, Vectors.variance(data.columnMeans()));
    }

    /** From the variance of each channel, and that of their mean. */
    private static Levels ofVariances(double[] variances, double shared) {
        double[] deviations = new double[variances.length];
        double power = 0;
        for (int c = 0; c < deviations.length; c++) {
            deviations[c] = Math.sqrt(variances[c]);
            power += variances[c] / deviations.length;
        }
        double common = Math.sqrt(shared / Math.max(power - shared, LEAST_COMMON * LEAST_COMMON * shared));
        return new Levels(deviations, common > LEAST_COMMON ? common : LEAST_COMMON);
    }
}
