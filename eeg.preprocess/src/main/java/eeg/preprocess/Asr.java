package eeg.preprocess;

import eeg.api.data.Note;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Butterworth;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.preprocess.clean.CleanSignal;
import eeg.preprocess.clean.Cleaner;
import eeg.preprocess.clean.Repair;
import eeg.preprocess.clean.Stretch;
import eeg.preprocess.clean.Suspects;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Artefact subspace reconstruction, after Mullen et al. (2015). In each window of the whitened signal, the principal
 * axes with far more than the usual power are artefacts. They are rebuilt from the other axes by the clean covariance,
 * and filled with noise of their usual power, so that the rank is kept. It suits bursts from several sources, such as
 * muscles, that reach many channels at once.
 *
 * <p>The signal below 14 Hz and that above are treated apart. A muscle then costs none of the mu rhythm, and a blink none
 * of the beta.
 */
public record Asr(Settings settings) implements TrialTransform, AsrSetters {
    private static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold",
                    3,
                    "A window has an artefact if its strongest axis has this many times the usual power")
            .above(1)
            .auto(List.of(3.0, 2.0, 6.0));
    private static final Parameter<Double> WINDOW = Parameter.real(
                    "window", 0.5, "Seconds over which power is measured")
            .above(0)
            .auto(List.of(0.5, 1.0));

    private static final String ID = "asr";
    private static final Descriptor METHOD = Descriptor.of(
                    ID,
                    "Artefact subspace reconstruction: rebuilds bursts that reach many channels",
                    Asr::new,
                    THRESHOLD,
                    WINDOW)
            .citing("Mullen et al. 2015");

    /** Between the mu rhythm and the muscles, in Hz. */
    private static final double SPLIT = 14;

    private static final int SPLIT_ORDER = 6;

    /** With few channels the strongest axis is hardly above the others, and the brain's own bursts would pass for artefacts. */
    private static final double LEAST_STRONGEST = 4;

    /** The mu rhythm comes in bursts, so the slow band may stray this many times as far. */
    private static final double SLOW_ALLOWANCE = 2;

    /** The windows of the training trials from which the usual strongest axis is learned. */
    private static final int WINDOWS_LEARNED = 96;

    /** Rebuilds half-second windows whose strongest axis has 3 times the usual power. */
    public Asr() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        List<Bands> parts = Parallel.map(CleanSignal.some(training), Bands::of);
        return new Reconstruction(
                learn(parts.stream().map(Bands::slow).toList(), SLOW_ALLOWANCE, context),
                learn(parts.stream().map(Bands::fast).toList(), 1, context));
    }

    private Band learn(List<Trial> trials, double allowance, Context context) {
        CleanSignal clean = CleanSignal.of(trials, context.draws());
        double[] strongest = trials.stream()
                .flatMapToDouble(trial -> {
                    Repair repair = new Repair(clean, trial);
                    Matrix whitened = repair.whitened();
                    List<Stretch> windows = repair.windows(settings.get(WINDOW));
                    int count = Math.min(windows.size(), WINDOWS_LEARNED / trials.size());
                    return IntStream.range(0, count)
                            .mapToObj(i -> windows.get((2 * i + 1) * windows.size() / (2 * count)))
                            .mapToDouble(window -> Eigen.symmetricValues(window.moments(whitened))[0]);
                })
                .toArray();
        // The lower third is clean even where more than half of the windows are not.
        return new Band(settings, clean, allowance * Math.max(LEAST_STRONGEST, Suspects.quantile(strongest, 1.0 / 3)));
    }

    @Override
    public Fitted restore(State state) {
        return new Reconstruction(
                Band.restore(settings, state.part("slow")), Band.restore(settings, state.part("fast")));
    }

    /** Two parts of a trial that sum to it. */
    private record Bands(Trial slow, Trial fast) {
        static Bands of(Trial trial) {
            double[][] rows = trial.data().toArray();
            double rate = trial.layout().rate();
            Butterworth.lowPass(SPLIT_ORDER, Math.min(SPLIT, rate / 4), rate).zeroPhase(rows);
            Matrix slow = Matrix.adopt(rows);
            return new Bands(trial.with(slow), trial.with(trial.data().minus(slow)));
        }
    }

    /** The clean signal of one band, and the power that the strongest axis of a window usually has there. */
    private record Band(Settings settings, CleanSignal clean, double usual) {
        static Band restore(Settings settings, State state) {
            return new Band(settings, CleanSignal.restore(state), state.number("usual"));
        }

        State state() {
            return clean.state().with("usual", usual);
        }

        Repair repair(Trial trial) {
            Repair repair = new Repair(clean, trial);
            Matrix whitened = repair.whitened();
            double limit = settings.get(THRESHOLD) * usual;
            repair.replaceIn(repair.windows(settings.get(WINDOW)), window -> artefacts(window.of(whitened), limit));
            return repair;
        }

        /** Orthonormal rows along the artefacts in a window X, if its strongest axis has more power than the limit. */
        private static Matrix artefacts(Matrix x, double limit) {
            Matrix none = Matrix.zeros(0, x.rows());
            double energy = limit * x.columns();
            // XᵀX has the eigenvalues of XXᵀ, and is the smaller on a large cap. Its axis v stands for Xv.
            boolean byTime = x.columns() < x.rows();
            Matrix products = byTime ? x.transposeTimes(x) : x.gram();
            // No eigenvalue exceeds the norm, which clears most windows cheaply.
            if (products.norm() <= energy) {
                return none;
            }
            // Where one axis is surely an artefact, half the evidence will do for the others.
            Eigen axes = Eigen.symmetricAbove(products, energy / 2);
            double[] values = axes.values();
            if (values.length == 0 || values[0] <= energy) {
                return none;
            }
            Arrays.setAll(values, i -> 1 / Math.sqrt(values[i]));
            return byTime ? axes.vectors().timesTranspose(x).scaleRows(values) : axes.vectors();
        }
    }

    private record Reconstruction(Band slow, Band fast) implements Cleaner {
        @Override
        public Trial clean(Trial trial, UnaryOperator<Note> wording) {
            Bands parts = Bands.of(trial);
            List<Repair> both = Parallel.range(2, i -> i == 0 ? fast.repair(parts.fast()) : slow.repair(parts.slow()));
            Repair above = both.get(0);
            Repair below = both.get(1);
            if (!below.hasChanged() && !above.hasChanged()) {
                return trial;
            }
            double share = (below.share() + above.share()) / 2;
            String message = "rebuilt " + (int) Math.ceil(100 * share) + " % of the signal, under bursts";
            return trial.with(below.result().data().plus(above.result().data()))
                    .withQualityAtMost(1 - share)
                    .noting(wording.apply(new Note(ID, message)));
        }

        @Override
        public String summary() {
            return "rebuilt the signal under bursts in some training trials";
        }

        @Override
        public State state() {
            return State.empty().with("slow", slow.state()).with("fast", fast.state());
        }
    }
}
