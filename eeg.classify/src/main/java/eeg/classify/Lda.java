package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;

/**
 * Linear discriminant analysis: Gaussian classes with one pooled covariance, and priors from the training counts. The
 * scores are posterior probabilities. With too few trials for the covariance it shrinks by itself, and says so.
 *
 * @param settings {@code shrinkage}, and {@code balanced} for equal priors
 */
public record Lda(Settings settings) implements Classifier, LdaSetters {
    private static final Parameter<ShrinkageShare> SHRINKAGE = ShrinkageShare.parameter(ShrinkageShare.NONE);
    private static final Descriptor METHOD = Descriptor.of(
            "lda", "Linear discriminant analysis with a pooled covariance", Lda::new, SHRINKAGE, ClassWeights.BALANCED);

    /** Without shrinkage. */
    public Lda() {
        this(METHOD.defaults());
    }

    /**
     * With the covariance moved toward its diagonal by this share.
     *
     * @throws eeg.api.data.InputException unless the share is from 0 to 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Lda().shrinkage(share)}.
     */
    @Deprecated
    public static Lda withShrinkage(double share) {
        return new Lda(METHOD.defaults().with(SHRINKAGE, ShrinkageShare.of(share)));
    }

    /**
     * With the shrinkage that Ledoit and Wolf's formula estimates from the training trials.
     *
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Lda().shrinkage("auto")}.
     */
    @Deprecated
    public static Lda withAutoShrinkage() {
        return new Lda(METHOD.defaults().with(SHRINKAGE, ShrinkageShare.AUTO));
    }

    @Override
    public Fitted fit(Features training, Context context) {
        PooledCovariance pooled = PooledCovariance.of(training, settings.get(SHRINKAGE), context);
        Matrix weights = pooled.solve(pooled.means());
        double[] intercepts = new double[weights.rows()];
        for (int c = 0; c < intercepts.length; c++) {
            double prior = settings.get(ClassWeights.BALANCED)
                    ? 1.0 / intercepts.length
                    : (double) training.labels().count(c) / training.size();
            intercepts[c] =
                    Math.log(prior) - Vectors.dot(weights.row(c), pooled.means().row(c)) / 2;
        }
        return new Softmax(pooled.scaling().then(weights, intercepts));
    }

    @Override
    public Fitted restore(State state) {
        return new Softmax(AffineMap.restore(state));
    }
}
