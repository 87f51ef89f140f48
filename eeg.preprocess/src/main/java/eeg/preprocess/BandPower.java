package eeg.preprocess;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;
import java.util.Arrays;

/** The logarithm of each channel's power in each band, by Welch's method: all channels of one band, then the next. */
public record BandPower(Settings settings) implements FeatureMap.Fixed, BandPowerSetters {
    private static final Descriptor METHOD = Descriptor.of(
            "bandpower", "Log power of each channel in each band", BandPower::new, Welch.BANDS, Welch.WINDOW);

    /** Checks the bands. */
    public BandPower {
        Welch.check(settings);
    }

    /** The mu and the beta band. */
    public BandPower() {
        this(METHOD.defaults());
    }

    @Override
    public double[] apply(Trial trial) {
        Welch welch = new Welch(trial.data(), trial.layout().rate(), settings.get(Welch.WINDOW));
        return welch.bands(settings).stream()
                .flatMapToDouble(band -> Arrays.stream(Welch.floored(welch.power(band))))
                .map(StrictMath::log)
                .toArray();
    }
}
