package eeg.io.xdf;

import eeg.io.common.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The measured offsets from a stream's clock to the recorder's. They drift, are noisy, and jump when the sender
 * restarts; each span between restarts gets a line that outliers cannot pull.
 */
final class ClockOffsets {
    /** No drift and no network delay amounts to this many seconds. */
    private static final double RESET = 5;

    private record Measure(double time, double offset) {}

    private record Span(double first, double last, double offset, double drift) {
        double distance(double time) {
            return Math.max(0, Math.max(first - time, time - last));
        }
    }

    private final List<Measure> measures = new ArrayList<>();

    void add(double time, double offset) {
        if (Math.abs(time) < 1e15 && Math.abs(offset) < 1e15) {
            measures.add(new Measure(time, offset));
            Limits.EVENTS.check(measures.size());
        }
    }

    boolean isEmpty() {
        return measures.isEmpty();
    }

    /** A stream's stamps, in the order in which they were sent, on the recorder's clock. */
    double[] apply(double[] sent) {
        double[] stamps = sent.clone();
        List<Span> spans = spans();
        int index = 0;
        double before = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < stamps.length && !spans.isEmpty(); i++) {
            double time = stamps[i];
            if (index + 1 < spans.size() && time < before - RESET) {
                index++;
            }
            for (int later = index + 1; later < spans.size() && spans.get(index).distance(time) > RESET; later++) {
                index = spans.get(later).distance(time) < spans.get(index).distance(time) ? later : index;
            }
            Span span = spans.get(index);
            stamps[i] += span.offset() + span.drift() * (time - span.first());
            before = time;
        }
        return stamps;
    }

    private List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= measures.size(); i++) {
            if (i == measures.size() || (differ(i - 1, i) && !isOutlier(i) && !isOutlier(i - 1))) {
                spans.add(fit(measures.subList(from, i)));
                Limits.CHANNELS.check(spans.size());
                from = i;
            }
        }
        return spans;
    }

    private boolean differ(int a, int b) {
        return Math.abs(measures.get(a).offset() - measures.get(b).offset()) > RESET;
    }

    private boolean isOutlier(int i) {
        return i > 0 && i + 1 < measures.size() && differ(i - 1, i) && !differ(i - 1, i + 1);
    }

    /** The median slope between measures half a span apart, through the median of what that slope leaves. */
    private static Span fit(List<Measure> span) {
        int half = (span.size() + 1) / 2;
        double first = span.get(0).time();
        double drift = median(IntStream.range(0, span.size() - half)
                .mapToDouble(i -> (span.get(i + half).offset() - span.get(i).offset())
                        / (span.get(i + half).time() - span.get(i).time()))
                .filter(slope -> Math.abs(slope) < 0.1));
        double offset = median(span.stream().mapToDouble(m -> m.offset() - drift * (m.time() - first)));
        return new Span(first, span.get(span.size() - 1).time(), offset, drift);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
