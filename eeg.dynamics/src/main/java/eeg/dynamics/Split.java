package eeg.dynamics;

import eeg.api.data.Note;
import eeg.api.data.Trial;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import java.util.function.UnaryOperator;

/**
 * A matrix as the sum of three parts of its own shape and unit.
 *
 * @param lowRank what a few sources explain; of a trial, the event-related part
 * @param resting the part whose rows are nearly alike; zero except in the split of {@link LowRank}
 * @param sparse the few large entries, or Fourier coefficients, that fit neither
 * @param iterations how many the solver took
 * @param residual the norm of what the three parts leave, relative to that of the matrix
 */
public record Split(Matrix lowRank, Matrix resting, Matrix sparse, int iterations, double residual) {
    /** Whether the residual is at most 10⁻⁶. */
    public boolean converged() {
        return residual <= AlmSolver.TOLERANCE;
    }

    Split map(UnaryOperator<Matrix> change) {
        return new Split(change.apply(lowRank), change.apply(resting), change.apply(sparse), iterations, residual);
    }

    /** The trial with its data replaced by the low-rank part, and with a note if the split went wrong. */
    Trial keptOf(Trial trial, Stage stage) {
        Trial kept = trial.with(lowRank);
        if (!converged()) {
            kept = kept.noting(new Note(stage.id(), "the split of a trial did not converge; used its last estimate"));
        }
        if (lowRank.norm() == 0 && trial.data().norm() > 0) {
            kept = kept.noting(new Note(stage.id(), "nothing was left of a trial; larger parameter values keep more"));
        }
        return kept;
    }
}
