package eeg.spatial;

import eeg.api.data.Text;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One filter as a solver leaves it. The arrays are shared between fits, and never written to. */
@SuppressWarnings("ArrayRecordComponent")
record Found(double[] weights, double score, double[] history, boolean converged) {
    /** A filter that took no iterations. */
    static Found of(double[] weights, double score) {
        return new Found(weights, score, new double[0], true);
    }

    /** What is left of a vector outside the span of some orthonormal filters. */
    static double[] without(List<Found> orthonormal, double[] vector) {
        double[] rest = vector.clone();
        for (Found filter : orthonormal) {
            Vectors.axpy(-Vectors.dot(filter.weights, rest), filter.weights, rest);
        }
        return rest;
    }

    /** The number of directions that a covariance spans. */
    static int rank(Matrix covariance) {
        double[] values = Eigen.symmetricValues(covariance);
        return (int) Arrays.stream(values)
                .filter(value -> value > Eigen.RANK_TOLERANCE * values[0])
                .count();
    }

    /** The solutions of an eigenproblem, in its order. */
    static List<Found> all(Eigen eigen) {
        double[] values = eigen.values();
        List<Found> all = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            all.add(of(eigen.vectors().row(i), values[i]));
        }
        return all;
    }

    /** The first {@code count} of a list, or all that there are. */
    static List<Found> first(int count, List<Found> all) {
        return all.subList(0, Math.min(count, all.size()));
    }

    static Matrix weights(List<Found> filters) {
        return Matrix.ofRows(filters.stream().map(Found::weights).toList());
    }

    /** Says so if the data span fewer directions than there are channels, or give fewer filters than wanted. */
    static void noteLimits(int rank, int channels, int found, int wanted, Context context) {
        if (rank < channels) {
            context.note("the " + Text.count(channels, "channel") + " have rank " + rank
                    + "; the filters were found in that subspace");
        }
        if (found < wanted && found > 0) {
            context.note("the data allow only " + found + " of the " + wanted + " filters asked for");
        }
    }

    /** The filters under their names. Flat data have none, and get the mean of the channels. */
    static Filters toFilters(List<Found> filters, List<String> names, Matrix covariance, Context context) {
        if (filters.isEmpty()) {
            context.note("the training trials give nothing to learn from; the only filter is the mean of the channels");
            return Filters.of(Matrix.generate(1, covariance.rows(), (i, j) -> 1), covariance);
        }
        double[] scores = new double[filters.size()];
        List<double[]> histories = new ArrayList<>();
        boolean converged = true;
        for (int i = 0; i < scores.length; i++) {
            Found filter = filters.get(i);
            scores[i] = filter.score;
            converged &= filter.converged;
            if (filter.history.length > 0) {
                histories.add(filter.history);
            }
        }
        if (!converged) {
            context.note("a filter was still improving at the limit of iterations; its best value so far was used");
        }
        return Filters.of(weights(filters), covariance)
                .named(names)
                .withScores(scores)
                .withHistories(histories);
    }
}
