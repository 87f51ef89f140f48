package eeg.preprocess;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.List;

/** Keeps the frequencies below an edge. */
public record LowPass(Settings settings) implements TimeFilter, LowPassSetters {
    static final Parameter<Double> HIGH = Parameter.real("high", 30, "The high edge in Hz")
            .above(0)
            .auto(List.of(30.0, 15.0, 7.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "lowpass",
            "Keeps the frequencies below an edge",
            LowPass::new,
            HIGH,
            BandFilter.ORDER,
            BandFilter.METHOD,
            BandFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public LowPass {
        BandFilter.check(settings);
    }

    /** Keeps what is below 30 Hz. */
    public LowPass() {
        this(METHOD.defaults());
    }

    /**
     * Keeps the frequencies below an edge in Hz.
     *
     * @throws eeg.api.data.InputException if the edge is not positive
     */
    public static LowPass below(double high) {
        return new LowPass(METHOD.defaults().with(HIGH, high));
    }
}
