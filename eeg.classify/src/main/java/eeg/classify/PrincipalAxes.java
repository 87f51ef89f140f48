package eeg.classify;

import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Spd;

/**
 * The principal axes of centred points, as far as their rank goes. They come from the smaller of the two Gram matrices,
 * so thousands of features cost little when the trials are few.
 *
 * @param coordinates of each point on the axes, widest axis first
 * @param mix each axis as a combination of the rows of {@code source}, which saves forming the axes themselves
 */
record PrincipalAxes(Matrix coordinates, Matrix mix, Matrix source) {
    static PrincipalAxes of(Matrix centred) {
        if (centred.columns() <= centred.rows()) {
            Eigen eigen = Eigen.symmetric(centred.transpose().gram());
            Matrix axes = eigen.vectors().rowRange(0, eigen.rank());
            return new PrincipalAxes(centred.timesTranspose(axes), Matrix.identity(axes.rows()), axes);
        }
        Matrix gram = centred.gram();
        Matrix mix = Spd.whitener(gram);
        return new PrincipalAxes(gram.timesTranspose(mix), mix, centred);
    }

    int rank() {
        return coordinates.columns();
    }

    /** Weights on the axes, a row each, as weights on the features. */
    Matrix expand(Matrix weights) {
        return weights.times(mix).times(source);
    }
}
