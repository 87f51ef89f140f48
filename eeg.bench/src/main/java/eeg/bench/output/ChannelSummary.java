package eeg.bench.output;

import eeg.api.data.Channel;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.math.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A channel's mean and standard deviation over all segments.
 *
 * @param channel the channel
 * @param mean in the channel's unit
 * @param deviation the population form, in the channel's unit
 */
public record ChannelSummary(Channel channel, double mean, double deviation) {
    /** Summarizes a recording of any length, reading a few channels at a time. */
    public static List<ChannelSummary> of(Recording recording) {
        int channels = recording.layout().size();
        double[] means = new double[channels];
        double[] squares = new double[channels];
        double before = 0;
        for (Segment segment : recording.segments()) {
            int samples = segment.signal().samples();
            if (samples == 0) {
                continue;
            }
            double share = samples / (before + samples);
            for (int[] batch : segment.signal().batches()) {
                double[][] rows = segment.signal().read(batch);
                for (int i = 0; i < batch.length; i++) {
                    // Merging centred sums keeps the digits that a large offset would take from raw ones.
                    double step = Vectors.mean(rows[i]) - means[batch[i]];
                    means[batch[i]] += step * share;
                    squares[batch[i]] += Vectors.variance(rows[i]) * samples + step * step * before * share;
                }
            }
            before += samples;
        }
        double total = Math.max(1, before);
        return IntStream.range(0, channels)
                .mapToObj(c -> new ChannelSummary(
                        recording.layout().channels().get(c), means[c], Math.sqrt(squares[c] / total)))
                .toList();
    }

    /** Whether the channel is constant, up to rounding. */
    public boolean isFlat() {
        return deviation <= 1e-12 * Math.abs(mean);
    }
}
