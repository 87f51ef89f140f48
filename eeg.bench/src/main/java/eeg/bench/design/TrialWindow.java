package eeg.bench.design;

import eeg.api.Kind;
import eeg.api.Pipeline;
import eeg.api.data.Recording;
import eeg.api.stage.Stage;
import java.util.stream.DoubleStream;

/** The seconds from each event that a pipeline looks at, in any of its branches. It is endless for whole trials. */
public record TrialWindow(double from, double to) {
    /** A stretch of samples, without its end. */
    public record Span(int first, int end) {
        public int length() {
            return end - first;
        }
    }

    /** From the earliest start to the latest end that the pipeline's epochs may have. */
    public static TrialWindow of(Pipeline pipeline) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (Stage stage : pipeline.stages()) {
            if (Kind.of(stage) == Kind.EPOCH) {
                from = Math.min(from, candidates(stage, 0).min().orElseThrow());
                to = Math.max(to, candidates(stage, 1).max().orElseThrow());
            }
        }
        return from < to
                ? new TrialWindow(from, to)
                : new TrialWindow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The values that an epoch's start (0) or end (1) may have. */
    public static DoubleStream candidates(Stage epoch, int place) {
        return epoch
                .settings()
                .candidates(epoch.settings().descriptor().parameters().get(place))
                .stream()
                .mapToDouble(value -> ((Number) value).doubleValue());
    }

    public double seconds() {
        return to - from;
    }

    /**
     * The window in the segment of a trial, cut to what is there. A ready-cut trial that holds under half of it is
     * taken whole, as an adaptive epoch takes it.
     */
    public Span in(Recording run, int samples, int zero) {
        double rate = run.layout().rate();
        int first = (int) Math.max(0, Math.min(samples, zero + Math.rint(from * rate)));
        int end = (int) Math.max(first, Math.min(samples, zero + Math.rint(to * rate)));
        boolean whole = run.form() == Recording.Form.TRIALS && 2 * (end - first) < seconds() * rate;
        return whole ? new Span(0, samples) : new Span(first, end);
    }
}
