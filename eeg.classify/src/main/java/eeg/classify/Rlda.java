package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;

/**
 * Regularized LDA as a projection to one dimension fewer than there are classes. It whitens by the shrunk covariance
 * within the classes, and keeps the span of the class means.
 *
 * @param settings {@code shrinkage}
 */
public record Rlda(Settings settings) implements FeatureTransform, RldaSetters {
    private static final Parameter<ShrinkageShare> SHRINKAGE = ShrinkageShare.parameter(ShrinkageShare.AUTO);
    private static final Descriptor METHOD =
            Descriptor.of("rlda", "Regularized LDA projection to classes - 1 dimensions", Rlda::new, SHRINKAGE);

    /** With the Ledoit–Wolf shrinkage. */
    public Rlda() {
        this(METHOD.defaults());
    }

    /**
     * With the covariance moved toward its diagonal by this share.
     *
     * @throws eeg.api.data.InputException unless the share is from 0 to 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Rlda().shrinkage(share)}.
     */
    @Deprecated
    public static Rlda withShrinkage(double share) {
        return new Rlda(METHOD.defaults().with(SHRINKAGE, ShrinkageShare.of(share)));
    }

    @Override
    public Fitted fit(Features training, Context context) {
        AffineMap whitening =
                PooledCovariance.of(training, settings.get(SHRINKAGE), context).whitening(training.matrix());
        Matrix directions = Discriminants.of(whitening.apply(training.matrix()), training.labels());
        return Discriminants.projection(directions.times(whitening.weights), training, context);
    }

    @Override
    public Fitted restore(State state) {
        return AffineMap.restore(state);
    }
}
