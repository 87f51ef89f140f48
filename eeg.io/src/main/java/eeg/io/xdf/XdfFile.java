package eeg.io.xdf;

import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The chunks of an XDF file, sorted into streams. */
final class XdfFile {
    static final String MAGIC = "XDF:";
    private static final int STREAM_HEADER = 2;
    private static final int SAMPLES = 3;
    private static final int CLOCK_OFFSET = 4;

    /** Gets the place of each value, or of all numbers of a sample. */
    interface Values {
        void accept(int sample, long start, long bytes) throws IOException;
    }

    private final MappedBytes memory;
    private final Map<Long, XdfStream> streams = new LinkedHashMap<>();
    private long position = MAGIC.length();

    XdfFile(MappedBytes memory, RecordingBuilder builder) {
        this.memory = memory;
        if (memory.size() < position || !Bytes.spell(memory.bytes(0, position), 0, MAGIC)) {
            throw Faults.notLike("an XDF file");
        }
        while (position < memory.size()) {
            long start = position;
            boolean hasLength = memory.size() - start > memory.whole(SampleType.UINT8, start);
            long length = hasLength ? count() : Long.MAX_VALUE;
            if (length > memory.size() - position) {
                builder.note("THE FILE IS TRUNCATED: the chunk at byte " + start + " of " + memory.size()
                        + " is incomplete. The whole ones before it are used");
                return;
            }
            long end = position + length;
            chunk(end);
            position = end;
        }
    }

    /** A number that is preceded by its own size. */
    private long count() {
        int bytes = (int) memory.whole(SampleType.UINT8, position);
        SampleType type = switch (bytes) {
            case 1 -> SampleType.UINT8;
            case 4 -> SampleType.UINT32;
            case 8 -> SampleType.UINT64;
            default -> throw Faults.damaged("there is no length at byte " + position + ", where one is due");
        };
        position += 1 + bytes;
        return memory.whole(type, position - bytes);
    }

    private void chunk(long end) {
        long tag = memory.whole(SampleType.UINT16, position);
        if (tag < STREAM_HEADER || tag > CLOCK_OFFSET) {
            return;
        }
        long id = memory.whole(SampleType.UINT32, position + 2);
        position += 6;
        XdfStream stream = streams.get(id);
        if (position > end || (stream == null) != (tag == STREAM_HEADER)) {
            throw Faults.damaged("the chunk before byte " + end + " does not fit the headers of the streams");
        } else if (stream == null) {
            streams.put(
                    id, new XdfStream(id, new String(memory.bytes(position, end - position), StandardCharsets.UTF_8)));
            Limits.CHANNELS.check(streams.size());
        } else if (tag == SAMPLES) {
            long samples = count();
            if (samples > end - position) {
                throw Faults.damaged("a chunk of " + (end - position) + " bytes claims " + samples + " samples");
            }
            stream.chunks().add(new XdfStream.Chunk(position, end, samples));
        } else {
            stream.offsets()
                    .add(memory.number(SampleType.FLOAT64, position), memory.number(SampleType.FLOAT64, position + 8));
        }
    }

    MappedBytes memory() {
        return memory;
    }

    /** The streams that have samples. */
    List<XdfStream> streams() {
        return streams.values().stream()
                .filter(s -> s.samples() > 0 && s.width() > 0)
                .toList();
    }

    /** Goes through the samples of a stream, and returns their times on the sender's clock. */
    double[] walk(XdfStream stream, Values values) throws IOException {
        Limits.checkMemory(2 * Double.BYTES * stream.samples());
        double[] stamps = new double[Limits.SAMPLES.check(stream.samples())];
        double step = stream.rate() > 0 ? 1 / stream.rate() : 0;
        int width = stream.width();
        long numbers = stream.type().map(type -> (long) type.bytes() * width).orElse(0L);
        int sample = 0;
        for (XdfStream.Chunk chunk : stream.chunks()) {
            position = chunk.start();
            for (long i = 0; i < chunk.samples(); i++, sample++) {
                long stampBytes = memory.whole(SampleType.UINT8, position++);
                double deduced = sample == 0 ? 0 : stamps[sample - 1] + step;
                stamps[sample] = stampBytes == 0 ? deduced : memory.number(SampleType.FLOAT64, position);
                position += stampBytes;
                for (int c = 0; c < (numbers > 0 ? 1 : width); c++) {
                    long bytes = numbers > 0 ? numbers : count();
                    if ((stampBytes & ~8) != 0
                            || bytes > chunk.end() - position
                            || !(Math.abs(stamps[sample]) < 1e15)) {
                        throw Faults.damaged("sample " + (sample + 1) + " of " + stream + " is malformed");
                    }
                    values.accept(sample, position, bytes);
                    position += bytes;
                }
            }
            if (position != chunk.end()) {
                throw Faults.damaged("the samples of " + stream + " do not fit its header");
            }
        }
        return stamps;
    }

    /**
     * A stream's stamps on the recorder's clock. A stream that was too brief to have its offset measured takes that of
     * another from the same computer.
     */
    double[] onRecordersClock(XdfStream stream, double[] stamps) {
        String host = stream.get("hostname");
        return Stream.concat(
                        Stream.of(stream),
                        streams.values().stream()
                                .filter(other -> !host.isEmpty() && host.equals(other.get("hostname"))))
                .map(XdfStream::offsets)
                .filter(offsets -> !offsets.isEmpty())
                .findFirst()
                .orElse(stream.offsets())
                .apply(stamps);
    }
}
