package eeg.spatial.l1;

import eeg.math.Matrix;
import java.util.Arrays;

/**
 * The filters that one iteration of an ascent tries: {@code w + step·d} for each step, and a correction to the few
 * weights that stop at zero. So one projection of the samples on d serves all steps.
 */
final class Candidates {
    /** A vector of weights without its zeros, whose channels a projection need not read. */
    static final class Weights {
        private final int[] channels;
        private final double[] values;

        Weights(double[] all) {
            int[] used = new int[all.length];
            double[] kept = new double[all.length];
            int count = 0;
            for (int j = 0; j < all.length; j++) {
                if (all[j] != 0) {
                    used[count] = j;
                    kept[count++] = all[j];
                }
            }
            channels = Arrays.copyOf(used, count);
            values = Arrays.copyOf(kept, count);
        }

        boolean isZero() {
            return channels.length == 0;
        }

        /** Adds the projections of a block's samples to the target. */
        void addTo(Matrix block, double[] target) {
            (channels.length == block.rows() ? block : block.selectRows(channels)).addRowsTo(values, target);
        }
    }

    private final double[] steps;
    private final Weights direction;
    private final double[][] filters;
    private final Weights[] corrections;

    /** With {@code stopAtZero}, a weight that would change its sign becomes zero. */
    Candidates(double[] w, double[] d, double[] steps, boolean stopAtZero) {
        this.steps = steps;
        this.direction = new Weights(d);
        this.filters = new double[steps.length][w.length];
        this.corrections = new Weights[steps.length];
        for (int i = 0; i < steps.length; i++) {
            double[] correction = new double[w.length];
            for (int j = 0; j < w.length; j++) {
                double straight = w[j] + steps[i] * d[j];
                filters[i][j] = stopAtZero && straight * w[j] < 0 ? 0 : straight;
                correction[j] = filters[i][j] - straight;
            }
            corrections[i] = new Weights(correction);
        }
    }

    double[] steps() {
        return steps;
    }

    Weights direction() {
        return direction;
    }

    double[] filter(int index) {
        return filters[index];
    }

    Weights correction(int index) {
        return corrections[index];
    }
}
