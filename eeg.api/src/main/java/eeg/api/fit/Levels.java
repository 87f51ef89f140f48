package eeg.api.fit;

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
record Levels(double[] deviations, double common) {
    /** An average reference leaves rounding errors in the mean, and their size means nothing. */
    private static final double LEAST_COMMON = 0.01;

    /** A trial is measured once, for all folds. */
    static Levels of(Trial trial) {
        return trial.memo().get(Levels.class, () -> measure(trial.data()));
    }

    private static Levels measure(Matrix data) {
        double[] deviations = new double[data.rows()];
        double[] centred = new double[data.columns()];
        double[] means = data.rowMeans();
        double power = 0;
        for (int c = 0; c < deviations.length; c++) {
            Arrays.fill(centred, -means[c]);
            data.addRowTo(c, 1, centred);
            double variance = Vectors.dot(centred, centred) / centred.length;
            deviations[c] = Math.sqrt(variance);
            power += variance / deviations.length;
        }
        double shared = Vectors.variance(data.columnMeans());
        double common = Math.sqrt(shared / Math.max(power - shared, LEAST_COMMON * LEAST_COMMON * shared));
        return new Levels(deviations, common > LEAST_COMMON ? common : LEAST_COMMON);
    }
}
