package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.List;
import java.util.Optional;

/** Removes offsets and drifts. It works as {@link BandPass} does. */
public record HighPass(Settings settings) implements Preprocessor, HighPassSetters {
    private static final Parameter<Double> LOW = Parameter.real("low", 1, "The low edge in Hz")
            .above(0)
            .auto(List.of(1.0, 0.5, 4.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "highpass",
            "Keeps the frequencies above an edge",
            HighPass::new,
            LOW,
            TimeFilter.ORDER,
            TimeFilter.METHOD,
            TimeFilter.CAUSAL);

    /** Checks that the parameters fit together. */
    public HighPass {
        TimeFilter.check(settings);
    }

    /** Keeps what is above 1 Hz. */
    public HighPass() {
        this(METHOD.defaults());
    }

    /** Keeps what is above an edge in Hz. */
    public static HighPass above(double low) {
        return new HighPass(METHOD.defaults().with(LOW, low));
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
        return new TimeFilter(
                settings, new Band.Pass(settings.get(LOW), Double.POSITIVE_INFINITY, settings.get(TimeFilter.ORDER)));
    }
}
