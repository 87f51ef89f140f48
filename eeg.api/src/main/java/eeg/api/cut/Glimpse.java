package eeg.api.cut;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;

/**
 * The little that {@link TrialNotes} needs of a trial's samples.
 *
 * @param fingerprint is the same for equal samples
 * @param swing how far the channels together move between two instants: a scale that ignores offsets
 * @param reach for each channel, how far it gets from its first sample, or enough of that to show that it is not flat
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
record Glimpse(long fingerprint, double swing, double[] reach) {
    private static final int INSTANTS = 8;

    /** A channel that has moved by this share of the swing is not followed further. */
    private static final double ALIVE = 1e-4;

    static Glimpse of(Trial trial) {
        return trial.memo().get(Glimpse.class, () -> of(trial.data()));
    }

    private static Glimpse of(Matrix data) {
        long fingerprint = 0;
        for (int part = 0; part < INSTANTS; part++) {
            int instant = part * data.columns() / INSTANTS;
            fingerprint = fingerprint * 0x9E3779B97F4A7C15L + Arrays.hashCode(data.column(instant));
        }
        double swing = Vectors.sumAbs(Vectors.minus(data.column(data.columns() / 2), data.column(0)));
        double[] reach = new double[data.rows()];
        for (int c = 0; c < reach.length; c++) {
            for (int t = 1; t < data.columns() && reach[c] <= ALIVE * swing; t++) {
                reach[c] = Math.max(reach[c], Math.abs(data.get(c, t) - data.get(c, 0)));
            }
        }
        return new Glimpse(fingerprint, swing, reach);
    }
}
