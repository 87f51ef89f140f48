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
import java.util.List;
import java.util.Optional;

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

    private static final double TOLERANCE = 1e-7;
    private static final int ITERATIONS = 2000;

    /** With c = 1. */
    public Logistic() {
        this(METHOD.defaults());
    }

    /**
     * With this weight of the loss against the penalty. A smaller c regularizes more.
     *
     * @throws eeg.api.data.InputException if c is not positive
     */
    public static Logistic withC(double c) {
        return new Logistic(METHOD.defaults().with(C, c));
    }

    @Override
    public Fitted fit(Features training, Context context) {
        double[] mean = training.matrix().columnMeans();
        Matrix centred = PointClouds.less(training.matrix(), mean);
        // The best weights lie in the span of the trials, and finding it pays where that is far smaller.
        Optional<PrincipalAxes> span =
                training.dimension() > 2 * training.size() ? Optional.of(PrincipalAxes.of(centred)) : Optional.empty();
        LogLoss loss = new LogLoss(
                span.map(PrincipalAxes::coordinates).orElse(centred),
                training.labels(),
                ClassWeights.of(training.labels(), settings),
                settings.get(C));
        Matrix best = loss.coefficients(Lbfgs.minimize(loss, loss.start(), TOLERANCE, ITERATIONS, context));
        Matrix found = best.columnRange(1, best.columns());
        Matrix weights = span.map(axes -> axes.expand(found)).orElse(found);
        return new Softmax(new AffineMap(weights, Vectors.minus(best.column(0), weights.times(mean))));
    }

    @Override
    public Fitted restore(State state) {
        return new Softmax(AffineMap.restore(state));
    }
}
