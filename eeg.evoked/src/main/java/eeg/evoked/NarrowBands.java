package eeg.evoked;

import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.evoked.flicker.Sinusoids;
import eeg.evoked.flicker.Stimuli;
import eeg.math.Butterworth;
import eeg.math.Eigen;
import eeg.math.IirFilter;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Stacks copies of a trial, each filtered to a narrow band around one of the {@linkplain eeg.api.data.Frequencies
 * frequencies in the class names} (Kalunga et al. 2016). The covariance of the stack tells how much power each
 * frequency has and where, so {@code tangent} or {@code mdm} can come next, and can learn a class without flicker.
 *
 * @param settings {@code width} and {@code rows}
 */
public record NarrowBands(Settings settings) implements TrialTransform, NarrowBandsSetters {
    private static final Parameter<Double> WIDTH =
            Parameter.real("width", 1, "Of each band, in Hz").atLeast(0.05).auto(List.of(1.0, 0.5, 2.0));
    private static final Parameter<Integer> ROWS = Parameter.integer(
                    "rows", 32, "Beyond so many in the stack, principal components replace the channels; one at least")
            .atLeast(1);
    private static final Descriptor METHOD = Descriptor.of(
                    "narrow-bands",
                    "Stacks the trial filtered around the frequency in each class's name, for a covariance",
                    NarrowBands::new,
                    WIDTH,
                    ROWS)
            .citing("Kalunga, Chevallier, Barthélemy, Djouani, Monacelli and Hamam 2016, Online SSVEP-based BCI using"
                    + " Riemannian geometry");

    private static final int ORDER = 2;

    /** More zeros ahead of the trial than the filter reflects, so that it starts at rest. */
    private static final int LEAD = 16;

    /** Bands of 1 Hz, in at most 32 rows. */
    public NarrowBands() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Stimuli stimuli = Stimuli.of(training, context);
        int each = Math.max(1, settings.get(ROWS) / stimuli.distinct().size());
        Matrix mixtures =
                each < training.channels() ? components(training, stimuli, each) : Matrix.identity(training.channels());
        return restore(stimuli.state().with("mixtures", mixtures));
    }

    /** The directions with most power at the stimuli's frequencies. No label is used, and every trial weighs alike. */
    private static Matrix components(Trials training, Stimuli stimuli, int count) {
        Matrix waves = Sinusoids.basis(stimuli.distinct(), stimuli);
        Object key = List.of(NarrowBands.class, stimuli.distinct());
        List<Matrix> powers = Parallel.map(
                training.list(),
                trial -> trial.memo().get(key, () -> {
                    Matrix power = trial.data().timesTranspose(waves).gram();
                    return power.trace() > 0 ? power.times(1 / power.trace()) : power;
                }));
        return Eigen.symmetric(Matrix.mean(powers)).vectors().rowRange(0, count);
    }

    @Override
    public Fitted restore(State state) {
        Stimuli stimuli = Stimuli.restore(state);
        Matrix mixtures = state.matrix("mixtures");
        double half = settings.get(WIDTH) / 2;
        List<IirFilter> filters = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (double frequency : stimuli.distinct()) {
            double high = Math.min(frequency + half, (frequency + stimuli.rate() / 2) / 2);
            filters.add(Butterworth.bandPass(ORDER, Math.max(frequency - half, frequency / 2), high, stimuli.rate()));
            for (int row = 1; row <= mixtures.rows(); row++) {
                names.add(Text.number(frequency) + " Hz " + row);
            }
        }
        Layout layout = Layout.eeg(names, stimuli.rate());
        int ringing = layout.samples(1 / half);
        return new Fitted() {
            @Override
            public Trial apply(Trial trial) {
                Matrix signals = mixtures.times(trial.data()).centreRows();
                List<Matrix> bands =
                        filters.stream().map(f -> filter(f, signals, ringing)).toList();
                return trial.with(layout, trial.start(), Matrix.stack(bands));
            }

            @Override
            public State state() {
                return state;
            }
        };
    }

    /** So narrow a filter rings for seconds. Zeros after the trial let that die down before the backward pass. */
    private static Matrix filter(IirFilter filter, Matrix signals, int ringing) {
        int length = signals.columns();
        double[][] rows = new double[signals.rows()][LEAD + length + ringing];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(signals.row(i), 0, rows[i], LEAD, length);
        }
        filter.zeroPhase(rows);
        Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], LEAD, LEAD + length));
        return Matrix.adopt(rows);
    }
}
