package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.List;
import java.util.Optional;

/** Keeps what is slower than an edge. It works as {@link BandPass} does. */
public record LowPass(Settings settings) implements Preprocessor, LowPassSetters {
    private static final Parameter<Double> HIGH = Parameter.real("high", 30, "The high edge in Hz")
            .above(0)
            .auto(List.of(30.0, 15.0, 7.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "lowpass",
            "Keeps the frequencies below an edge",
            LowPass::new,
            HIGH,
            TimeFilter.ORDER,
            TimeFilter.METHOD,
            TimeFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public LowPass {
        TimeFilter.check(settings);
    }

    /** Keeps what is below 30 Hz. */
    public LowPass() {
        this(METHOD.defaults());
    }

    /** Keeps what is below an edge in Hz. */
    public static LowPass below(double high) {
        return new LowPass(METHOD.defaults().with(HIGH, high));
    }

    @Override
    public Recording apply(Recording recording) {
        return filter().apply(recording);
    }

    @Override
    public Optional<Online> online(Layout input) {
        return filter().online(input);
    }

    private TimeFilter filter() {
        return new TimeFilter(settings, new Band.Pass(0, settings.get(HIGH), settings.get(TimeFilter.ORDER)));
    }
}
