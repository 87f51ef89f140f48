package eeg.io.gdf;

import eeg.api.data.InputException;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The header of a GDF file.
 *
 * @param records as promised; -1 if unknown
 * @param duration of a record in seconds
 */
record GdfHeader(double version, long bytes, long records, double duration, long recordBytes, List<Entry> signals) {
    private static final int BLOCK = 256;
    private static final int VOLT = 4256;
    private static final int PREFIX_BITS = 31;

    record Entry(String label, String unit, StoredChannel column, MissingSamples.Rails rails) {}

    static GdfHeader read(Bytes file) throws IOException {
        ByteBuffer fixed = file.read(0, BLOCK, "its header");
        double version = Numbers.parse(Bytes.text(fixed, 3, 5));
        if (!Bytes.text(fixed, 0, 3).equals("GDF") || !(version > 0 && version < 4)) {
            throw Faults.notLike("a GDF file");
        }
        boolean old = version < 1.9;
        long bytes = old ? fixed.getLong(184) : (long) fixed.getChar(184) * BLOCK;
        int count = Limits.CHANNELS.check(old ? fixed.getInt(252) : fixed.getChar(252));
        long records = fixed.getLong(236);
        if (bytes < BLOCK * (count + 1L) || records < -1) {
            throw Faults.damaged("a header of " + bytes + " bytes does not fit " + Text.count(count, "signal") + " and "
                    + Text.count(records, "record"));
        }
        if (bytes > file.size()) {
            throw Faults.cut("inside its header");
        }
        double duration = version >= 2.21 && fixed.getDouble(244) > 1e-9
                ? fixed.getDouble(244)
                : SampleType.UINT32.get(fixed, 244) / SampleType.UINT32.get(fixed, 248);
        ByteBuffer fields = file.read(BLOCK, (long) BLOCK * count, "its header");
        List<Entry> signals = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < count; i++) {
            signals.add(entry(fields, count, i, old, offset));
            offset += signals.get(i).column().bytes();
        }
        return new GdfHeader(version, bytes, records, duration, offset, signals);
    }

    /**
     * The texts that the file gives its own event codes, from 1 to 255. They are the item 1 among those that follow the
     * signals in GDF 2, each of which has a byte for its kind and three for its length.
     */
    Map<Integer, String> eventTexts(Bytes file) throws IOException {
        Map<Integer, String> texts = new TreeMap<>();
        long start = BLOCK * (signals.size() + 1L);
        ByteBuffer items = file.read(start, version < 2 ? 0 : bytes - start, "its header");
        int at = 0;
        while (at + 4 < items.limit() && items.get(at) != 0) {
            int end = (int) Math.min(items.limit(), at + 4 + SampleType.UINT24.get(items, at + 1));
            // Each text ends in a NUL, and the first, for the code 0, is empty.
            for (int from = at + 4, i = from, code = 0; items.get(at) == 1 && i < end && code < 256; i++) {
                if (items.get(i) == 0) {
                    texts.put(code++, Bytes.text(items, from, i - from));
                    from = i + 1;
                }
            }
            at = end;
        }
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    /** Each field is stored for all signals before the next field starts. */
    private static Entry entry(ByteBuffer fields, int count, int i, boolean old, long offset) {
        String label = Bytes.text(fields, 16 * i, 16);
        String unit = old
                ? Bytes.text(fields, 96 * count + 8 * i, 8)
                : unit(fields.getChar(102 * count + 2 * i), Bytes.text(fields, 96 * count + 6 * i, 6));
        SampleType digital = old ? SampleType.INT64 : SampleType.FLOAT64;
        double digitalMin = digital.get(fields, 120 * count + 8 * i);
        double digitalMax = digital.get(fields, 128 * count + 8 * i);
        int samples = Limits.SAMPLES.check(fields.getInt(216 * count + 4 * i));
        StoredChannel raw = new StoredChannel(offset, samples, type(fields.getInt(220 * count + 4 * i), label), 1, 0);
        StoredChannel column = raw.calibrated(
                digitalMin, digitalMax, fields.getDouble(104 * count + 8 * i), fields.getDouble(112 * count + 8 * i));
        return column.isUsable()
                ? new Entry(label, unit, column, MissingSamples.Rails.of(column, digitalMin, digitalMax))
                : new Entry(label, "", raw, MissingSamples.Rails.of(raw));
    }

    /** GDF 2 has a code of ISO 11073, whose low bits are the decimal prefix, and keeps the text for old readers. */
    private static String unit(int code, String text) {
        if ((code & ~PREFIX_BITS) != VOLT) {
            return text;
        }
        return switch (code & PREFIX_BITS) {
            case 0 -> "V";
            case 18 -> "mV";
            case 19 -> "uV";
            case 20 -> "nV";
            default -> text;
        };
    }

    private static SampleType type(int code, String label) {
        return switch (code) {
            case 1 -> SampleType.INT8;
            case 0, 2 -> SampleType.UINT8;
            case 3 -> SampleType.INT16;
            case 4 -> SampleType.UINT16;
            case 5 -> SampleType.INT32;
            case 6 -> SampleType.UINT32;
            case 7 -> SampleType.INT64;
            case 8 -> SampleType.UINT64;
            case 16 -> SampleType.FLOAT32;
            case 17 -> SampleType.FLOAT64;
            case 255 + 24 -> SampleType.INT24;
            case 511 + 24 -> SampleType.UINT24;
            default ->
                throw new InputException("the channel " + Faults.quote(label) + " has the sample type " + code
                        + ", which is not supported. Export the recording with 16, 24, 32 or 64 bits a sample.");
        };
    }
}
