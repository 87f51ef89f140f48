package eeg.classify;

import eeg.api.stage.Context;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Solves a two-class support vector machine by sequential minimal optimization, with the second-order choice of pairs
 * of Fan, Chen and Lin 2005. docs/classifiers.md says why libsvm does not take its place.
 */
final class Smo {
    private static final double TOLERANCE = 1e-6;
    private static final int STEPS_PER_TRIAL = 5000;

    /** Stands in for a curvature that is not positive, as between equal trials or under an indefinite kernel. */
    private static final double LEAST_CURVATURE = 1e-12;

    /** Beyond this many kept kernel values (32 MB), further rows are computed whenever they are needed. */
    private static final int KEPT_VALUES = 1 << 22;

    private final IntFunction<double[]> kernel;
    private final double[] diagonal;
    private final double[] @Nullable [] kept;
    private int keptRows;

    /** Each trial's multiplier times its sign, which stays between its {@code lowest} and {@code highest}. */
    private final double[] coefficients;

    private final double[] lowest;
    private final double[] highest;

    /** Each trial's sign less its decision value: the intercept that would put it on its margin. */
    private final double[] wanted;

    /**
     * States the problem.
     *
     * @param kernel gives a trial's row of the kernel matrix
     * @param signs +1 or −1 for each trial; both must occur
     * @param costs the weight of each trial's hinge loss
     */
    Smo(IntFunction<double[]> kernel, double[] signs, double[] costs) {
        this.kernel = kernel;
        this.diagonal = new double[signs.length];
        this.kept = new double[signs.length][];
        this.coefficients = new double[signs.length];
        this.lowest = new double[signs.length];
        this.highest = new double[signs.length];
        this.wanted = signs.clone();
        Arrays.setAll(lowest, trial -> Math.min(0, signs[trial] * costs[trial]));
        Arrays.setAll(highest, trial -> Math.max(0, signs[trial] * costs[trial]));
        Arrays.setAll(diagonal, trial -> row(trial)[trial]);
    }

    /** A trial's weight in the decision value {@code Σ coefficientᵢ k(xᵢ, x) + intercept}, once solved. */
    double coefficient(int trial) {
        return coefficients[trial];
    }

    /** Finds the coefficients, and returns the intercept. */
    double solve(Context context) {
        long steps = (long) STEPS_PER_TRIAL * wanted.length;
        while (true) {
            int riser = -1;
            double top = Double.NEGATIVE_INFINITY;
            double bottom = Double.POSITIVE_INFINITY;
            for (int t = 0; t < wanted.length; t++) {
                if (wanted[t] > top && coefficients[t] < highest[t]) {
                    top = wanted[t];
                    riser = t;
                }
                if (wanted[t] < bottom && coefficients[t] > lowest[t]) {
                    bottom = wanted[t];
                }
            }
            boolean optimal = top - bottom < TOLERANCE;
            if (optimal || steps-- == 0) {
                if (!optimal) {
                    context.note("stopped short of the optimum; a smaller c converges sooner");
                }
                return (top + bottom) / 2;
            }
            exchange(riser);
        }
    }

    /** Raises one coefficient, and lowers by as much the one with which that gains most. */
    private void exchange(int riser) {
        double[] row = row(riser);
        int faller = -1;
        double bestGain = 0;
        double step = 0;
        for (int t = 0; t < wanted.length; t++) {
            double gap = wanted[riser] - wanted[t];
            if (gap > 0 && coefficients[t] > lowest[t]) {
                double curvature = Math.max(diagonal[riser] + diagonal[t] - 2 * row[t], LEAST_CURVATURE);
                if (gap * gap > bestGain * curvature) {
                    step = gap / curvature;
                    bestGain = gap * step;
                    faller = t;
                }
            }
        }
        double headroom = highest[riser] - coefficients[riser];
        double depth = coefficients[faller] - lowest[faller];
        step = Math.min(step, Math.min(headroom, depth));
        // A coefficient that reaches its bound must equal it exactly.
        coefficients[riser] = step == headroom ? highest[riser] : coefficients[riser] + step;
        coefficients[faller] = step == depth ? lowest[faller] : coefficients[faller] - step;
        Vectors.axpy(-step, row, wanted);
        Vectors.axpy(step, row(faller), wanted);
    }

    private double[] row(int trial) {
        double[] row = kept[trial];
        if (row == null) {
            row = kernel.apply(trial);
            if (keptRows < KEPT_VALUES / kept.length) {
                kept[trial] = row;
                keptRows++;
            }
        }
        return row;
    }
}
