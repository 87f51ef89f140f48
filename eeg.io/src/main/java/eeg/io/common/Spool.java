package eeg.io.common;

import eeg.api.data.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Takes samples that cannot be read in place, because they are compressed, text or scattered. Many go to a temporary
 * file that has no name, so that the heap stays small and nothing is left behind.
 */
public final class Spool implements AutoCloseable {
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable FileChannel overflow;

    public void put(double value) throws IOException {
        makeRoom();
        buffer.putDouble(value);
    }

    /** Copies up to so many bytes, and returns how many there were. */
    public long put(InputStream in, long length) throws IOException {
        long done = 0;
        while (done < length) {
            makeRoom();
            int at = buffer.arrayOffset() + buffer.position();
            int count = in.read(buffer.array(), at, (int) Math.min(buffer.remaining(), length - done));
            if (count < 0) {
                break;
            }
            buffer.position(buffer.position() + count);
            done += count;
        }
        return done;
    }

    /** All that was put, which stays readable when the spool is closed. */
    public MappedBytes finish() throws IOException {
        if (overflow != null) {
            return MappedBytes.map(drain());
        }
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return MappedBytes.of(bytes);
    }

    private void makeRoom() throws IOException {
        if (buffer.remaining() >= Double.BYTES) {
            return;
        }
        if (buffer.capacity() < MappedBytes.HEAP_BYTES) {
            buffer = ByteBuffer.allocate(4 * buffer.capacity())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(buffer.flip());
        } else {
            drain();
        }
    }

    private FileChannel drain() throws IOException {
        try {
            if (overflow == null) {
                overflow = FileChannel.open(
                        Files.createTempFile("eeg", ".spool"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            buffer.flip();
            while (buffer.hasRemaining()) {
                overflow.write(buffer);
            }
            buffer.clear();
            return overflow;
        } catch (IOException e) {
            throw new InputException(
                    "its samples cannot be unpacked into " + System.getProperty("java.io.tmpdir") + " ("
                            + e.getMessage() + "). Make room there, or set java.io.tmpdir.",
                    e);
        }
    }

    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }
}
