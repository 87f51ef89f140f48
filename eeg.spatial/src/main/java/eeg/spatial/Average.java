package eeg.spatial;

import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Riemann;
import java.util.List;

/** How the covariances of many trials become one. */
enum Average {
    ARITHMETIC,
    RIEMANN,
    MEDIAN;

    /** Of the trials' spread. The sampling error of a centre is larger unless there are over 10,000 trials. */
    private static final double TOLERANCE = 0.01;

    /** The centre. The arithmetic one comes without logs. */
    Riemann.Centre of(List<Matrix> covariances, Context context) {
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
