package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.List;
import java.util.Optional;

/** Keeps a band of frequencies. Each segment is filtered by itself, and by default without a shift in time. */
public record BandPass(Settings settings) implements Preprocessor, BandPassSetters {
    private static final Parameter<Double> LOW = Parameter.real("low", 8, "The low edge in Hz")
            .above(0)
            .auto(List.of(8.0, 4.0, 12.0))
            .required();

    private static final Parameter<Double> HIGH = Parameter.real("high", 30, "The high edge in Hz")
            .above(0)
            .auto(List.of(30.0, 15.0, 40.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "bandpass",
            "Keeps the frequencies between two edges",
            BandPass::new,
            LOW,
            HIGH,
            TimeFilter.ORDER,
            TimeFilter.METHOD,
            TimeFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public BandPass {
        settings.require(s -> s.get(LOW) < s.get(HIGH), "the low edge must come first, as in bandpass(8,30).");
        TimeFilter.check(settings);
    }

    /** The mu and beta rhythms, 8 to 30 Hz. */
    public BandPass() {
        this(METHOD.defaults());
    }

    /** Keeps what is between two edges in Hz. */
    public static BandPass between(double low, double high) {
        return new BandPass(METHOD.defaults().with(LOW, low).with(HIGH, high));
    }

    @Override
    public Recording apply(Recording recording) {
        return filter().apply(recording);
    }

    @Override
    public Optional<Online> online(Layout input) {
        return filter().online(input);
    }

    TimeFilter filter() {
        return new TimeFilter(
                settings, new Band.Pass(settings.get(LOW), settings.get(HIGH), settings.get(TimeFilter.ORDER)));
    }
}
