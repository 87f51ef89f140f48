package eeg.dynamics;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Robust PCA of each trial: {@code min ‖L‖* + λ‖E‖₁} with {@code X = L + E} and {@code λ = weight / √max(channels,
 * samples)}. It keeps L, which is the trial without its spikes.
 *
 * @param settings {@code weight}
 */
public record Rpca(Settings settings) implements TrialTransform.Fixed, RpcaSetters {
    private static final Parameter<Double> WEIGHT = Parameter.real(
                    "weight", 3, "Price of the sparse part; the less, the more is removed, and at 1 signal too")
            .above(0)
            .auto(List.of(3.0, 2.0, 5.0, 1.0));
    private static final Descriptor METHOD = Descriptor.of(
            "rpca", "Robust PCA: keeps each trial's low-rank part and drops its spikes", Rpca::new, WEIGHT);

    /** With weight 3. */
    public Rpca() {
        this(METHOD.defaults());
    }

    /**
     * With this weight of the sparse part. A smaller one removes more; the textbook's is 1.
     *
     * @throws eeg.api.data.InputException if the weight is not positive
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Rpca().weight(weight)}.
     */
    @Deprecated
    public static Rpca withWeight(double weight) {
        return new Rpca(METHOD.defaults().with(WEIGHT, weight));
    }

    /**
     * Both parts of any matrix, in its unit.
     *
     * @throws IllegalArgumentException if an entry is NaN or infinite
     */
    public Split split(Matrix matrix) {
        return AlmSolver.split(matrix, settings.get(WEIGHT), OptionalDouble.empty());
    }

    @Override
    public Trial apply(Trial trial) {
        return split(trial.data()).keptOf(trial, this);
    }
}
