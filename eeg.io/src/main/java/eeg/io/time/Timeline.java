package eeg.io.time;

import eeg.api.data.Text;
import eeg.api.data.Timebase;
import eeg.io.common.Bridge;
import eeg.io.common.Limits;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * When each sample of a file was taken, in seconds from the first.
 *
 * @param stretches the samples between losses and pauses
 * @param origin the stamp of time zero; see {@link Timebase} for this and for {@code pace}
 * @param onsets turns a time on the stamps' clock into one on this
 */
public record Timeline(
        double rate, List<SampleSpan> stretches, double origin, double pace, DoubleUnaryOperator onsets) {
    /** Stretches that have no stamps. */
    public static Timeline of(double rate, List<SampleSpan> stretches) {
        return new Timeline(rate, stretches, 0, 1, time -> time);
    }

    /** Samples without stamps, at the places that a counter gives them, and split ahead of each cut. */
    public static Timeline counted(double rate, int length, IntToDoubleFunction places, Collection<Integer> cuts) {
        List<SampleSpan> stretches = new ArrayList<>();
        for (Piece piece : Piece.between(new TreeSet<>(cuts), length)) {
            append(stretches, piece, places, 0, rate, true);
        }
        return of(rate, stretches);
    }

    /** Adds the stretches of a piece whose places are shifted. Unless it is cut off, it may go on with the last one. */
    static void append(
            List<SampleSpan> stretches,
            Piece piece,
            IntToDoubleFunction places,
            double shift,
            double rate,
            boolean cut) {
        int from = piece.from();
        for (int i = from + 1; i <= piece.end(); i++) {
            if (i < piece.end() && places.applyAsDouble(i) == places.applyAsDouble(i - 1) + 1) {
                continue;
            }
            SampleSpan next = new SampleSpan(from, i - from, (places.applyAsDouble(from) + shift) / rate);
            int last = stretches.size() - 1;
            if (!cut && last >= 0 && lost(stretches.get(last), next, rate) < 0.5) {
                SampleSpan before = stretches.get(last);
                stretches.set(last, new SampleSpan(before.from(), i - before.from(), before.start()));
            } else {
                stretches.add(next);
                Limits.SEGMENTS.check(stretches.size());
            }
            from = i;
        }
    }

    private static double lost(SampleSpan before, SampleSpan next, double rate) {
        return (next.start() - before.start()) * rate - before.count();
    }

    /** The time of a sample. */
    public double onset(int sample) {
        int found = Collections.binarySearch(
                stretches, new SampleSpan(sample, 0, 0), Comparator.comparingInt(SampleSpan::from));
        SampleSpan stretch = stretches.get(found >= 0 ? found : -found - 2);
        return stretch.start() + (sample - stretch.from()) / rate;
    }

    /** The time just after the last sample. */
    public double end() {
        return onset(stretches.get(stretches.size() - 1).end());
    }

    /** Has the builder bridge the short losses, and reports the long ones. */
    public void applyTo(RecordingBuilder builder) {
        NavigableMap<Double, Double> resumptions = new TreeMap<>();
        stretches.stream().skip(1).forEach(stretch -> resumptions.put((double) stretch.from(), stretch.start()));
        builder.timebase(new Timebase(origin, pace, resumptions));
        builder.bridgeLosses();
        long pauses = IntStream.range(1, stretches.size())
                .filter(i -> lost(stretches.get(i - 1), stretches.get(i), rate) > Bridge.LONGEST * rate + 1e-6)
                .count();
        if (pauses > 0) {
            builder.note("the samples pause " + Text.count(pauses, "time") + " for more than "
                    + Text.number(Bridge.LONGEST) + " s; no filter or trial reaches across such a gap");
        }
    }
}
