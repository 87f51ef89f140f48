package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;

/** Squared distances between trials. */
final class Distances {
    private Distances() {}

    /** Whether the features are distances to the training trials already. */
    static boolean areGiven(Features training) {
        boolean given = training.kind() == Features.Kind.DISTANCES;
        if (given && training.dimension() != training.size()) {
            throw new InputException("got " + Text.count(training.dimension(), "distance") + " for each of "
                    + Text.count(training.size(), "training trial") + ". There must be one to every training trial.");
        }
        return given;
    }

    /** The squared distance between each two rows. */
    static Matrix among(Matrix points) {
        Matrix gram = points.gram();
        double[] squares = gram.diagonal();
        return Matrix.generate(
                gram.rows(), gram.rows(), (i, j) -> Math.max(0, squares[i] + squares[j] - 2 * gram.get(i, j)));
    }

    /** The median of the positive entries, which a few outlying trials do not move; 1 if there is none. */
    static double typical(Matrix distances) {
        double[] positive =
                Arrays.stream(distances.flatten()).filter(d -> d > 0).toArray();
        return positive.length == 0 ? 1 : Vectors.median(positive);
    }
}
