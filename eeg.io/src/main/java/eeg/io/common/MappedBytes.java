package eeg.io.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Bytes of any number with quick access to each: in the heap if they are few, or else mapped. No file stays open. */
public final class MappedBytes {
    static final int HEAP_BYTES = 1 << 22;
    private static final int CHUNK_BITS = 30;
    private static final long CHUNK = 1L << CHUNK_BITS;

    /** Each chunk reaches a little into the next, so that no number is split between two. */
    private final List<ByteBuffer> chunks;

    private final long size;

    private MappedBytes(List<ByteBuffer> chunks, long size) {
        this.chunks = chunks;
        this.size = size;
    }

    public static MappedBytes of(Path file) throws IOException {
        if (Files.size(file) <= HEAP_BYTES) {
            return of(Files.readAllBytes(file));
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return map(channel);
        }
    }

    public static MappedBytes of(byte[] bytes) {
        return new MappedBytes(List.of(ByteBuffer.wrap(bytes)), bytes.length).in(ByteOrder.LITTLE_ENDIAN);
    }

    static MappedBytes map(FileChannel channel) throws IOException {
        List<ByteBuffer> chunks = new ArrayList<>();
        long size = channel.size();
        for (long from = 0; from < size; from += CHUNK) {
            chunks.add(channel.map(FileChannel.MapMode.READ_ONLY, from, Math.min(size - from, CHUNK + Double.BYTES)));
        }
        return new MappedBytes(chunks, size).in(ByteOrder.LITTLE_ENDIAN);
    }

    /** The same bytes, with numbers in this order. It is little-endian at first. */
    public MappedBytes in(ByteOrder order) {
        return new MappedBytes(
                chunks.stream().map(chunk -> chunk.duplicate().order(order)).toList(), size);
    }

    public long size() {
        return size;
    }

    /** Refuses a part that reaches beyond the end. */
    public void require(long position, long length, String part) {
        if (position < 0 || length < 0 || length > size - position) {
            throw Faults.cut("inside " + part);
        }
    }

    public double number(SampleType type, long position) {
        require(position, type.bytes(), "a number");
        return type.get(chunks.get((int) (position >> CHUNK_BITS)), (int) (position % CHUNK));
    }

    public long whole(SampleType type, long position) {
        return (long) number(type, position);
    }

    public byte[] bytes(long position, long length) {
        require(position, length, "a block of data");
        byte[] bytes = new byte[Limits.TEXT.check(length)];
        copy(position, bytes, 0, bytes.length);
        return bytes;
    }

    void copy(long position, byte[] target, int offset, int length) {
        int done = 0;
        while (done < length) {
            long at = position + done;
            int count = (int) Math.min(length - done, CHUNK - at % CHUNK);
            chunks.get((int) (at >> CHUNK_BITS)).get((int) (at % CHUNK), target, offset + done, count);
            done += count;
        }
    }

    /** A part as a stream, which needs no closing. */
    public InputStream stream(long position, long length) {
        require(position, length, "a block of data");
        return new InputStream() {
            private long done;

            @Override
            public int read() {
                return done < length ? (int) whole(SampleType.UINT8, position + done++) : -1;
            }

            @Override
            public int read(byte[] target, int offset, int wanted) {
                int count = (int) Math.min(wanted, length - done);
                copy(position + done, target, offset, count);
                done += count;
                return count == 0 && wanted > 0 ? -1 : count;
            }
        };
    }

    /** Decodes numbers that lie a stride of bytes apart. */
    void decode(StoredChannel column, long position, long stride, double[] target, int from, int count) {
        int done = 0;
        while (done < count) {
            long at = position + done * stride;
            int inChunk = (int) Math.min(count - done, (CHUNK - 1 - at % CHUNK) / stride + 1);
            ByteBuffer chunk = chunks.get((int) (at >> CHUNK_BITS));
            column.decode(chunk, (int) (at % CHUNK), (int) stride, target, from + done, inChunk);
            done += inChunk;
        }
    }
}
