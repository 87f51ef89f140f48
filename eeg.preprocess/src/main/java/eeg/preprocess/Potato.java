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
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Riemann;
import eeg.math.Shrinkage;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Riemannian potato (Barachant, Andreev and Congedo 2013). A trial is an outlier if the distance d of its covariance
 * from the centre of the training trials is unusual: {@code z = (ln d − μ) / σ} above a threshold. The centre is their
 * geometric median, and μ and σ come from the median and its absolute deviation, so that the outliers do not set the norm.
 *
 * <p>Outliers are left out of training. A new trial is never changed or dropped: its quality falls from 1 at half the
 * threshold, through 0.5 at the threshold, to 0.
 */
public record Potato(Settings settings) implements TrialTransform, PotatoSetters {
    private static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold", 3, "Robust deviations of the log distance beyond which a trial is an outlier")
            .above(0)
            .auto(List.of(3.0, 2.0, 5.0));

    private static final String ID = "potato";
    private static final Descriptor METHOD = Descriptor.of(
                    ID,
                    "Leaves outlying trials out of training, and lowers the quality of new ones",
                    Potato::new,
                    THRESHOLD)
            .citing("Barachant, Andreev and Congedo 2013");

    /** A few trials can lie at more equal distances than trials do. */
    private static final double LEAST_SPREAD = 0.05;

    /** Keeps the logarithm finite for a trial that is the centre. */
    private static final double LEAST_DISTANCE = 1e-6;

    private static final double TOLERANCE = 0.01;

    /** Outliers lie 3 robust deviations out. */
    public Potato() {
        this(METHOD.defaults());
    }

    @Override
    public boolean readsSamples() {
        return false;
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Riemann.Centre centre = Riemann.median(Parallel.map(training.list(), Potato::covariance), TOLERANCE);
        double[] logs =
                centre.logs().stream().mapToDouble(log -> logOf(log.norm())).toArray();
        double middle = Vectors.median(logs);
        double spread = 1.4826
                * Vectors.medianAbsolute(
                        Arrays.stream(logs).map(log -> log - middle).toArray());
        return restore(
                State.empty().with("centre", centre.matrix()).with("norm", middle, Math.max(LEAST_SPREAD, spread)));
    }

    @Override
    public Fitted restore(State state) {
        double[] norm = state.vector("norm");
        return new Region(state, Riemann.at(state.matrix("centre")), norm[0], norm[1], settings.get(THRESHOLD));
    }

    /** Shrunk, so that a trial with few samples has a distance too. */
    private static Matrix covariance(Trial trial) {
        return Shrinkage.shrink(trial.covariance(), Shrinkage.oas(trial.covariance(), trial.samples()));
    }

    private static double logOf(double distance) {
        return StrictMath.log(Math.max(LEAST_DISTANCE, distance));
    }

    private record Region(State state, Riemann centre, double middle, double spread, double threshold)
            implements Fitted {
        private double z(Trial trial) {
            return (logOf(centre.distance(covariance(trial))) - middle) / spread;
        }

        @Override
        public Trial apply(Trial trial) {
            double z = z(trial);
            Trial judged = trial.withQualityAtMost(Math.max(0, Math.min(1, 1.5 - z / threshold)));
            return z > threshold ? judged.noting(new Note(ID, "the trial is unlike those of training")) : judged;
        }

        /** Each class keeps at least its nearer half: a class that is far out as a whole is signal, not artefact. */
        @Override
        public Trials applyToTraining(Trials training) {
            List<Double> z = Parallel.map(training.list(), this::z);
            double[] limits = new double[training.labels().classCount()];
            Arrays.setAll(
                    limits,
                    c -> Math.max(
                            threshold,
                            Vectors.median(Arrays.stream(training.labels().trialsOf(c))
                                    .mapToDouble(z::get)
                                    .toArray())));
            int[] kept = IntStream.range(0, training.size())
                    .filter(i -> z.get(i) <= limits[training.labels().get(i)])
                    .toArray();
            if (kept.length == training.size()) {
                return training;
            }
            // The trials that stay carry the note, as those that go cannot.
            Note note = new Note(ID, "left outlying trials out of training");
            return Trials.of(
                    Arrays.stream(kept)
                            .mapToObj(i -> training.get(i).noting(note))
                            .toList(),
                    training.labels().select(kept));
        }
    }
}
