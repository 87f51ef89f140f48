package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Text;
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
import eeg.preprocess.clean.CleanSignal;
import eeg.preprocess.clean.Cleaner;
import eeg.preprocess.clean.Repair;
import eeg.preprocess.clean.Residuals;
import eeg.preprocess.clean.Stretch;
import eeg.preprocess.clean.Suspects;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds channels that are flat or noise for a whole trial, and rebuilds them by their regression on the others, plus
 * noise of the size that a regression misses. So a model copes with a channel that dies after training.
 *
 * <p>A channel that is dead in nearly all training trials has no regression. It is never used: in every trial it is
 * interpolated by a spherical spline (Perrin 1989), or set to zero where positions are unknown.
 */
public record BadChannels(Settings settings) implements TrialTransform, BadChannelsSetters {
    private static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold",
                    6,
                    "A channel is bad if its unexplained power is this many times the usual for most of a trial")
            .above(1)
            .auto(List.of(6.0, 4.0, 12.0));

    private static final String ID = "bad-channels";
    private static final Descriptor METHOD = Descriptor.of(
            ID, "Rebuilds channels that are flat or noise for a whole trial", BadChannels::new, THRESHOLD);

    /** Repairs flat channels, and those with 6 times their usual unexplained power. */
    public BadChannels() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Layout layout = training.layout();
        BitSet lasting = Suspects.lasting(CleanSignal.some(training));
        Matrix interpolation = interpolation(layout, lasting);
        lasting.stream()
                .forEach(c ->
                        context.note(layout.names().get(c) + " is flat or noise throughout training, and is always "
                                + (Vectors.norm(interpolation.row(c)) > 0 ? "interpolated" : "set to zero")));
        return new Repairer(
                settings.get(THRESHOLD), CleanSignal.of(CleanSignal.some(training), context.draws()), interpolation);
    }

    @Override
    public Fitted restore(State state) {
        return new Repairer(settings.get(THRESHOLD), CleanSignal.restore(state), state.matrix("interpolation"));
    }

    /** The identity, but for the rows of the dead channels, which draw on the others alone. */
    private static Matrix interpolation(Layout layout, BitSet dead) {
        int[] placed = layout.where(channel -> channel.type() == Channel.Type.EEG
                && Electrodes.position(channel, layout).isPresent());
        int[] sources = Arrays.stream(placed).filter(c -> !dead.get(c)).toArray();
        int[] targets = Arrays.stream(placed).filter(dead::get).toArray();
        double[][] weights = Matrix.identity(layout.size()).toArray();
        dead.stream().forEach(c -> weights[c][c] = 0);
        if (targets.length > 0 && sources.length >= SphericalSpline.FEWEST_ELECTRODES) {
            Matrix spline = SphericalSpline.USUAL.potential(
                    SphericalSpline.positions(layout, sources), SphericalSpline.positions(layout, targets));
            for (int i = 0; i < targets.length; i++) {
                for (int j = 0; j < sources.length; j++) {
                    weights[targets[i]][sources[j]] = spline.get(i, j);
                }
            }
        }
        return Matrix.adopt(weights);
    }

    private record Repairer(double threshold, CleanSignal clean, Matrix interpolation) implements Cleaner {
        @Override
        public Trial clean(Trial trial, UnaryOperator<Note> wording) {
            Trial repaired = repaired(trial, wording);
            boolean interpolates = interpolation.trace() < interpolation.rows();
            return interpolates ? repaired.with(interpolation.times(repaired.data())) : repaired;
        }

        private Trial repaired(Trial trial, UnaryOperator<Note> wording) {
            Repair repair = new Repair(clean, trial);
            BitSet bad = new Residuals(clean, repair).faultyThroughout(repair.faint(), threshold);
            repair.replace(clean.directionsOf(bad), Stretch.whole(trial.samples()));
            if (!repair.hasChanged()) {
                return trial;
            }
            List<String> names = trial.layout().select(bad.stream().toArray()).names();
            return repair.result().noting(wording.apply(new Note(ID, "rebuilt " + Text.list(names))));
        }

        @Override
        public String summary() {
            return "rebuilt flat or noisy channels in some training trials";
        }

        @Override
        public State state() {
            return clean.state().with("interpolation", interpolation);
        }
    }
}
