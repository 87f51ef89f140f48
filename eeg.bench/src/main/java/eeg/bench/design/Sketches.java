package eeg.bench.design;

import eeg.api.audit.Design;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * 256 bits of each trial, which a copy shares and any other trial has at random. They are the signs of what linear
 * prediction leaves of the samples. So they ignore unit and offset, survive rounding and a little added noise, and are
 * not made alike by mains hum or an evoked response.
 */
public final class Sketches {
    private static final int BITS = 256;

    /** A sketch is held as so many numbers of 16 bits. Two trials are compared only if one of those is equal. */
    private static final int BANDS = 16;

    /** Copies differ in at most a tenth of the bits. Other trials differ in about 128, give or take 10. */
    private static final int MOST_DIFFERENT = 26;

    /** The order of the prediction, which is enough to remove two pure tones. */
    private static final int ORDER = 4;

    /** A trial that is too short or too flat for a sketch has this in its first band. */
    private static final int NONE = -1;

    private Sketches() {}

    /** A row for each trial. */
    public static Matrix of(Design design) {
        return design.memo().get(Sketches.class, () -> {
            Excerpts excerpts = Excerpts.of(design);
            double[][] rows = new double[design.trials().size()][];
            Arrays.setAll(rows, trial -> sketch(excerpts.of(trial)));
            return Matrix.adopt(rows);
        });
    }

    private static double[] sketch(double[][] trial) {
        List<double[]> live = new ArrayList<>();
        for (double[] row : trial) {
            double[] steps = Excerpts.steps(row);
            if (steps.length > 2 * ORDER && Vectors.sumAbs(steps) > 0) {
                live.add(steps);
            }
        }
        double[] bands = new double[BANDS];
        int share = live.isEmpty() ? BITS : (BITS + live.size() - 1) / live.size();
        if (live.isEmpty() || live.get(0).length < share + ORDER) {
            bands[0] = NONE;
            return bands;
        }
        // Neighbouring channels are alike, so each gives its bits from another stretch of time where there is room.
        int room = live.get(0).length - share - ORDER;
        int bit = 0;
        for (int c = 0; c < live.size(); c++) {
            int first = c * room / Math.max(1, live.size() - 1);
            double[] left = unpredicted(Arrays.copyOfRange(live.get(c), first, first + share + ORDER));
            for (int t = ORDER; t < left.length && bit < BITS; t++, bit++) {
                bands[bit % BANDS] = 2 * bands[bit % BANDS] + (left[t] > 0 ? 1 : 0);
            }
        }
        return bands;
    }

    /** The forward errors of linear prediction by Burg's method, in place. The first {@link #ORDER} are not valid. */
    private static double[] unpredicted(double[] forward) {
        double[] backward = forward.clone();
        for (int stage = 1; stage <= ORDER; stage++) {
            double product = 0;
            double power = Double.MIN_NORMAL;
            for (int t = stage; t < forward.length; t++) {
                product += forward[t] * backward[t - 1];
                power += forward[t] * forward[t] + backward[t - 1] * backward[t - 1];
            }
            double reflection = 2 * product / power;
            for (int t = forward.length - 1; t >= stage; t--) {
                backward[t] = backward[t - 1] - reflection * forward[t];
                forward[t] -= reflection * backward[t - 1];
            }
        }
        return forward;
    }

    /** For each row of sketches, the first row that it is a copy of, or else its own index. */
    public static int[] originals(Matrix sketches) {
        double[][] rows = sketches.toArray();
        int[] original = new int[rows.length];
        Map<Integer, List<Integer>> byBand = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            original[i] = i;
            for (int band = 0; band < BANDS && original[i] == i && rows[i][0] != NONE; band++) {
                List<Integer> alike =
                        byBand.computeIfAbsent((int) (rows[i][band] * BANDS + band), unused -> new ArrayList<>());
                for (int earlier : alike) {
                    if (original[i] == i && distance(rows[i], rows[earlier]) <= MOST_DIFFERENT) {
                        original[i] = original[earlier];
                    }
                }
                if (original[i] == i) {
                    alike.add(i);
                }
            }
        }
        return original;
    }

    private static int distance(double[] one, double[] other) {
        int bits = 0;
        for (int band = 0; band < BANDS; band++) {
            bits += Integer.bitCount((int) one[band] ^ (int) other[band]);
        }
        return bits;
    }
}
