package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.spatial.scatter.ClassScatter;
import java.util.List;

/**
 * Discriminative spatial patterns, for slow potentials: the filters whose mean waveforms differ most between the
 * classes. With Mⱼ the mean of the nⱼ trials Xᵢ of class j, and M the mean of all, they are the top solutions of
 *
 * <pre>
 * S_B w = λ S_W w      S_B = Σ nⱼ (Mⱼ−M)(Mⱼ−M)ᵀ      S_W = Σ (Xᵢ−Mⱼ)(Xᵢ−Mⱼ)ᵀ
 * </pre>
 *
 * <p>after S_W has been shrunk by {@code alpha}. A filter's score is its λ. It is a baseline in the paper of {@link
 * DspL1}.
 */
public record Dsp(Settings settings) implements SpatialFilter, DspSetters {
    static final Parameter<Integer> FILTERS =
            Parameter.integer("filters", 4, "The number of filters").atLeast(1).auto(List.of(4, 1, 2, 8));
    static final Parameter<Double> ALPHA = Parameter.real(
                    "alpha", 0.1, "How far the within-class scatter is drawn toward the identity")
            .atLeast(0)
            .atMost(1)
            .auto(List.of(0.1, 0.01, 0.5));
    private static final Descriptor METHOD = Descriptor.of(
                    "dsp",
                    "Discriminative spatial patterns: filters whose mean waveform differs most between classes",
                    Dsp::new,
                    FILTERS,
                    ALPHA)
            .citing(DspL1.PAPER + ", where it is a baseline");

    /** Four filters. */
    public Dsp() {
        this(METHOD.defaults());
    }

    /**
     * This many filters.
     *
     * @throws eeg.api.data.InputException if the number is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Dsp().filters(filters)}.
     */
    @Deprecated
    public static Dsp withFilters(int filters) {
        return new Dsp(METHOD.defaults().with(FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        ClassScatter scatter = ClassScatter.of(training);
        return scatter.discriminants(scatter.dsp(settings.get(ALPHA)), settings.get(FILTERS), context);
    }
}
