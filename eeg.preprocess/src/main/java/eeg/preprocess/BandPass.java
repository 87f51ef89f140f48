package eeg.preprocess;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.List;

/** Keeps the frequencies between two edges, by default with a Butterworth filter of order 4. */
public record BandPass(Settings settings) implements TimeFilter, BandPassSetters {
    static final Parameter<Double> LOW = Parameter.real("low", 8, "The low edge in Hz")
            .above(0)
            .auto(List.of(8.0, 4.0, 12.0))
            .required();

    static final Parameter<Double> HIGH = Parameter.real("high", 30, "The high edge in Hz")
            .above(0)
            .auto(List.of(30.0, 15.0, 40.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "bandpass",
            "Keeps the frequencies between two edges",
            BandPass::new,
            LOW,
            HIGH,
            BandFilter.ORDER,
            BandFilter.METHOD,
            BandFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public BandPass {
        settings.require(s -> s.get(LOW) < s.get(HIGH), "the low edge must come first, as in bandpass(8,30).");
        BandFilter.check(settings);
    }

    /** The mu and beta rhythms, 8 to 30 Hz. */
    public BandPass() {
        this(METHOD.defaults());
    }

    /**
     * Keeps the frequencies between two edges in Hz.
     *
     * @throws eeg.api.data.InputException unless 0 &lt; low &lt; high
     */
    public static BandPass between(double low, double high) {
        return new BandPass(METHOD.defaults().with(LOW, low).with(HIGH, high));
    }
}
