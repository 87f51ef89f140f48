package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Changes the sampling rate by any ratio. Each new sample is a windowed-sinc interpolation that also removes what the
 * lower of the two rates cannot hold. Nothing shifts in time unless the stage is causal.
 */
public record Resample(Settings settings) implements Preprocessor, ResampleSetters {
    private static final Parameter<Double> RATE = Parameter.real("rate", 128, "The new sampling rate in Hz")
            .atLeast(1)
            .atMost(100_000)
            .auto(List.of(128.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "resample", "Changes the sampling rate, without aliasing", Resample::new, RATE, BandFilter.CAUSAL);

    /** Resamples to 128 Hz. */
    public Resample() {
        this(METHOD.defaults());
    }

    /**
     * Resamples to a rate in Hz.
     *
     * @throws eeg.api.data.InputException unless the rate is from 1 to 100,000
     */
    public static Resample to(double rate) {
        return new Resample(METHOD.defaults().with(RATE, rate));
    }

    @Override
    public Recording apply(Recording recording) {
        if (recording.layout().rate() == settings.get(RATE)) {
            return recording;
        }
        Resampler resampler = resampler(recording.layout());
        return recording.map(recording.layout().withRate(settings.get(RATE)), resampler::apply);
    }

    @Override
    public Optional<Online> online(Layout input) {
        if (input.rate() == settings.get(RATE)) {
            return Optional.of(new MemorylessOnline(input, UnaryOperator.identity()));
        }
        return settings.get(BandFilter.CAUSAL) ? Optional.of(resampler(input).online(input)) : Optional.empty();
    }

    private Resampler resampler(Layout input) {
        return new Resampler(input.rate(), settings.get(RATE), settings.get(BandFilter.CAUSAL));
    }
}
