package eeg.dynamics;

import eeg.api.stage.State;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Turns a subspace into a vector that does not depend on the basis it is given in. A basis is the orthonormal rows of a
 * matrix Qᵀ.
 *
 * <p>In a small space the vector is the projector QQᵀ. In a large one it is QQᵀU, for a basis U of the subspace that is
 * nearest to the training subspaces: the basis of Q's span that is aligned with U. That is no larger than Q.
 *
 * @param reference Uᵀ, or no rows for the whole projector
 */
record SubspaceEmbedding(Matrix reference) {
    /** Up to here, the projectors of 280 trials take under 20 MB. */
    private static final int SMALL_SPACE = 128;

    private static final int REFINEMENTS = 8;

    static SubspaceEmbedding of(List<Matrix> bases) {
        Matrix reference = bases.get(0);
        for (Matrix basis : bases) {
            reference = basis.rows() > reference.rows() ? basis : reference;
        }
        if (reference.columns() <= SMALL_SPACE || reference.rows() == 0) {
            return new SubspaceEmbedding(Matrix.zeros(0, 0));
        }
        // Subspace iteration on the sum of the projectors, which is never formed.
        Matrix all = Matrix.stack(bases);
        for (int i = 0; i < REFINEMENTS; i++) {
            reference = Solve.orthonormalRows(reference.timesTranspose(all).times(all));
        }
        // Ritz vectors depend only on the subspace, apart from their signs, and those do not affect the split.
        Matrix ritz =
                Eigen.symmetric(reference.timesTranspose(all).gram()).vectors().times(reference);
        return new SubspaceEmbedding(Matrix.ofRows(
                Arrays.stream(ritz.toArray()).map(Vectors::withFixedSign).toList()));
    }

    /** The embedding of a {@link #state()}. */
    static SubspaceEmbedding restore(State state) {
        return new SubspaceEmbedding(state.allArrays().getOrDefault("reference", Matrix.zeros(0, 0)));
    }

    State state() {
        return reference.rows() == 0 ? State.empty() : State.empty().with("reference", reference);
    }

    double[] apply(Matrix basis) {
        if (reference.rows() > 0) {
            return reference.timesTranspose(basis).times(basis).flatten();
        }
        // One triangle, weighted so that distances are those of the whole projector.
        Matrix projector = basis.transpose().gram();
        int size = projector.rows();
        double[] entries = new double[size * (size + 1) / 2];
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                entries[next++] = projector.get(i, j) * (i == j ? 1 : Math.sqrt(2));
            }
        }
        return entries;
    }
}
