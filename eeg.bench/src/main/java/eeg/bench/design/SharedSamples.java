package eeg.bench.design;

import eeg.api.audit.Design;
import eeg.api.data.Recording;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds ready-cut trials that are sliding windows of one recording, in whatever order they were saved. The start of
 * each trial is looked for at every sample of the others, first by the signs of the signal's bends and then in full. So
 * windows are found even if each was shifted, scaled or detrended by itself.
 */
final class SharedSamples {
    /** The trial {@code to} starts so many samples after the trial {@code from}. */
    record Link(int from, int to, int samples) {
        Link reversed() {
            return new Link(/* from= */ to, /* to= */ from, -samples);
        }
    }

    private static final int MOST_CHANNELS = 4;

    /** A start that so many trials have is hum or silence, and would make the search quadratic. */
    private static final int MOST_ALIKE = 16;

    /** The share of the variance by which the same samples may differ: more than rounding, and less than any EEG. */
    private static final double ROUNDING = 1e-5;

    private final Excerpts excerpts;
    private final int channels;
    private final Map<Long, List<Integer>> byStart = new HashMap<>();

    /** The hashes of the starts, which spare nearly every sample a look into the map. */
    private final BitSet known = new BitSet();

    private SharedSamples(Excerpts excerpts) {
        this.excerpts = excerpts;
        this.channels = Math.min(MOST_CHANNELS, excerpts.electrodes().size());
    }

    /** A link from each ready-cut trial to the next that starts within it. */
    static List<Link> in(Design design) {
        int[] readyCut = IntStream.range(0, design.trials().size())
                .filter(trial -> design.runOf(trial).form() == Recording.Form.TRIALS)
                .toArray();
        SharedSamples search = new SharedSamples(Excerpts.of(design));
        List<Link> links = new ArrayList<>();
        if (search.channels > 0) {
            Arrays.stream(readyCut).forEach(search::rememberStart);
            Arrays.stream(readyCut).forEach(trial -> search.linkFrom(trial, links));
        }
        return links;
    }

    private void rememberStart(int trial) {
        long[] keys = keys(trial, keyLength() + 2);
        if (keys.length > 0) {
            byStart.computeIfAbsent(keys[0], unused -> new ArrayList<>()).add(trial);
            known.set(hash(keys[0]));
        }
    }

    private void linkFrom(int trial, List<Link> links) {
        long[] keys = keys(trial, Integer.MAX_VALUE);
        int before = links.size();
        for (int lag = 1; lag < keys.length && links.size() == before; lag++) {
            List<Integer> alike = known.get(hash(keys[lag])) ? byStart.getOrDefault(keys[lag], List.of()) : List.of();
            for (int i = 0; i < alike.size() && alike.size() <= MOST_ALIKE; i++) {
                if (alike.get(i) != trial && continues(trial, alike.get(i), lag)) {
                    links.add(new Link(trial, alike.get(i), lag));
                }
            }
        }
    }

    private static int hash(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 44);
    }

    /** The samples whose bends fill a key of 64 bits. */
    private int keyLength() {
        return (Long.SIZE + channels - 1) / channels;
    }

    /** A key for each place in the first samples of a trial: the signs of the second differences from there on. */
    private long[] keys(int trial, int samples) {
        double[][] rows = excerpts.of(trial);
        int length = samples;
        for (int c = 0; c < channels; c++) {
            length = Math.min(length, rows[c].length);
        }
        long[] keys = new long[Math.max(0, length - 1 - keyLength())];
        long key = 0;
        for (int t = 0; t + 2 < length; t++) {
            for (int c = 0; c < channels; c++) {
                double before = rows[c][t + 1] - rows[c][t];
                double after = rows[c][t + 2] - rows[c][t + 1];
                // Whole-numbered samples often have two equal steps, and rounding must not decide between those.
                key = key << 1 | (after - before > 1e-3 * Math.abs(before) ? 1 : 0);
            }
            if (t + 1 >= keyLength()) {
                keys[t + 1 - keyLength()] = key;
            }
        }
        return keys;
    }

    /** Whether the later trial repeats the earlier from a lag on, in every channel that has a signal. */
    private boolean continues(int earlier, int later, int lag) {
        int same = 0;
        for (int c = 0; c < channels; c++) {
            double[] first = excerpts.of(earlier)[c];
            double[] second = excerpts.of(later)[c];
            int length = Math.min(Excerpts.SAMPLES, Math.min(first.length - lag, second.length));
            double[] one = Vectors.centred(Excerpts.steps(Arrays.copyOfRange(first, lag, lag + length)));
            double[] other = Vectors.centred(Excerpts.steps(Arrays.copyOf(second, length)));
            double scale = Vectors.norm(one) * Vectors.norm(other);
            if (scale > 0) {
                double correlation = Vectors.dot(one, other) / scale;
                if (correlation < Math.sqrt(1 - ROUNDING)) {
                    return false;
                }
                same++;
            }
        }
        return same > 0;
    }
}
