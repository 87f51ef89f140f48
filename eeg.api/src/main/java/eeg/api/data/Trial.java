package eeg.api.data;

import eeg.math.Matrix;
import eeg.math.Symmetric;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A few seconds of signal, channels by samples. A trial does not know its class, so a prediction cannot peek at it.
 *
 * <p>A trial computes its covariance once. Spatial filtering is lazy: the variance of a filtered trial is {@code wᵀCw},
 * and its samples are computed only if somebody asks for them.
 */
public final class Trial {
    private enum Derived {
        PROJECTED_DATA,
        COVARIANCE
    }

    /** The samples are {@code weights · source}, or {@code source} itself where there are no weights. */
    private final TrialSamples source;

    private final @Nullable Matrix weights;
    private final Layout layout;
    private final double start;
    private final Remarks remarks;
    private final Memo memo;

    private record Remarks(List<Note> notes, double quality) {
        static final Remarks NONE = new Remarks(List.of(), 1);
    }

    private Trial(Layout layout, double start, TrialSamples source, @Nullable Matrix weights, Remarks remarks) {
        this(layout, start, source, weights, remarks, new Memo());
    }

    private Trial(
            Layout layout, double start, TrialSamples source, @Nullable Matrix weights, Remarks remarks, Memo memo) {
        int rows = weights == null ? source.channels() : weights.rows();
        if (rows != layout.size()) {
            throw new IllegalArgumentException("a trial of " + layout + " cannot have " + Text.count(rows, "row"));
        }
        this.layout = layout;
        this.start = start;
        this.source = source;
        this.weights = weights;
        this.remarks = remarks;
        this.memo = memo;
    }

    /** A trial whose first sample lies {@code start} seconds after its event. */
    public static Trial of(Layout layout, double start, Matrix data) {
        return new Trial(layout, start, TrialSamples.held(data), null, Remarks.NONE);
    }

    /**
     * A trial that does not keep its samples, but reads them from a signal whenever they are needed. It is for trials
     * that would not fit in memory together.
     *
     * @throws IllegalArgumentException if the signal is not finite, or has other channels than the layout
     */
    public static Trial onDemand(Layout layout, double start, Signal signal) {
        return new Trial(layout, start, TrialSamples.readFrom(signal), null, Remarks.NONE);
    }

    /** The channels and the rate. */
    public Layout layout() {
        return layout;
    }

    /** The time of the first sample, in seconds from the event. */
    public double start() {
        return start;
    }

    /** The number of channels. */
    public int channels() {
        return layout.size();
    }

    /** The number of samples in each channel. */
    public int samples() {
        return source.samples();
    }

    /** The samples, a row for each channel. They may have to be read, so take all you need of one trial at a time. */
    public Matrix data() {
        Matrix w = weights;
        return w == null ? source.data() : memo.get(Derived.PROJECTED_DATA, () -> w.times(source.data()));
    }

    /** The covariance of the channels: centred, and divided by the number of samples. */
    public Matrix covariance() {
        Matrix w = weights;
        return w == null
                ? source.covariance()
                : memo.get(Derived.COVARIANCE, () -> source.covariance().congruence(w));
    }

    /** The variance of each channel. */
    public double[] variances() {
        Matrix w = weights;
        Symmetric covariance = source.packedCovariance();
        return w == null ? covariance.diagonal() : covariance.quadraticForms(w);
    }

    Symmetric packedCovariance() {
        return weights == null ? source.packedCovariance() : Symmetric.of(covariance());
    }

    /** This trial through spatial filters, one a row, without touching a sample. */
    public Trial project(Layout newLayout, Matrix filters) {
        if (filters.columns() != channels()) {
            throw new IllegalArgumentException(
                    "filters of " + Text.count(filters.columns(), "weight") + " do not fit " + layout);
        }
        return new Trial(newLayout, start, source, weights == null ? filters : filters.times(weights), remarks);
    }

    /** This trial with other samples on the same channels. */
    public Trial with(Matrix data) {
        return with(layout, start, data);
    }

    /** This trial with other channels, start and samples. */
    public Trial with(Layout newLayout, double newStart, Matrix data) {
        return new Trial(newLayout, newStart, TrialSamples.held(data), null, remarks);
    }

    /**
     * This trial with its covariance and its {@link #memo()}, but holding no samples.
     *
     * @param again gives the same samples, should anybody ask for them
     * @throws IllegalStateException if the trial is {@linkplain #project projected}
     */
    public Trial withoutSamples(Supplier<Matrix> again) {
        if (weights != null) {
            throw new IllegalStateException("a projected trial holds no samples of its own");
        }
        return new Trial(layout, start, source.takenFrom(again), null, remarks, memo);
    }

    /** This trial with one more note. A model reports the notes of its training trials, and a prediction its own. */
    public Trial noting(Note note) {
        List<Note> all = new ArrayList<>(notes());
        all.add(note);
        return new Trial(layout, start, source, weights, new Remarks(List.copyOf(all), quality()));
    }

    /**
     * This trial, judged by a stage to be of no better quality than this. The lowest verdict reaches the prediction.
     *
     * @param limit from 0, useless, to 1, as good as the training trials
     */
    public Trial withQualityAtMost(double limit) {
        if (!(limit >= 0 && limit <= 1)) {
            throw new IllegalArgumentException("a quality lies between 0 and 1, unlike " + limit);
        }
        return new Trial(layout, start, source, weights, new Remarks(notes(), Math.min(quality(), limit)));
    }

    /** The lowest quality that a stage has given this trial, from 0 to 1; 1 if none has judged it. */
    public double quality() {
        return remarks.quality();
    }

    /** What the stages so far had to report about this trial. */
    public List<Note> notes() {
        return remarks.notes();
    }

    /** Where a method keeps what it derives from this trial alone, so that all folds share it. */
    public Memo memo() {
        return memo;
    }
}
