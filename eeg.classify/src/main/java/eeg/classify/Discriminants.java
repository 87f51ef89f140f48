package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.Arrays;

/** The directions that separate the class means. Their number is that of the classes less one. */
final class Discriminants {
    private Discriminants() {}

    /**
     * Orthonormal rows that span the class means of centred, whitened points. They follow the order of the classes:
     * with more features than trials all discriminant eigenvalues are equal, and eigenvectors would be arbitrary.
     */
    static Matrix of(Matrix whitened, Labels labels) {
        Matrix basis = Solve.orthonormalRows(PointClouds.classMeans(whitened, labels));
        return basis.rowRange(0, Math.min(basis.rows(), labels.classCount() - 1));
    }

    /** Ye's uncorrelated discriminants, a row each: their outputs have the identity as their total covariance. */
    static Matrix uncorrelated(Features training) {
        PrincipalAxes span = PrincipalAxes.of(
                PointClouds.less(training.matrix(), training.matrix().columnMeans()));
        double[] factors = Arrays.stream(FeatureScaling.rootMeanSquares(span.coordinates()))
                .map(spread -> 1 / spread)
                .toArray();
        Matrix whitener = Matrix.diagonal(factors);
        return span.expand(
                of(span.coordinates().times(whitener), training.labels()).times(whitener));
    }

    /** The projection of centred features on the rows; a single constant output where there is no row. */
    static AffineMap projection(Matrix rows, Features training, Context context) {
        if (rows.rows() < training.labels().classCount() - 1) {
            context.note("the class means span fewer than classes - 1 directions; kept those there are");
        }
        Matrix weights = rows.rows() == 0 ? Matrix.zeros(1, training.dimension()) : rows;
        return new AffineMap(
                weights, Vectors.scaled(weights.times(training.matrix().columnMeans()), -1));
    }
}
