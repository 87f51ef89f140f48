package eeg.spatial;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The means of consecutive stretches of time, row after row: the course of a slow potential. Samples left over at the
 * end make a last, shorter bin, so none is lost.
 */
public record Bins(Settings settings) implements FeatureMap.Fixed, BinsSetters {
    private static final Parameter<Double> WIDTH =
            Parameter.real("width", 0.15, "Seconds in a bin").above(0).auto(List.of(0.15, 0.3, 0.1, 0.05));
    private static final Descriptor METHOD =
            Descriptor.of("bins", "Means of consecutive stretches of time in each channel or filter", Bins::new, WIDTH);

    /** Bins of 0.15 s. */
    public Bins() {
        this(METHOD.defaults());
    }

    /**
     * Bins of this many seconds, and at least one sample.
     *
     * @throws eeg.api.data.InputException if the width is not positive
     */
    public static Bins ofWidth(double seconds) {
        return new Bins(METHOD.defaults().with(WIDTH, seconds));
    }

    @Override
    public double[] apply(Trial trial) {
        int samples = trial.samples();
        int width = Math.max(1, Math.min(samples, trial.layout().samples(settings.get(WIDTH))));
        int bins = (samples + width - 1) / width;
        double[] means = new double[trial.channels() * bins];
        for (int i = 0; i < trial.channels(); i++) {
            double[] row = trial.data().row(i);
            for (int bin = 0; bin < bins; bin++) {
                means[i * bins + bin] =
                        Vectors.mean(Arrays.copyOfRange(row, bin * width, Math.min(samples, (bin + 1) * width)));
            }
        }
        return means;
    }
}
