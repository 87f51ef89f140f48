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
public record LowPass(Settings settings) implements Preprocessor {
    /** The high edge in Hz. */
    public static final Parameter<Double> HIGH = Parameter.real("high", 30, "The high edge in Hz")
            .above(0)
            .auto(List.of(30.0, 15.0, 7.0))
            .required();

    /** The Butterworth order of an edge. */
    public static final Parameter<Integer> ORDER = TimeFilter.ORDER;

    /** How the filter is computed. */
    public static final Parameter<FilterMethod> METHOD = TimeFilter.METHOD;

    /** Whether only past samples are used. */
    public static final Parameter<Boolean> CAUSAL = TimeFilter.CAUSAL;

    private static final Descriptor DESCRIPTOR =
            Descriptor.of("lowpass", "Keeps the frequencies below an edge", LowPass::new, HIGH, ORDER, METHOD, CAUSAL);

    /** Checks that the parameters fit together. */
    public LowPass {
        TimeFilter.check(settings);
    }

    /** Keeps what is below 30 Hz. */
    public LowPass() {
        this(DESCRIPTOR.defaults());
    }

    /** Keeps what is below an edge in Hz. */
    public static LowPass below(double high) {
        return new LowPass(DESCRIPTOR.defaults().with(HIGH, high));
    }

    /** This filter with another value of a parameter. */
    public <T> LowPass with(Parameter<T> parameter, T value) {
        return new LowPass(settings.with(parameter, value));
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
        return new TimeFilter(settings, new Band.Pass(0, settings.get(HIGH), settings.get(ORDER)));
    }
}
