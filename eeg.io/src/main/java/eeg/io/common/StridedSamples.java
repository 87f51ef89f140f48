package eeg.io.common;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Samples at regular distances in memory, in any order of channels, samples and trials.
 *
 * @param columns each with the byte of its first sample as its offset
 * @param sampleStride bytes from one sample of a channel to the next
 */
public record StridedSamples(
        MappedBytes memory, List<StoredChannel> columns, long sampleStride, int perTrial, long trialStride)
        implements Samples {
    /** So many samples of all channels stay in the cache while the channels are picked out in turn. */
    private static final int BLOCK = 1024;

    /** Sample after sample, each with all its channels. */
    public static StridedSamples interleaved(MappedBytes memory, long start, SampleType type, int channels) {
        return new StridedSamples(
                memory,
                columns(start, type.bytes(), type, channels),
                (long) channels * type.bytes(),
                Integer.MAX_VALUE,
                0);
    }

    /** Channel after channel, each with all its samples. */
    public static StridedSamples consecutive(
            MappedBytes memory, long start, SampleType type, int channels, int length) {
        return new StridedSamples(
                memory,
                columns(start, (long) length * type.bytes(), type, channels),
                type.bytes(),
                Integer.MAX_VALUE,
                0);
    }

    /** Channels that start a stride of bytes apart. */
    public static List<StoredChannel> columns(long start, long stride, SampleType type, int channels) {
        return IntStream.range(0, Limits.CHANNELS.check(channels))
                .mapToObj(c -> new StoredChannel(start + c * stride, 1, type, 1, 0))
                .toList();
    }

    /** This grid with each channel multiplied by its gain. */
    public StridedSamples scaled(IntToDoubleFunction gain) {
        List<StoredChannel> scaled = IntStream.range(0, columns.size())
                .mapToObj(c -> new StoredChannel(
                        columns.get(c).offset(), 1, columns.get(c).type(), gain.applyAsDouble(c), 0))
                .toList();
        return new StridedSamples(memory, scaled, sampleStride, perTrial, trialStride);
    }

    @Override
    public double[][] read(int[] channels, int from, int count) {
        double[][] rows = new double[channels.length][count];
        int done = 0;
        while (done < count) {
            int sample = (from + done) % perTrial;
            int length = Math.min(BLOCK, Math.min(perTrial - sample, count - done));
            long position = (from + done) / perTrial * trialStride + sample * sampleStride;
            for (int c = 0; c < channels.length; c++) {
                StoredChannel column = columns.get(channels[c]);
                memory.decode(column, position + column.offset(), sampleStride, rows[c], done, length);
            }
            done += length;
        }
        return rows;
    }
}
