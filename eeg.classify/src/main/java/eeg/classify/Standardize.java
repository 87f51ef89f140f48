package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Settings;
import eeg.api.stage.State;

/**
 * Gives each feature zero mean and unit variance over the training trials. A feature that is constant there, up to
 * rounding, becomes 0 for every trial.
 *
 * @param settings it has no parameters
 */
public record Standardize(Settings settings) implements FeatureTransform {
    private static final Descriptor METHOD =
            Descriptor.of("standardize", "Zero mean and unit variance for each feature", Standardize::new);

    /** The stage. */
    public Standardize() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        return FeatureScaling.of(training.matrix()).noted(context);
    }

    @Override
    public Fitted restore(State state) {
        return FeatureScaling.restore(state);
    }
}
