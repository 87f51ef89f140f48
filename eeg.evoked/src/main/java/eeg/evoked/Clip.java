package eeg.evoked;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Holds each channel within some robust deviations of its median over the training trials. A blink then weighs little
 * more than ordinary signal in a mean or a score, and no trial is thrown away. Remove slow drifts first.
 *
 * @param settings {@code deviations}
 */
public record Clip(Settings settings) implements TrialTransform, ClipSetters {
    private static final Parameter<Double> DEVIATIONS = Parameter.real(
                    "deviations", 3, "The limit, in standard deviations as the median deviation estimates them")
            .above(0)
            .auto(List.of(3.0, 2.0, 5.0));
    private static final Descriptor METHOD =
            Descriptor.of("clip", "Limits each channel to its usual range in training", Clip::new, DEVIATIONS);

    /** The standard deviation of Gaussian samples over their median absolute deviation. */
    private static final double GAUSSIAN_RATIO = 1.482602218505602;

    /** At three deviations. */
    public Clip() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        double[] medians = new double[training.channels()];
        double[] limits = new double[medians.length];
        List<Matrix> samples = training.list().stream().map(Trial::data).toList();
        double[] values = new double[training.size() * training.samples()];
        for (int channel = 0; channel < medians.length; channel++) {
            for (int i = 0; i < training.size(); i++) {
                double[] row = samples.get(i).row(channel);
                System.arraycopy(row, 0, values, i * row.length, row.length);
            }
            double median = Vectors.median(values);
            Arrays.setAll(values, i -> values[i] - median);
            medians[channel] = median;
            limits[channel] = settings.get(DEVIATIONS) * GAUSSIAN_RATIO * Vectors.medianAbsolute(values);
        }
        return restore(State.empty().with("medians", medians).with("limits", limits));
    }

    @Override
    public Fitted restore(State state) {
        double[] medians = state.vector("medians");
        double[] limits = state.vector("limits");
        return new Fitted() {
            @Override
            public Trial apply(Trial trial) {
                double[][] rows = trial.data().toArray();
                for (int channel = 0; channel < rows.length; channel++) {
                    clip(rows[channel], medians[channel] - limits[channel], medians[channel] + limits[channel]);
                }
                return trial.with(Matrix.adopt(rows));
            }

            @Override
            public State state() {
                return state;
            }
        };
    }

    private static void clip(double[] row, double low, double high) {
        for (int t = 0; t < row.length; t++) {
            row[t] = Math.max(low, Math.min(high, row[t]));
        }
    }
}
