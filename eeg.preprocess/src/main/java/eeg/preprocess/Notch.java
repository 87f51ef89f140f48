package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.List;
import java.util.Optional;

/** Removes one frequency, such as the hum of the mains. It works as {@link BandPass} does. */
public record Notch(Settings settings) implements Preprocessor, NotchSetters {
    private static final Parameter<Double> FREQUENCY = Parameter.real("frequency", 50, "The frequency to remove, in Hz")
            .above(0)
            .auto(List.of(50.0, 60.0));

    private static final Parameter<Double> QUALITY = Parameter.real(
                    "quality", 30, "The frequency divided by the width of the notch")
            .atLeast(1);

    private static final Descriptor METHOD = Descriptor.of(
            "notch",
            "Removes one frequency, such as mains hum",
            Notch::new,
            FREQUENCY,
            QUALITY,
            TimeFilter.METHOD,
            TimeFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public Notch {
        TimeFilter.check(settings);
    }

    /** Removes 50 Hz. */
    public Notch() {
        this(METHOD.defaults());
    }

    /** Removes a frequency in Hz. */
    public static Notch at(double frequency) {
        return new Notch(METHOD.defaults().with(FREQUENCY, frequency));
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
        return new TimeFilter(settings, new Band.Stop(settings.get(FREQUENCY), settings.get(QUALITY)));
    }
}
