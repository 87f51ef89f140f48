package eeg.io.edf;

import eeg.api.data.Text;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MissingSamples;
import eeg.io.common.Numbers;
import eeg.io.common.SampleType;
import eeg.io.common.StoredChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;

/**
 * The header of an EDF or BDF file.
 *
 * @param records as promised; -1 while a recording is running
 * @param duration of a record in seconds
 * @param start in seconds since 1970, if the header has a valid date
 */
record EdfHeader(
        boolean bdf,
        boolean discontinuous,
        int bytes,
        long records,
        double duration,
        long recordBytes,
        List<Entry> signals,
        OptionalDouble start) {
    static final int BLOCK = 256;

    /** A signal. One without a usable range is not {@code calibrated}, and keeps its digital values. */
    record Entry(String label, String unit, StoredChannel column, MissingSamples.Rails rails, boolean calibrated) {
        boolean isAnnotations() {
            return label.equalsIgnoreCase("EDF Annotations") || label.equalsIgnoreCase("BDF Annotations");
        }
    }

    static boolean isBdf(byte[] head) {
        return Bytes.spell(head, 0, "\u00ffBIOSEMI");
    }

    static boolean isEdf(byte[] head) {
        return Bytes.spell(head, 0, "0       ");
    }

    static EdfHeader read(Bytes file) throws IOException {
        byte[] start = file.array(0, Math.min(8, file.size()), "its header");
        boolean bdf = isBdf(start);
        if (!bdf && !Bytes.text(start, 0, start.length).equals("0")) {
            throw Faults.notLike("an EDF or BDF file");
        }
        byte[] fixed = file.array(0, BLOCK, "its header");
        int count = Limits.CHANNELS.check(Numbers.whole(Bytes.text(fixed, 252, 4), "the number of signals"));
        long stated = Numbers.whole(Bytes.text(fixed, 184, 8), "the size of the header");
        if (count == 0 || stated != BLOCK * (count + 1L)) {
            throw Faults.damaged("a header of " + stated + " bytes does not fit " + Text.count(count, "signal"));
        }
        ByteBuffer fields = file.read(BLOCK, stated - BLOCK, "its header");
        List<Entry> signals = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < count; i++) {
            Entry entry = entry(new Fields(fields, count, i), offset, bdf ? SampleType.INT24 : SampleType.INT16);
            signals.add(entry);
            offset += entry.column().bytes();
        }
        long records = Numbers.whole(Bytes.text(fixed, 236, 8), "the number of records");
        double duration = Numbers.required(Bytes.text(fixed, 244, 8), "the duration of a record");
        if (offset == 0 || records < -1 || duration < 0) {
            throw Faults.damaged("the header describes " + records + " records of " + offset + " bytes and "
                    + Text.number(duration) + " s");
        }
        return new EdfHeader(
                bdf, Bytes.spell(fixed, 193, "DF+D"), (int) stated, records, duration, offset, signals, start(fixed));
    }

    /** The date and time are dd.mm.yy and hh.mm.ss, with years from 1985 to 2084. */
    private static OptionalDouble start(byte[] fixed) {
        IntUnaryOperator field = index -> Integer.parseInt(Bytes.text(fixed, 168 + index, 2));
        try {
            int year = 1985 + Math.floorMod(field.applyAsInt(6) - 85, 100);
            return OptionalDouble.of((double) LocalDate.of(year, field.applyAsInt(3), field.applyAsInt(0))
                    .atTime(field.applyAsInt(8), field.applyAsInt(11), field.applyAsInt(14))
                    .toEpochSecond(ZoneOffset.UTC));
        } catch (DateTimeException | NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    /** Each field is stored for all signals before the next field starts. */
    private record Fields(ByteBuffer all, int signals, int signal) {
        String text(int offset, int width) {
            return Bytes.text(all, offset * signals + width * signal, width);
        }
    }

    private static Entry entry(Fields fields, long offset, SampleType type) {
        String label = fields.text(0, 16);
        int samples = Limits.SAMPLES.check(Numbers.whole(fields.text(216, 8), "the number of samples in a record"));
        double physicalMin = Numbers.parse(fields.text(104, 8));
        double physicalMax = Numbers.parse(fields.text(112, 8));
        double digitalMin = Numbers.parse(fields.text(120, 8));
        double digitalMax = Numbers.parse(fields.text(128, 8));
        StoredChannel raw = new StoredChannel(offset, samples, type, 1, 0);
        StoredChannel column = raw.calibrated(digitalMin, digitalMax, physicalMin, physicalMax);
        return column.isUsable()
                ? new Entry(
                        label,
                        fields.text(96, 8),
                        column,
                        MissingSamples.Rails.of(column, digitalMin, digitalMax),
                        true)
                : new Entry(label, "", raw, MissingSamples.Rails.of(raw), false);
    }
}
