package eeg.api.cut;

import eeg.api.data.InputException;
import eeg.api.data.Signal;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A temporary file for the samples of trials that would crowd the heap. Many pipelines read them once, for the
 * covariances, but any stage may ask again, and gets the same bits.
 *
 * <p>The system deletes the file when it is closed: once no trial refers to it, or when the process ends in any way.
 * It is thread-safe.
 */
final class TrialFile {
    /** The free space that is asked for, in sizes of the trials. A mixture is stored beside its source. */
    private static final int ROOM = 2;

    private final FileChannel file;
    private final AtomicLong reserved = new AtomicLong();

    private TrialFile(FileChannel file) {
        this.file = file;
    }

    /** An empty file, or nothing if the temporary folder cannot be written or lacks the room. */
    static Optional<TrialFile> withRoomFor(long bytes) {
        if (new File(System.getProperty("java.io.tmpdir")).getUsableSpace() < ROOM * bytes) {
            return Optional.empty();
        }
        try {
            return Optional.of(new TrialFile(FileChannel.open(
                    Files.createTempFile("eeg-trials", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** As {@link Signal#windows}, but the windows lie in this file, and memory holds only a few channels at a time. */
    List<Signal> windows(Signal signal, int[] firsts, int length) {
        return signal.pieces(source -> copy(source, firsts, length)).stream()
                // A piece that mixes stored channels is stored too, so that it is mixed once.
                .map(piece -> piece instanceof Stored
                        ? piece
                        : copy(piece, new int[] {0}, length).get(0))
                .toList();
    }

    private List<Signal> copy(Signal signal, int[] firsts, int length) {
        List<Stored> windows = new ArrayList<>();
        for (int w = 0; w < firsts.length; w++) {
            long start = reserved.getAndAdd((long) signal.channels() * length * Double.BYTES);
            windows.add(new Stored(file, start, signal.channels(), length));
        }
        signal.forEachBatch((batch, rows) -> {
            for (int w = 0; w < firsts.length; w++) {
                windows.get(w).write(batch, rows, firsts[w]);
            }
        });
        return List.copyOf(windows);
    }

    /** One window in the file, channel after channel from the byte {@code start} on. */
    private record Stored(FileChannel file, long start, int channels, int samples) implements Signal {
        private interface Transfer {
            int move(ByteBuffer bytes, long position) throws IOException;
        }

        void write(int[] wanted, double[][] rows, int first) {
            ByteBuffer bytes = rowBuffer();
            for (int i = 0; i < wanted.length; i++) {
                bytes.clear().asDoubleBuffer().put(rows[i], first, samples);
                transfer(wanted[i], bytes, file::write);
            }
        }

        @Override
        public double[][] read(int... wanted) {
            ByteBuffer bytes = rowBuffer();
            double[][] rows = new double[wanted.length][samples];
            for (int i = 0; i < wanted.length; i++) {
                transfer(wanted[i], bytes.clear(), file::read);
                bytes.flip().asDoubleBuffer().get(rows[i]);
            }
            return rows;
        }

        private ByteBuffer rowBuffer() {
            return ByteBuffer.allocate(Math.multiplyExact(samples, Double.BYTES))
                    .order(ByteOrder.nativeOrder());
        }

        private void transfer(int channel, ByteBuffer row, Transfer direction) {
            // On a thread that has been interrupted, the channel would close itself for all trials.
            boolean interrupted = Thread.interrupted();
            try {
                while (row.hasRemaining()) {
                    if (direction.move(row, start + (long) channel * row.capacity() + row.position()) < 0) {
                        throw new EOFException("the temporary file of the trials was cut short");
                    }
                }
            } catch (IOException e) {
                throw new InputException(
                        "the trials do not fit in memory, and their temporary file failed (" + e
                                + "). Make room in java.io.tmpdir, or give Java more memory with -Xmx.",
                        e);
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
