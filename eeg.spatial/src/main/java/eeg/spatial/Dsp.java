package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;

/**
 * Discriminative spatial patterns, for slow potentials: the top of {@code S_B w = λ S_W w}, whose mean waveforms differ
 * most between the classes. A filter's score is its λ.
 */
public record Dsp(Settings settings) implements SpatialFilter, DspSetters {
    private static final Descriptor METHOD = Descriptor.of(
                    "dsp",
                    "Discriminative spatial patterns: filters whose mean waveform differs most between classes",
                    Dsp::new,
                    Scatter.FILTERS,
                    Scatter.ALPHA)
            .citing("As in " + Scatter.PAPER);

    /** Four filters. */
    public Dsp() {
        this(METHOD.defaults());
    }

    /** This many filters. */
    public static Dsp withFilters(int filters) {
        return new Dsp(METHOD.defaults().with(Scatter.FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        Scatter scatter = Scatter.of(training);
        return scatter.discriminants(scatter.dsp(settings.get(Scatter.ALPHA)), settings.get(Scatter.FILTERS), context);
    }
}
