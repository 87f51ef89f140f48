package eeg.io.common;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Samples of a file that follow each other in time.
 *
 * @param from the index of the first in the file
 * @param start its time in seconds
 */
public record SampleSpan(int from, int count, double start) {
    public int end() {
        return from + count;
    }

    /** A whole file, split ahead of each of these samples, with no time between the parts. */
    public static List<SampleSpan> between(Collection<Integer> cuts, int length, double rate) {
        List<SampleSpan> stretches = new ArrayList<>();
        TreeSet<Integer> ends = new TreeSet<>(cuts);
        ends.add(length);
        int from = 0;
        for (int end : ends.subSet(0, false, length, true)) {
            stretches.add(new SampleSpan(from, end - from, from / rate));
            from = end;
        }
        return stretches;
    }

    /** Ready-cut trials of one length, end to end. */
    public static List<SampleSpan> trials(int trials, int length, double rate) {
        Limits.SAMPLES.check((long) Limits.SEGMENTS.check(trials) * length);
        return IntStream.range(0, trials)
                .mapToObj(t -> new SampleSpan(t * length, length, t * length / rate))
                .toList();
    }
}
