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
public record Notch(Settings settings) implements Preprocessor {
    /** The frequency to remove, in Hz. */
    public static final Parameter<Double> FREQUENCY = Parameter.real("frequency", 50, "The frequency to remove, in Hz")
            .above(0)
            .auto(List.of(50.0, 60.0));

    /** The frequency divided by the width of the notch. */
    public static final Parameter<Double> QUALITY = Parameter.real(
                    "quality", 30, "The frequency divided by the width of the notch")
            .atLeast(1);

    /** How the filter is computed. */
    public static final Parameter<FilterMethod> METHOD = TimeFilter.METHOD;

    /** Whether only past samples are used. */
    public static final Parameter<Boolean> CAUSAL = TimeFilter.CAUSAL;

    private static final Descriptor DESCRIPTOR = Descriptor.of(
            "notch", "Removes one frequency, such as mains hum", Notch::new, FREQUENCY, QUALITY, METHOD, CAUSAL);

    /** Checks that the parameters fit together. */
    public Notch {
        TimeFilter.check(settings);
    }

    /** Removes 50 Hz. */
    public Notch() {
        this(DESCRIPTOR.defaults());
    }

    /** Removes a frequency in Hz. */
    public static Notch at(double frequency) {
        return new Notch(DESCRIPTOR.defaults().with(FREQUENCY, frequency));
    }

    /** This filter with another value of a parameter. */
    public <T> Notch with(Parameter<T> parameter, T value) {
        return new Notch(settings.with(parameter, value));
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
