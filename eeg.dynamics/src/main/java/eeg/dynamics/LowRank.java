package eeg.dynamics;

import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * Splits each trial X, scaled to unit norm, into an event-related part A of low rank, a resting part B whose channels
 * are nearly alike, and a sparse part E, and keeps A:
 *
 * <pre>
 * min ‖A‖* + λ‖E‖₁ + β Σᵢ&lt;ⱼ ‖Bᵢ − Bⱼ‖²   with   X = A + B + E,   λ = weight / √max(channels, samples)
 * </pre>
 *
 * <p>What all channels share goes to B, so A has an average reference and a singular covariance.
 *
 * <p>Zhang, Sun, Tan and Liu 2016, <cite>Low-rank linear dynamical systems for motor imagery EEG</cite>,
 * doi:10.1155/2016/2637603. The objective is reconstructed from the paper's prose.
 *
 * @param settings {@code weight}, {@code beta} and {@code domain}
 */
public record LowRank(Settings settings) implements TrialTransform.Fixed, LowRankSetters {
    /** Where the sparse part is sparse. The other two parts cost the same in both. */
    enum Domain {
        /** At a few frequencies, as hum is. */
        FOURIER,
        /** At a few samples, as spikes are. */
        TIME
    }

    private static final Parameter<Double> WEIGHT = Parameter.real(
                    "weight", 3, "Price of the sparse part; the less, the more is removed")
            .above(0)
            .auto(List.of(3.0, 2.0, 5.0, 10.0));
    private static final Parameter<Double> BETA = Parameter.real(
                    "beta",
                    100,
                    "Price of differences between the resting part's channels; the less, the lower the rank")
            .above(0);
    private static final Parameter<Domain> DOMAIN =
            Parameter.choice("domain", Domain.TIME, "Where the sparse part is sparse: hum in fourier, spikes in time");
    private static final Descriptor METHOD = Descriptor.of(
                    "low-rank",
                    "Keeps each trial's low-rank part, without its resting and sparse parts",
                    LowRank::new,
                    WEIGHT,
                    BETA,
                    DOMAIN)
            .citing(TrialSystem.PAPER);

    /** With the defaults. */
    public LowRank() {
        this(METHOD.defaults());
    }

    /**
     * With this weight of the sparse part. A smaller one removes more.
     *
     * @throws eeg.api.data.InputException if the weight is not positive
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new LowRank().weight(weight)}.
     */
    @Deprecated
    public static LowRank withWeight(double weight) {
        return new LowRank(METHOD.defaults().with(WEIGHT, weight));
    }

    /**
     * All three parts of a signal, channels by samples, in its unit. They are signals in time, whatever the domain.
     *
     * @throws InputException if there are fewer than two channels
     * @throws IllegalArgumentException if a sample is NaN or infinite
     */
    public Split split(Matrix signal) {
        if (signal.rows() < 2) {
            throw new InputException("the resting part is what channels share, so it would take all of a single"
                    + " channel. Select more channels, or use rpca.");
        }
        UnaryOperator<Matrix> transform = settings.get(DOMAIN) == Domain.FOURIER
                ? new HartleyTransform(signal.columns())
                : UnaryOperator.identity();
        return AlmSolver.split(transform.apply(signal), settings.get(WEIGHT), OptionalDouble.of(settings.get(BETA)))
                .map(transform);
    }

    @Override
    public Trial apply(Trial trial) {
        return split(trial.data()).keptOf(trial, this);
    }
}
