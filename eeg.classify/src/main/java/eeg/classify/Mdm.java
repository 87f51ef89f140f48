package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Riemann;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimum distance to mean: the class whose centre is nearest to the trial's covariance in the Riemannian metric. The
 * scores are the softmax of the negative squared distances.
 *
 * @param settings {@code mean}
 */
public record Mdm(Settings settings) implements Classifier, MdmSetters {
    /** The centre of a class. */
    enum Mean {
        /** The least sum of squared distances. */
        RIEMANN,
        /** The least sum of distances, which a few spoilt trials cannot drag far. */
        MEDIAN
    }

    private static final Parameter<Mean> MEAN = Parameter.choice("mean", Mean.RIEMANN, "The centre of each class");
    private static final Descriptor METHOD =
            Descriptor.of("mdm", "The nearest Riemannian class mean; it follows covariance", Mdm::new, MEAN);

    /** Far below the sampling error of a centre. */
    private static final double TOLERANCE = 1e-3;

    /** With Riemannian means. */
    public Mdm() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        if (training.kind() != Features.Kind.COVARIANCE) {
            throw new InputException("the features are not covariance matrices."
                    + " Put covariance directly ahead of it, as in covariance | mdm.");
        }
        List<double[]> centres = new ArrayList<>();
        for (int c = 0; c < training.labels().classCount(); c++) {
            List<Matrix> members = squares(training.ofClass(c));
            Riemann.Centre centre = settings.get(MEAN) == Mean.MEDIAN
                    ? Riemann.median(members, TOLERANCE)
                    : Riemann.mean(members, TOLERANCE);
            if (!centre.converged()) {
                context.note("the centre of a class did not converge; used its last estimate");
            }
            centres.add(centre.matrix().flatten());
        }
        return restore(State.empty().with("centres", Matrix.ofRows(centres)));
    }

    @Override
    public Fitted restore(State state) {
        List<Riemann> centres =
                squares(state.matrix("centres")).stream().map(Riemann::at).toList();
        return new Fitted() {
            @Override
            public double[] scores(double[] features) {
                Matrix covariance = square(features);
                return Softmax.of(centres.stream()
                        .mapToDouble(centre -> centre.distance(covariance))
                        .map(distance -> -distance * distance)
                        .toArray());
            }

            @Override
            public State state() {
                return state;
            }
        };
    }

    private static List<Matrix> squares(Matrix rows) {
        return Arrays.stream(rows.toArray()).map(Mdm::square).toList();
    }

    private static Matrix square(double[] entries) {
        int channels = (int) Math.round(Math.sqrt(entries.length));
        return Matrix.reshape(entries, channels, channels);
    }
}
