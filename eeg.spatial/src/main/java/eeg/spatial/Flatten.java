package eeg.spatial;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;

/** All samples of a trial, row after row. */
public record Flatten(Settings settings) implements FeatureMap.Fixed {
    private static final Descriptor METHOD =
            Descriptor.of("flatten", "All samples, channel after channel", Flatten::new);

    /** It has no parameters. */
    public Flatten() {
        this(METHOD.defaults());
    }

    @Override
    public double[] apply(Trial trial) {
        return trial.data().flatten();
    }
}
