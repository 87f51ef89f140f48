package eeg.spatial;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;

/** The log variance of each row. After spatial filters it is {@code ln wᵀCw}, and touches no sample. */
public record LogVar(Settings settings) implements FeatureMap.Fixed {
    static final double FLOOR = 1e-14;
    private static final Descriptor METHOD =
            Descriptor.of("logvar", "Log variance of each channel or filter", LogVar::new);

    /** It has no parameters. */
    public LogVar() {
        this(METHOD.defaults());
    }

    @Override
    public boolean readsSamples() {
        return false;
    }

    @Override
    public double[] apply(Trial trial) {
        return FlooredLogs.floored(trial.variances(), FLOOR);
    }
}
