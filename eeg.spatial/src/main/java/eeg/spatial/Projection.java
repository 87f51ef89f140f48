package eeg.spatial;

import eeg.api.data.Trial;
import eeg.math.Kernels;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;

/**
 * One side of an L1 ratio under the current filter w: the projections wᵀX of its samples, their L1 norm, and the sum
 * of the samples signed by their projections.
 *
 * <p>The samples stay in the blocks they came in, such as trials, so a fold copies none, and the projections of a block
 * stay in the nearest cache while its channels stream by.
 */
final class Projection {
    /** Blocks of samples, a row for each channel, whose norm counts {@code weight} times. */
    record Samples(List<Matrix> blocks, double weight) {
        /** The samples of some trials, divided by their count. */
        static Samples perTrial(List<Trial> trials) {
            return new Samples(trials.stream().map(Trial::data).toList(), 1.0 / trials.size());
        }
    }

    /** A cache line holds eight samples of a channel, so picking out more than one in eight saves no traffic. */
    private static final int SPARSE = 8;

    private final List<Matrix> blocks;
    private final double weight;
    private final double[][] values;
    private final double[] signedSum;
    private final int[] flipped;
    private double norm;

    Projection(Samples samples, double[] w) {
        blocks = samples.blocks();
        weight = samples.weight();
        values = new double[blocks.size()][];
        signedSum = new double[w.length];
        int longest = 0;
        for (int b = 0; b < values.length; b++) {
            Matrix block = blocks.get(b);
            values[b] = block.transposeTimes(w);
            norm += weight * Kernels.sumAbs(values[b]);
            Vectors.axpy(weight, block.times(Kernels.signs(values[b])), signedSum);
            longest = Math.max(longest, block.columns());
        }
        flipped = new int[longest];
    }

    /** ‖wᵀX‖₁. */
    double norm() {
        return norm;
    }

    /** The gradient of ln ‖wᵀX‖₁. */
    double[] gradient() {
        return Vectors.scaled(signedSum, 1 / norm);
    }

    /** Filters that were tried, one of which may be taken. */
    interface Tried {
        /** The L1 norm under each. */
        double[] norms();

        /** Makes one of them, times {@code scale}, the current filter. */
        void take(int index, double scale);
    }

    /** Tries w + step·d for every step, in one pass over the samples. */
    Tried along(double[] d, double[] steps) {
        double[][] slopes = new double[values.length][];
        double[] norms = new double[steps.length];
        for (int b = 0; b < values.length; b++) {
            slopes[b] = blocks.get(b).transposeTimes(d);
            Vectors.axpy(weight, Kernels.sumAbs(values[b], slopes[b], steps), norms);
        }
        return new Tried() {
            @Override
            public double[] norms() {
                return norms;
            }

            @Override
            public void take(int index, double scale) {
                for (int b = 0; b < values.length; b++) {
                    advance(b, slopes[b], steps[index], scale);
                }
                norm = scale * norms[index];
            }
        };
    }

    /** Tries the filters in the rows of a matrix, in one pass over the samples. */
    Tried among(Matrix filters) {
        double[][] candidates = filters.toArray();
        double[][][] projected = new double[values.length][candidates.length][];
        double[] norms = new double[candidates.length];
        for (int b = 0; b < values.length; b++) {
            for (int i = 0; i < norms.length; i++) {
                projected[b][i] = blocks.get(b).transposeTimes(candidates[i]);
                norms[i] += weight * Kernels.sumAbs(projected[b][i]);
            }
        }
        return new Tried() {
            @Override
            public double[] norms() {
                return norms;
            }

            @Override
            public void take(int index, double scale) {
                for (int b = 0; b < values.length; b++) {
                    advance(b, Vectors.minus(projected[b][index], values[b]), 1, scale);
                }
                norm = scale * norms[index];
            }
        };
    }

    /** Moves one block's projections. Only the samples whose sign flips change the signed sum. */
    private void advance(int b, double[] slopes, double step, double scale) {
        double[] moved = values[b];
        Matrix block = blocks.get(b);
        int[] at = flipped.length == moved.length ? flipped : new int[moved.length];
        int count = Kernels.advance(moved, slopes, step, scale, at);
        if (count * SPARSE > moved.length) {
            double[] changes = new double[moved.length];
            for (int k = 0; k < count; k++) {
                changes[at[k]] = moved[at[k]] < 0 ? -2 : 2;
            }
            Vectors.axpy(weight, block.times(changes), signedSum);
        } else {
            for (int k = 0; k < count; k++) {
                addColumn(block, at[k], moved[at[k]] < 0 ? -2 * weight : 2 * weight);
            }
        }
    }

    private void addColumn(Matrix block, int column, double factor) {
        for (int i = 0; i < signedSum.length; i++) {
            signedSum[i] += factor * block.get(i, column);
        }
    }
}
