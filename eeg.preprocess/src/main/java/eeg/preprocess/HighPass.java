package eeg.preprocess;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.List;

/** Keeps the frequencies above an edge, which removes offsets and drifts. */
public record HighPass(Settings settings) implements TimeFilter, HighPassSetters {
    static final Parameter<Double> LOW = Parameter.real("low", 1, "The low edge in Hz")
            .above(0)
            .auto(List.of(1.0, 0.5, 4.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "highpass",
            "Keeps the frequencies above an edge",
            HighPass::new,
            LOW,
            BandFilter.ORDER,
            BandFilter.METHOD,
            BandFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public HighPass {
        BandFilter.check(settings);
    }

    /** Keeps what is above 1 Hz. */
    public HighPass() {
        this(METHOD.defaults());
    }

    /**
     * Keeps the frequencies above an edge in Hz.
     *
     * @throws eeg.api.data.InputException if the edge is not positive
     */
    public static HighPass above(double low) {
        return new HighPass(METHOD.defaults().with(LOW, low));
    }
}
