package eeg.io.common;

import eeg.api.data.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;

/**
 * Samples in little-endian records of one size, as EDF and GDF have them, decoded on demand.
 *
 * @param start the byte at which the first record starts
 * @param perRecord samples of a record at the recording's rate; columns with another number are brought to it
 */
public record RecordFile(Path file, long start, long recordBytes, int perRecord, List<StoredChannel> columns)
        implements Samples {
    private static final int BLOCK_BYTES = 1 << 18;

    /** A system call costs about as much as copying this many bytes. */
    private static final int CALL_BYTES = 4096;

    /** These samples, mapped into memory if a record holds just one, since no channel can then be read alone. */
    public Samples quickest() throws IOException {
        return columns.stream().allMatch(column -> column.samples() == 1)
                ? new StridedSamples(
                        MappedBytes.of(file),
                        columns.stream()
                                .map(column -> new StoredChannel(
                                        start + column.offset(), 1, column.type(), column.gain(), column.shift()))
                                .toList(),
                        recordBytes,
                        Integer.MAX_VALUE,
                        0)
                : this;
    }

    /** One column by itself, at its own rate. */
    public RecordFile alone(int channel) {
        StoredChannel column = columns.get(channel);
        return new RecordFile(file, start, recordBytes, column.samples(), List.of(column));
    }

    @Override
    public boolean readsChannelsApart() {
        return recordBytes > 4 * CALL_BYTES;
    }

    @Override
    public double[][] read(int[] channels, int from, int count) {
        double[][] rows = new double[channels.length][];
        int[] direct = new int[channels.length];
        int found = 0;
        for (int i = 0; i < channels.length; i++) {
            boolean atRate = columns.get(channels[i]).samples() == perRecord;
            rows[i] = atRate ? new double[count] : atOtherRate(columns.get(channels[i]), from, count);
            if (atRate) {
                direct[found++] = i;
            }
        }
        StoredChannel[] wanted = new StoredChannel[found];
        double[][] targets = new double[found][];
        for (int i = 0; i < found; i++) {
            wanted[i] = columns.get(channels[direct[i]]);
            targets[i] = rows[direct[i]];
        }
        if (found > 0 && count > 0) {
            decode(wanted, targets, from, count);
        }
        return rows;
    }

    private void decode(StoredChannel[] wanted, double[][] targets, int from, int count) {
        long low = recordBytes;
        long high = 0;
        for (StoredChannel column : wanted) {
            low = Math.min(low, column.offset());
            high = Math.max(high, column.offset() + column.bytes());
        }
        try (Bytes bytes = Bytes.open(file)) {
            if (high - low > 16L * BLOCK_BYTES || high - low > wanted.length * (wanted[0].bytes() + CALL_BYTES)) {
                byColumn(bytes, wanted, targets, from, count);
            } else {
                byRecord(bytes, wanted, low, (int) (high - low), targets, from, count);
            }
        } catch (IOException e) {
            throw new InputException(file + ": the file was moved or changed while it was in use. Try again.", e);
        }
    }

    /** Reads the {@code span} bytes from {@code low} on of each record, and the rest too if that saves time. */
    private void byRecord(
            Bytes bytes, StoredChannel[] wanted, long low, int span, double[][] targets, int from, int count)
            throws IOException {
        int end = (from + count - 1) / perRecord + 1;
        int atOnce = recordBytes - span > CALL_BYTES
                ? 1
                : (int) Math.min(end - from / perRecord, Math.max(1, BLOCK_BYTES / recordBytes));
        ByteBuffer block =
                ByteBuffer.allocate((int) ((atOnce - 1) * recordBytes) + span).order(ByteOrder.LITTLE_ENDIAN);
        for (int first = from / perRecord; first < end; first += atOnce) {
            int records = Math.min(atOnce, end - first);
            bytes.fill(start + first * recordBytes + low, block.array(), (int) ((records - 1) * recordBytes) + span);
            for (int c = 0; c < wanted.length; c++) {
                StoredChannel column = wanted[c];
                int width = column.type().bytes();
                for (int r = 0; r < records; r++) {
                    int sample = (first + r) * perRecord;
                    int skip = Math.max(0, from - sample);
                    int length = Math.min(perRecord, from + count - sample) - skip;
                    int at = (int) (r * recordBytes + column.offset() - low) + skip * width;
                    column.decode(block, at, width, targets[c], sample + skip - from, length);
                }
            }
        }
    }

    private void byColumn(Bytes bytes, StoredChannel[] wanted, double[][] targets, int from, int count)
            throws IOException {
        int atOnce = Math.min(Math.min(perRecord, count), BLOCK_BYTES / Double.BYTES);
        ByteBuffer block = ByteBuffer.allocate(atOnce * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int done = 0;
        while (done < count) {
            int skip = (from + done) % perRecord;
            int length = Math.min(atOnce, Math.min(perRecord - skip, count - done));
            long record = start + (from + done) / perRecord * recordBytes;
            for (int c = 0; c < wanted.length; c++) {
                int width = wanted[c].type().bytes();
                bytes.fill(record + wanted[c].offset() + (long) skip * width, block.array(), length * width);
                wanted[c].decode(block, 0, width, targets[c], done, length);
            }
            done += length;
        }
    }

    /** A slower channel holds each value until the next; a faster one is averaged over each sample. */
    private double[] atOtherRate(StoredChannel column, int from, int count) {
        double[] row = new double[count];
        long own = column.samples();
        if (own == 0 || count == 0) {
            return row;
        }
        long first = from * own / perRecord;
        long end = ((from + count) * own + perRecord - 1) / perRecord;
        double[] source = new RecordFile(file, start, recordBytes, column.samples(), List.of(column))
                .read(0, Limits.SAMPLES.check(first), Limits.SAMPLES.check(end - first));
        for (int i = 0; i < count; i++) {
            int low = (int) ((from + i) * own / perRecord - first);
            int high = Math.max(low + 1, (int) ((from + i + 1) * own / perRecord - first));
            for (int j = low; j < high; j++) {
                row[i] += source[j] / (high - low);
            }
        }
        return row;
    }
}
