package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Solve;

/**
 * Orthogonal LDA: the projection on an orthonormal basis of the subspace that {@link Ulda} finds.
 *
 * @param settings it has no parameters
 */
public record Olda(Settings settings) implements FeatureTransform {
    private static final Descriptor METHOD = Descriptor.of(
                    "olda", "Orthogonal LDA projection to classes - 1 dimensions", Olda::new)
            .citing("Ye 2005");

    /** The stage. */
    public Olda() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        return Discriminants.projection(Solve.orthonormalRows(Discriminants.uncorrelated(training)), training, context);
    }

    @Override
    public Fitted restore(State state) {
        return AffineMap.restore(state);
    }
}
