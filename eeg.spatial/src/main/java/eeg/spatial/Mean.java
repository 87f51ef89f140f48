package eeg.spatial;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;

/** The mean of each row over time: the amplitude of a slow potential. */
public record Mean(Settings settings) implements FeatureMap.Fixed {
    private static final Descriptor METHOD =
            Descriptor.of("mean", "Mean over time of each channel or filter", Mean::new);

    /** It has no parameters. */
    public Mean() {
        this(METHOD.defaults());
    }

    @Override
    public double[] apply(Trial trial) {
        return trial.data().rowMeans();
    }
}
