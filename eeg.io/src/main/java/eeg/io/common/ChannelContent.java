package eeg.io.common;

import eeg.api.data.Channel;
import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells counters and codes from EEG by how they move, whatever they are called. EEG changes from sample to sample, and
 * in both directions. A counter or a clock only rises; a code, a quality or a band power rests between its changes.
 */
final class ChannelContent {
    private static final int FEWEST_SAMPLES = 32;
    private static final int PROBE = 256;
    private static final int BLOCK = 1 << 18;

    private long steps;
    private long changes;
    private long rises;

    /** The rises that are about as large as the change before them. */
    private long evenRises;

    /** The changes that are at least the fourth in a row. */
    private long restless;

    private double last = Double.NaN;
    private double lastChange;
    private int streak;

    private ChannelContent() {}

    /**
     * Retypes the EEG channels that hold counters or codes. A short look clears most channels, and only the rest are read
     * in full. Where no channel moves like EEG, as in a test pattern, there is nothing to tell apart.
     */
    static void retype(ChannelList channels, Samples samples, List<SampleSpan> stretches, List<String> notes) {
        int[] eeg = IntStream.range(0, channels.size())
                .filter(c -> channels.get(c).type() == Channel.Type.EEG)
                .toArray();
        SampleSpan longest = stretches.stream()
                .max(Comparator.comparingInt(SampleSpan::count))
                .orElseThrow();
        if (eeg.length < 2 || longest.count() < FEWEST_SAMPLES) {
            return;
        }
        int count = Math.min(PROBE, longest.count());
        double[][] probe = samples.read(eeg, longest.from() + (longest.count() - count) / 2, count);
        int[] suspects = IntStream.range(0, eeg.length)
                .filter(i -> !new ChannelContent().add(probe[i]).isLively())
                .map(i -> eeg[i])
                .toArray();
        if (suspects.length == eeg.length) {
            return;
        }
        List<String> counters = new ArrayList<>();
        List<String> codes = new ArrayList<>();
        for (int c : suspects) {
            ChannelContent content = of(samples, c, stretches);
            if (content.isCounter()) {
                channels.retype(c, Channel.Type.OTHER);
                counters.add(channels.get(c).name());
            } else if (content.isStepwise()) {
                channels.retype(c, Channel.Type.STATUS);
                codes.add(channels.get(c).name());
            }
        }
        if (!counters.isEmpty()) {
            notes.add("channels that only count upwards are not taken for EEG: " + Text.list(counters));
        }
        if (!codes.isEmpty()) {
            notes.add("channels that hold codes or steps are not taken for EEG: " + Text.list(codes)
                    + ". --marker takes events from one");
        }
    }

    private static ChannelContent of(Samples samples, int channel, List<SampleSpan> stretches) {
        ChannelContent content = new ChannelContent();
        for (SampleSpan stretch : stretches) {
            for (int from = stretch.from(); from < stretch.end(); from += BLOCK) {
                content.add(samples.read(channel, from, Math.min(BLOCK, stretch.end() - from)));
            }
        }
        return content;
    }

    private ChannelContent add(double[] row) {
        for (double value : row) {
            if (MissingSamples.isMissing(value)) {
                continue;
            }
            double change = value - last;
            last = value;
            steps++;
            if (!(Math.abs(change) > 0)) {
                streak = 0;
                continue;
            }
            changes++;
            restless += ++streak >= 4 ? 1 : 0;
            rises += change > 0 ? 1 : 0;
            evenRises += change > 0 && change < 1.6 * lastChange && lastChange < 1.6 * change ? 1 : 0;
            lastChange = change;
        }
        return this;
    }

    /** A counter may start anew now and then, whereas a clock may be uneven but never falls. */
    private boolean isCounter() {
        return changes >= FEWEST_SAMPLES / 2 && (evenRises > 0.8 * changes || rises > 0.99 * changes);
    }

    /** A channel that never changes is a dead electrode, and one that sticks at its rail still moves in between. */
    private boolean isStepwise() {
        return changes > 0 && changes < 0.3 * steps && restless < 0.05 * changes;
    }

    private boolean isLively() {
        return changes > 0 && !isCounter() && !isStepwise();
    }
}
