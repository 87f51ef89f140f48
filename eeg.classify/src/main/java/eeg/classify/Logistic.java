package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import java.util.List;

/**
 * Logistic regression with scikit-learn's objective, {@code c Σ log loss + ½‖W‖²}: the intercepts are free, and more
 * than two classes share one multinomial model. The scores are probabilities. The penalty acts on the features as they
 * are, so put {@link Standardize} ahead of it where their scale means nothing.
 *
 * @param settings {@code c} and {@code balanced}
 */
public record Logistic(Settings settings) implements Classifier, LogisticSetters {
    private static final Parameter<Double> C = Parameter.real(
                    "c", 1, "Weight of the training loss against the L2 penalty; less regularizes more")
            .above(0)
            .auto(List.of(1.0, 0.1, 0.01, 10.0, 100.0));
    private static final Descriptor METHOD = Descriptor.of(
            "logistic", "Logistic regression with an L2 penalty", Logistic::new, C, ClassWeights.BALANCED);

    /** With c = 1. */
    public Logistic() {
        this(METHOD.defaults());
    }

    /**
     * With this weight of the loss against the penalty. A smaller c regularizes more.
     *
     * @throws eeg.api.data.InputException if c is not positive
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Logistic().c(c)}.
     */
    @Deprecated
    public static Logistic withC(double c) {
        return new Logistic(METHOD.defaults().with(C, c));
    }

    @Override
    public Fitted fit(Features training, Context context) {
        double[] trialWeights = ClassWeights.of(training.labels(), settings);
        return new Softmax(LogisticSolver.fit(training, trialWeights, settings.get(C), context));
    }

    @Override
    public Fitted restore(State state) {
        return new Softmax(AffineMap.restore(state));
    }
}
