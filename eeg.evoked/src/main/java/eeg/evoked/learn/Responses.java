package eeg.evoked.learn;

import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Eigen;
import eeg.math.Matrix;

/** The response that the trials of a class have in common, and the filters that bring it out. */
public final class Responses {
    private Responses() {}

    /** The mean trial of a class. What is not locked to the event averages out. */
    public static Matrix mean(Trials trials, int classIndex) {
        return Matrix.mean(trials.ofClass(classIndex).stream().map(Trial::data).toList());
    }

    /**
     * The filters w in which a response has the largest share {@code wᵀSw / wᵀCw} of the power. They are fewer than asked
     * where C has a lower rank.
     *
     * @param response its covariance S
     * @param total the covariance C of the response and the noise together
     */
    public static Eigen filters(Matrix response, Matrix total, int count) {
        Eigen best = Eigen.generalizedEnds(response, total, count, 0);
        if (best.rank() == 0) {
            throw new InputException("the training trials are flat. Check the channels and the window.");
        }
        return best;
    }
}
