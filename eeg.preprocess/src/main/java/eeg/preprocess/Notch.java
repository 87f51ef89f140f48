package eeg.preprocess;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.List;

/** Removes one frequency, such as the hum of the mains, over a width of {@code frequency / quality} Hz. */
public record Notch(Settings settings) implements TimeFilter, NotchSetters {
    static final Parameter<Double> FREQUENCY = Parameter.real("frequency", 50, "The frequency to remove, in Hz")
            .above(0)
            .auto(List.of(50.0, 60.0));

    static final Parameter<Double> QUALITY = Parameter.real(
                    "quality", 30, "The frequency divided by the width of the notch")
            .atLeast(1);

    private static final Descriptor METHOD = Descriptor.of(
            "notch",
            "Removes one frequency, such as mains hum",
            Notch::new,
            FREQUENCY,
            QUALITY,
            BandFilter.METHOD,
            BandFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public Notch {
        BandFilter.check(settings);
    }

    /** Removes 50 Hz. */
    public Notch() {
        this(METHOD.defaults());
    }

    /**
     * Removes a frequency in Hz.
     *
     * @throws eeg.api.data.InputException if it is not positive
     */
    public static Notch at(double frequency) {
        return new Notch(METHOD.defaults().with(FREQUENCY, frequency));
    }
}
