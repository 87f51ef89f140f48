package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Vectors;

/**
 * Neighbourhood components analysis, ahead of {@link Knn}. It learns a linear map under which a trial that picks a
 * neighbour with a probability proportional to {@code exp(−distance²)} most often picks one of its own class.
 *
 * @param settings {@code dimensions} and {@code penalty}
 */
public record Nca(Settings settings) implements FeatureTransform, NcaSetters {
    private static final Descriptor METHOD = Descriptor.of(
            "nca",
            "Neighbourhood components analysis: a learned metric for knn",
            Nca::new,
            MetricLearning.DIMENSIONS,
            MetricLearning.PENALTY);

    /** With the defaults. */
    public Nca() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        return MetricLearning.fit(training, settings, points -> loss(training.labels()), context);
    }

    /** The probability of picking another class. */
    static MetricLearning.Loss loss(Labels labels) {
        return (trial, distances, slopes) -> {
            double[] logits = Vectors.scaled(distances, -1);
            logits[trial] = Double.NEGATIVE_INFINITY;
            double[] picks = Softmax.of(logits);
            double right = 0;
            for (int j = 0; j < picks.length; j++) {
                right += labels.get(j) == labels.get(trial) ? picks[j] : 0;
            }
            for (int j = 0; j < picks.length; j++) {
                slopes[j] = picks[j] * ((labels.get(j) == labels.get(trial) ? 1 : 0) - right);
            }
            return 1 - right;
        };
    }

    @Override
    public Fitted restore(State state) {
        return AffineMap.restore(state);
    }
}
