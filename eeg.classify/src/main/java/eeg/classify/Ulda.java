package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Settings;
import eeg.api.stage.State;

/**
 * Uncorrelated LDA: a projection to one dimension fewer than there are classes, whose outputs are uncorrelated and of
 * unit variance in the training trials. It needs no regularization, however many features there are.
 *
 * @param settings it has no parameters
 */
public record Ulda(Settings settings) implements FeatureTransform {
    private static final Descriptor METHOD = Descriptor.of(
                    "ulda", "Uncorrelated LDA projection to classes - 1 dimensions", Ulda::new)
            .citing("Ye 2005");

    /** The stage. */
    public Ulda() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        return Discriminants.projection(Discriminants.uncorrelated(training), training, context);
    }

    @Override
    public Fitted restore(State state) {
        return AffineMap.restore(state);
    }
}
