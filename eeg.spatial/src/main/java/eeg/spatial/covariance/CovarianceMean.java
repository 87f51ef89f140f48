package eeg.spatial.covariance;

import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Riemann;
import java.util.List;

/** How the covariances of many trials become one. */
public enum CovarianceMean {
    ARITHMETIC,
    RIEMANN,
    MEDIAN;

    /** The error allowed, as a share of the trials' spread. Sampling error is larger below 10,000 trials. */
    private static final double TOLERANCE = 0.01;

    /** The centre of the covariances. For the arithmetic mean its list of logarithms is empty. */
    public Riemann.Centre of(List<Matrix> covariances, Context context) {
        Riemann.Centre centre = switch (this) {
            case ARITHMETIC -> new Riemann.Centre(Matrix.mean(covariances), List.of(), 0, true);
            case RIEMANN -> Riemann.mean(covariances, TOLERANCE);
            case MEDIAN -> Riemann.median(covariances, TOLERANCE);
        };
        if (!centre.converged()) {
            context.note(
                    "the centre of the covariances did not converge; its last estimate was used. Try shrinkage=0.05");
        }
        return centre;
    }
}
