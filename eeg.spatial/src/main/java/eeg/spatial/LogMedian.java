package eeg.spatial;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import eeg.math.Vectors;

/** The log of each row's median absolute value: the partner of the L1 filters, which a few wild samples cannot move. */
public record LogMedian(Settings settings) implements FeatureMap.Fixed {
    private static final Descriptor METHOD = Descriptor.of(
            "logmedian", "Log median absolute value of each channel or filter: a robust logvar", LogMedian::new);

    /** It has no parameters. */
    public LogMedian() {
        this(METHOD.defaults());
    }

    @Override
    public double[] apply(Trial trial) {
        Matrix data = trial.data();
        double[] medians = new double[data.rows()];
        for (int i = 0; i < medians.length; i++) {
            medians[i] = Vectors.medianAbsolute(data.row(i));
        }
        return FlooredLogs.floored(medians, Math.sqrt(LogVar.FLOOR));
    }
}
