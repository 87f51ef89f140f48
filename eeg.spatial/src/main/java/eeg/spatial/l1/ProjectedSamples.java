package eeg.spatial.l1;

import eeg.math.Matrix;
import eeg.math.Vectors;
import eeg.spatial.filter.Samples;
import java.util.Arrays;
import java.util.List;

/**
 * One side of an L1 ratio under the current filter w: the projections wᵀX of its samples, their L1 norm, and the sum
 * of the samples signed by their projections.
 */
final class ProjectedSamples {
    /** A cache line holds eight samples of a channel, so picking out more than one in eight saves no traffic. */
    private static final int SPARSE = 8;

    private final List<Matrix> blocks;
    private final double weight;
    private final double[][] values;
    private final double[] signedSum;
    private final int[] flipped;

    // Reused by every iteration, because they are as long as the samples.
    private final double[][] slopes;
    private final double[] scratch;

    private double[] tried = {};
    private double norm;

    ProjectedSamples(Samples samples, double[] w) {
        blocks = samples.blocks();
        weight = samples.weight();
        values = new double[blocks.size()][];
        signedSum = new double[w.length];
        for (int b = 0; b < values.length; b++) {
            Matrix block = blocks.get(b);
            values[b] = block.transposeTimes(w);
            norm += weight * Vectors.sumAbs(values[b]);
            Vectors.axpy(weight, block.times(Vectors.signs(values[b])), signedSum);
        }
        flipped = new int[values[0].length];
        scratch = new double[flipped.length];
        slopes = new double[values.length][flipped.length];
    }

    /** ‖wᵀX‖₁. */
    double norm() {
        return norm;
    }

    /** The gradient of ln ‖wᵀX‖₁. */
    double[] gradient() {
        return Vectors.scaled(signedSum, 1 / norm);
    }

    /** The L1 norm under each candidate, from one pass over the samples. {@link #take} may follow. */
    double[] norms(Candidates candidates, boolean backward) {
        double[] steps = candidates.steps();
        double[] norms = new double[steps.length];
        for (int k = 0; k < values.length; k++) {
            int b = backward ? values.length - 1 - k : k;
            Arrays.fill(slopes[b], 0);
            candidates.direction().addTo(blocks.get(b), slopes[b]);
            double[] sums = Vectors.sumAbs(values[b], slopes[b], steps);
            for (int i = 0; i < steps.length; i++) {
                if (!candidates.correction(i).isZero()) {
                    System.arraycopy(values[b], 0, scratch, 0, scratch.length);
                    Vectors.axpy(steps[i], slopes[b], scratch);
                    candidates.correction(i).addTo(blocks.get(b), scratch);
                    sums[i] = Vectors.sumAbs(scratch);
                }
                norms[i] += weight * sums[i];
            }
        }
        tried = norms;
        return norms;
    }

    /** Moves to one of the candidates whose {@link #norms} were asked for last, multiplied by {@code scale}. */
    void take(Candidates candidates, int index, double scale) {
        double step = candidates.steps()[index];
        for (int b = 0; b < values.length; b++) {
            if (candidates.correction(index).isZero()) {
                advance(b, slopes[b], step, scale);
            } else {
                Arrays.fill(scratch, 0);
                Vectors.axpy(step, slopes[b], scratch);
                candidates.correction(index).addTo(blocks.get(b), scratch);
                advance(b, scratch, 1, scale);
            }
        }
        norm = scale * tried[index];
    }

    /** Moves one block's projections. Only the samples whose sign flips change the signed sum. */
    private void advance(int b, double[] change, double step, double scale) {
        double[] moved = values[b];
        Matrix block = blocks.get(b);
        int count = move(moved, change, step, scale, flipped);
        if (count * SPARSE > moved.length) {
            double[] changes = new double[moved.length];
            for (int k = 0; k < count; k++) {
                changes[flipped[k]] = moved[flipped[k]] < 0 ? -2 : 2;
            }
            Vectors.axpy(weight, block.times(changes), signedSum);
        } else {
            for (int k = 0; k < count; k++) {
                addColumn(block, flipped[k], moved[flipped[k]] < 0 ? -2 * weight : 2 * weight);
            }
        }
    }

    /** Replaces a by {@code scale·(a + step·d)}, lists the entries whose sign changed in {@code flipped}, and counts them. */
    static int move(double[] a, double[] d, double step, double scale, int[] flipped) {
        int count = 0;
        for (int i = 0; i < a.length; i++) {
            double next = scale * (a[i] + step * d[i]);
            // No branch, since flips cannot be predicted. Adding zero turns −0 into +0.
            long differing = Double.doubleToRawLongBits(next + 0.0) ^ Double.doubleToRawLongBits(a[i] + 0.0);
            flipped[count] = i;
            count += (int) (differing >>> 63);
            a[i] = next;
        }
        return count;
    }

    private void addColumn(Matrix block, int column, double factor) {
        for (int i = 0; i < signedSum.length; i++) {
            signedSum[i] += factor * block.get(i, column);
        }
    }
}
