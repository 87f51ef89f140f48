package eeg.spatial.filter;

import eeg.math.Eigen;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * One spatial filter from a solver. Its arrays are shared between fits, so never write to them.
 *
 * @param weights one for each channel
 * @param score the value of the method's criterion
 * @param history the score at the start and after each iteration; empty if the solver does not iterate
 * @param converged false if the solver ran out of iterations
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScoredFilter(double[] weights, double score, double[] history, boolean converged) {
    /** A filter that took no iterations. */
    public static ScoredFilter of(double[] weights, double score) {
        return new ScoredFilter(weights, score, new double[0], true);
    }

    /** The solutions of an eigenproblem in its order, each scored by its eigenvalue. */
    public static List<ScoredFilter> all(Eigen eigen) {
        double[] values = eigen.values();
        List<ScoredFilter> all = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            all.add(of(eigen.vectors().row(i), values[i]));
        }
        return all;
    }

    /** The first {@code count} of a list, or all if there are fewer. */
    public static List<ScoredFilter> first(int count, List<ScoredFilter> all) {
        return all.subList(0, Math.min(count, all.size()));
    }

    /** The part of a vector that is orthogonal to some orthonormal filters. */
    public static double[] orthogonalTo(List<ScoredFilter> orthonormal, double[] vector) {
        double[] rest = vector.clone();
        for (ScoredFilter filter : orthonormal) {
            Vectors.axpy(-Vectors.dot(filter.weights, rest), filter.weights, rest);
        }
        return rest;
    }
}
