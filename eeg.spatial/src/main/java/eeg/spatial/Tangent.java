package eeg.spatial;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Riemann;
import eeg.spatial.covariance.CovarianceMean;
import eeg.spatial.covariance.Estimator;
import eeg.spatial.covariance.TrialCovariance;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A trial's covariance in the tangent space at the training trials' centre M: the upper triangle of {@code log(M^(−1/2)
 * C M^(−1/2))}, with the entries off the diagonal times √2. It stands on trials, or after {@link Covariance}.
 */
public record Tangent(Settings settings) implements FeatureMap, FeatureTransform, TangentSetters {
    private static final Parameter<CovarianceMean> MEAN = Parameter.choice(
            "mean", CovarianceMean.RIEMANN, "The reference among the training covariances: median resists wild trials");
    private static final Descriptor METHOD = Descriptor.of(
            "tangent",
            "The trial's covariance in the Riemannian tangent space",
            Tangent::new,
            Covariance.SHRINKAGE,
            Estimator.PARAMETER,
            MEAN);

    /** What was learned, for trials and for their covariances alike. */
    public interface Space extends FeatureMap.Fitted, FeatureTransform.Fitted {
        @Override
        State state();
    }

    /** At the Riemannian mean of covariances with oracle approximating shrinkage. */
    public Tangent() {
        this(METHOD.defaults());
    }

    @Override
    public boolean readsSamples() {
        return Covariance.readsSamples(settings);
    }

    @Override
    public Space fit(Trials training, Context context) {
        return fit(Parallel.map(training.list(), Covariance.estimate(settings)::of), context);
    }

    @Override
    public Space fit(Features training, Context context) {
        if (training.kind() != Features.Kind.COVARIANCE) {
            throw new InputException(
                    "tangent needs trials or their covariances. Put it in place of the feature map, or right after covariance.");
        }
        if (!Covariance.estimate(settings).equals(Covariance.estimate(METHOD.defaults()))) {
            throw new InputException(
                    "the covariances are estimated already. Give shrinkage and estimator to covariance.");
        }
        return fit(
                IntStream.range(0, training.size())
                        .mapToObj(i -> square(training.matrix().row(i)))
                        .toList(),
                context);
    }

    private Space fit(List<Matrix> covariances, Context context) {
        Riemann.Centre centre = settings.get(MEAN).of(covariances, context);
        FittedSpace chart = new FittedSpace(Covariance.estimate(settings), centre.matrix());
        for (int i = 0; i < centre.logs().size(); i++) {
            chart.known.put(covariances.get(i), centre.logs().get(i));
        }
        int channels = centre.matrix().rows();
        if (chart.geometry.rank() < channels) {
            context.note("the " + Text.count(channels, "channel") + " have rank " + chart.geometry.rank()
                    + "; the tangent space is that of their subspace");
        }
        return chart;
    }

    @Override
    public Space restore(State state) {
        return new FittedSpace(Covariance.estimate(settings), state.matrix("reference"));
    }

    private static Matrix square(double[] entries) {
        int size = (int) Math.round(Math.sqrt(entries.length));
        return Matrix.reshape(entries, size, size);
    }

    private static final class FittedSpace implements Space {
        private final TrialCovariance estimate;
        private final Matrix reference;
        private final Riemann geometry;

        /** The training trials' logarithms, known from finding the centre. Each is dropped once used, to save memory. */
        private final Map<Matrix, Matrix> known = new ConcurrentHashMap<>();

        FittedSpace(TrialCovariance estimate, Matrix reference) {
            this.estimate = estimate;
            this.reference = reference;
            this.geometry = Riemann.at(reference);
        }

        @Override
        public double[] apply(Trial trial) {
            return coordinates(estimate.of(trial));
        }

        @Override
        public double[] apply(double[] covariance) {
            return coordinates(square(covariance));
        }

        private double[] coordinates(Matrix covariance) {
            Matrix log = known.isEmpty() ? null : known.remove(covariance);
            if (log == null) {
                log = geometry.log(covariance);
            }
            int size = log.rows();
            double[] coordinates = new double[size * (size + 1) / 2];
            int at = 0;
            for (int i = 0; i < size; i++) {
                coordinates[at++] = log.get(i, i);
                for (int j = i + 1; j < size; j++) {
                    coordinates[at++] = Math.sqrt(2) * log.get(i, j);
                }
            }
            return coordinates;
        }

        @Override
        public State state() {
            return State.empty().with("reference", reference);
        }
    }
}
