package eeg.spatial;

import eeg.math.Vectors;

/** Logarithms of powers and amplitudes that stay finite on flat rows. */
final class FlooredLogs {
    private FlooredLogs() {}

    /** The log of each value, raised first to a share of the largest, or of 1 if all are zero. */
    static double[] floored(double[] values, double share) {
        double largest = values[Vectors.argMax(values)];
        double floor = Math.max(Double.MIN_NORMAL, share * (largest > 0 ? largest : 1));
        double[] logs = new double[values.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = StrictMath.log(Math.max(values[i], floor));
        }
        return logs;
    }
}
