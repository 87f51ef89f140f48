package eeg.io.fif;

import eeg.io.common.Faults;
import eeg.io.common.JoinedSamples;
import eeg.io.common.SampleSpan;
import eeg.io.common.SampleType;
import eeg.io.common.Samples;
import eeg.io.common.StridedSamples;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The continuous samples of a FIF recording, which come in buffers. Where the acquisition paused, a skip stands for the
 * buffers that were not stored. So a sample has an index among the stored ones, and a later tick on the clock.
 */
final class RawBuffers {
    /** Raw data, the same under its other name, and raw data taken with active shielding. */
    private static final int[] RAW_BLOCKS = {102, 112, 119};

    private static final int FIRST_SAMPLE = 208;
    private static final int BUFFER = 300;
    private static final int SKIPPED_BUFFERS = 301;
    private static final int SKIPPED_SAMPLES = 303;

    private final JoinedSamples samples = new JoinedSamples();
    private final NavigableMap<Integer, Long> tickOfIndex = new TreeMap<>(Map.of(0, 0L));
    private final NavigableMap<Long, Integer> indexOfTick = new TreeMap<>(Map.of(0L, 0));
    private long firstSample;

    static Optional<Block> block(FifFile file) {
        return file.root().block(RAW_BLOCKS);
    }

    RawBuffers(List<FifFile> parts) {
        for (FifFile part : parts) {
            Block raw = block(part).orElseThrow(() -> Faults.damaged("one of its parts holds no samples"));
            add(raw, MeasurementInfo.of(part).sensors());
        }
        if (samples.length() == 0) {
            throw Faults.cut("before its first whole buffer of samples");
        }
    }

    private void add(Block raw, List<MeasurementInfo.Sensor> sensors) {
        double[] gains = sensors.stream()
                .mapToDouble(sensor -> sensor.range() * sensor.calibration())
                .toArray();
        long skippedBuffers = 0;
        long skippedSamples = 0;
        for (Tag tag : raw.tags()) {
            if (tag.kind() == FIRST_SAMPLE && samples.length() == 0) {
                firstSample = tag.integer();
            } else if (tag.kind() == FIRST_SAMPLE) {
                skippedSamples = tag.integer() - firstSample - tick(samples.length());
                if (skippedSamples < 0) {
                    throw Faults.damaged("its parts overlap in time, so they are not those of one recording");
                }
            } else if (tag.kind() == SKIPPED_BUFFERS) {
                skippedBuffers = Math.max(0, tag.integer());
            } else if (tag.kind() == SKIPPED_SAMPLES) {
                skippedSamples += Math.max(0, tag.integer());
            } else if (tag.kind() == BUFFER) {
                SampleType type = tag.sampleType();
                int frame = gains.length * type.bytes();
                if (tag.bytes() % frame != 0) {
                    throw Faults.damaged("a buffer of " + tag.bytes() + " bytes does not fit its channels");
                }
                skip(skippedSamples + skippedBuffers * (tag.bytes() / frame));
                skippedBuffers = 0;
                skippedSamples = 0;
                samples.add(
                        (channels, from, count) -> StridedSamples.interleaved(
                                        tag.file(), tag.start(), type, gains.length)
                                .scaled(c -> gains[c])
                                .read(channels, from, count),
                        tag.bytes() / frame);
            }
        }
    }

    private void skip(long ticks) {
        if (tick(samples.length()) + ticks > Integer.MAX_VALUE) {
            throw Faults.damaged("it skips " + ticks + " samples");
        }
        if (samples.length() == 0) {
            firstSample += ticks;
        } else if (ticks > 0) {
            long tick = tick(samples.length()) + ticks;
            tickOfIndex.put(samples.length(), tick);
            indexOfTick.put(tick, samples.length());
        }
    }

    Samples samples() {
        return samples;
    }

    int length() {
        return samples.length();
    }

    /** The ticks from the start of the acquisition to the first stored sample, which MNE calls first_samp. */
    long firstSample() {
        return firstSample;
    }

    /** The tick of a stored sample, counted from the first. */
    long tick(int index) {
        Map.Entry<Integer, Long> resumed = Objects.requireNonNull(tickOfIndex.floorEntry(index));
        return resumed.getValue() + index - resumed.getKey();
    }

    /** The first stored sample at or after a tick. */
    int index(long tick) {
        Map.Entry<Long, Integer> resumed = indexOfTick.floorEntry(tick);
        if (resumed == null) {
            return 0;
        }
        int end = Objects.requireNonNullElse(tickOfIndex.higherKey(resumed.getValue()), length());
        return resumed.getValue() + (int) Math.min(end - resumed.getValue(), tick - resumed.getKey());
    }

    /** The stretches between the skips, split again ahead of each of these stored samples. */
    List<SampleSpan> stretches(Collection<Integer> cuts, double rate) {
        TreeSet<Integer> all = new TreeSet<>(cuts);
        all.addAll(tickOfIndex.keySet());
        List<SampleSpan> stretches = new ArrayList<>();
        for (SampleSpan span : SampleSpan.between(all, length(), rate)) {
            stretches.add(new SampleSpan(span.from(), span.count(), tick(span.from()) / rate));
        }
        return stretches;
    }
}
