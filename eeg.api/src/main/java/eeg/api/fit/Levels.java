package eeg.api.fit;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.math.Vectors;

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
        double[] sum = new double[data.columns()];
        double power = 0;
        for (int c = 0; c < deviations.length; c++) {
            double[] row = data.row(c);
            double variance = variance(row);
            deviations[c] = Math.sqrt(variance);
            power += variance / deviations.length;
            Vectors.axpy(1.0 / deviations.length, row, sum);
        }
        double shared = variance(sum);
        double common = Math.sqrt(shared / Math.max(power - shared, LEAST_COMMON * LEAST_COMMON * shared));
        return new Levels(deviations, common > LEAST_COMMON ? common : LEAST_COMMON);
    }

    private static double variance(double[] x) {
        double[] centred = Vectors.centred(x);
        return Vectors.dot(centred, centred) / x.length;
    }
}
