package eeg.preprocess.clean;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One trial under repair: its signal as the detectors see it, and the changes made so far. */
public final class Repair {
    /** The power of all channels together varies by up to this factor between the trials of one sitting. */
    private static final double USUAL_GAIN = 2;

    /** No rhythm falls to this share of its usual power. */
    private static final double FAINT = 0.02;

    /** What filters leave of a constant, as a share of the other channels' power. */
    private static final double ROUNDING = 1e-12;

    private final CleanSignal clean;
    private final Trial trial;
    private final Matrix centred;

    /** Each channel's power against its usual, or NaN if it had none in training. */
    private final double[] gains;

    private final double level;

    /** The samples with the changes so far. It has no rows until the first change. */
    private double[][] repaired = new double[0][];

    private double replaced;

    public Repair(CleanSignal clean, Trial trial) {
        this.clean = clean;
        this.trial = trial;
        this.centred = trial.data().centreRows();
        List<Stretch> tiles = Stretch.tiles(trial);
        this.gains = IntStream.range(0, centred.rows())
                .mapToDouble(c ->
                        clean.isLive(c) ? Stretch.typicalPower(centred.row(c), tiles) / clean.power(c) : Double.NaN)
                .toArray();
        this.level = level(gains);
    }

    /**
     * The power of this trial against that in training, if it is far off on most channels for most of the time. That is
     * another amplifier or day and no artefact, so limits and stand-in follow it.
     */
    private static double level(double[] gains) {
        double largest = Arrays.stream(gains).filter(gain -> gain > 0).max().orElse(0);
        if (largest == 0) {
            return 1;
        }
        double[] live = Arrays.stream(gains)
                .filter(gain -> gain > ROUNDING * largest)
                .sorted()
                .toArray();
        double lower = live[(live.length - 1) / 2];
        double upper = live[live.length / 2];
        return lower > USUAL_GAIN ? lower / USUAL_GAIN : Math.min(1, upper * USUAL_GAIN);
    }

    /** The channels that have next to none of their usual power for most of the trial. */
    public BitSet faint() {
        BitSet faint = new BitSet();
        IntStream.range(0, gains.length).filter(c -> gains[c] < FAINT * level).forEach(faint::set);
        return faint;
    }

    /** Overlapping stretches of about so many seconds. */
    public List<Stretch> windows(double seconds) {
        return Stretch.overlapping(trial.samples(), seconds * trial.layout().rate());
    }

    /** The whitened signal, with a usual power of about 1 in each direction. */
    public Matrix whitened() {
        return through(clean.whitener());
    }

    /** The centred signal at its usual level, through filters that are made for the clean signal. */
    Matrix through(Matrix filters) {
        return (level == 1 ? filters : filters.times(1 / Math.sqrt(level))).times(centred);
    }

    Trial trial() {
        return trial;
    }

    /** Replaces the whitened signal along some orthonormal rows by the stand-in, within a stretch. */
    public void replace(Matrix directions, Stretch stretch) {
        replaceIn(List.of(stretch), unused -> directions);
    }

    /** As {@link #replace} in each of some stretches. The directions of several may be sought at once. */
    public void replaceIn(List<Stretch> stretches, Function<Stretch, Matrix> directions) {
        Parallel.map(stretches, stretch -> change(directions.apply(stretch), stretch))
                .forEach(change -> change.ifPresent(this::add));
    }

    /** What a replacement adds to the samples of a stretch, and the share of the whole signal that it replaces. */
    private record Change(Stretch stretch, Matrix samples, double share) {}

    private Optional<Change> change(Matrix directions, Stretch stretch) {
        if (directions.rows() == 0) {
            return Optional.empty();
        }
        double[] weights = new double[stretch.length()];
        Arrays.setAll(weights, i -> stretch.weight(stretch.from() + i));
        double[][] steps = directions
                .times(standIn(stretch))
                .times(Math.sqrt(level))
                .minus(directions.times(clean.whitener()).times(stretch.of(centred)))
                .toArray();
        for (double[] step : steps) {
            for (int i = 0; i < step.length; i++) {
                step[i] *= weights[i];
            }
        }
        return Optional.of(new Change(
                stretch,
                clean.mixing().timesTranspose(directions).times(Matrix.adopt(steps)),
                directions.rows() * Vectors.sum(weights) / directions.columns() / trial.samples()));
    }

    private void add(Change change) {
        if (repaired.length == 0) {
            repaired = withoutEmptyDirections().toArray();
        }
        Stretch stretch = change.stretch();
        double[] part = new double[stretch.length()];
        for (int k = 0; k < repaired.length; k++) {
            System.arraycopy(repaired[k], stretch.from(), part, 0, part.length);
            change.samples().addRowTo(k, 1, part);
            System.arraycopy(part, 0, repaired[k], stretch.from(), part.length);
        }
        replaced += change.share();
    }

    /** The samples, less what an artefact has put where the clean signal has nothing, as after an average reference. */
    private Matrix withoutEmptyDirections() {
        if (clean.whitener().rows() == trial.channels()) {
            return trial.data();
        }
        Matrix kept = clean.mixing().times(clean.whitener()).times(centred);
        return Matrix.weightedSum(List.of(kept, trial.data(), centred), new double[] {1, 1, -1});
    }

    /** The stand-in within a stretch. It repeats in a trial that is longer than those of training. */
    private Matrix standIn(Stretch stretch) {
        Matrix noise = clean.standIn();
        return stretch.to() <= noise.columns()
                ? stretch.of(noise)
                : Matrix.generate(
                        noise.rows(), stretch.length(), (k, i) -> noise.get(k, (stretch.from() + i) % noise.columns()));
    }

    /** Whether anything was replaced. */
    public boolean hasChanged() {
        return repaired.length > 0;
    }

    /** The share of the signal, over directions and time, that was replaced. */
    public double share() {
        return Math.min(1, replaced);
    }

    /**
     * The repaired trial, whose quality is at most the share that is still its own. If nothing was replaced it is the
     * very trial that came in, with all that is cached for it.
     */
    public Trial result() {
        if (!hasChanged()) {
            return trial;
        }
        return trial.with(Matrix.of(repaired)).withQualityAtMost(1 - share());
    }
}
