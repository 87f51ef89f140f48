package eeg.spatial.l1;

import eeg.math.Matrix;
import java.util.Arrays;

/**
 * The filters that one iteration of an ascent tries: {@code w + step·d} for each step, and a correction to the few
 * weights that thresholding stops at zero. So one projection of the samples on d serves all steps.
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

    /** The filters {@code w + step·gradient}, each soft-thresholded by {@code step·gamma}. */
    Candidates(double[] w, double[] gradient, double[] steps, double gamma) {
        double[] d = new double[w.length];
        for (int j = 0; j < d.length; j++) {
            d[j] = w[j] == 0 ? softThreshold(gradient[j], gamma) : gradient[j] - Math.copySign(gamma, w[j]);
        }
        this.steps = steps;
        this.direction = new Weights(d);
        this.filters = new double[steps.length][w.length];
        this.corrections = new Weights[steps.length];
        for (int i = 0; i < steps.length; i++) {
            double[] correction = new double[w.length];
            for (int j = 0; j < w.length; j++) {
                double straight = w[j] + steps[i] * d[j];
                boolean crosses = gamma > 0 && straight * w[j] < 0;
                filters[i][j] = crosses ? softThreshold(w[j] + steps[i] * gradient[j], steps[i] * gamma) : straight;
                correction[j] = filters[i][j] - straight;
            }
            corrections[i] = new Weights(correction);
        }
    }

    private static double softThreshold(double value, double threshold) {
        return Math.abs(value) <= threshold ? 0 : value - Math.copySign(threshold, value);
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
