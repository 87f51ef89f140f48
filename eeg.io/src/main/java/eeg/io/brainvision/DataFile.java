package eeg.io.brainvision;

import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.MappedBytes;
import eeg.io.common.Numbers;
import eeg.io.common.RecordCount;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleType;
import eeg.io.common.Spool;
import eeg.io.common.StridedSamples;
import eeg.io.common.TextFile;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.StringTokenizer;

/** The samples of a BrainVision recording, binary or text, before their resolution is applied. */
record DataFile(StridedSamples grid, int length) {
    private static final String COMMON = "Common Infos";
    private static final String BINARY = "Binary Infos";
    private static final String ASCII = "ASCII Infos";

    static DataFile read(Path file, Ini header, int channels, RecordingBuilder builder) throws IOException {
        boolean multiplexed = header.choice(COMMON, "DataOrientation", "MULTIPLEXED", "VECTORIZED")
                .equals("MULTIPLEXED");
        if (header.choice(COMMON, "DataFormat", "BINARY", "ASCII").equals("ASCII")) {
            MappedBytes numbers = parse(file, header, channels, multiplexed);
            return of(numbers, 0, numbers.size(), SampleType.FLOAT64, header, channels, multiplexed, builder);
        }
        SampleType type =
                switch (header.choice(BINARY, "BinaryFormat", "INT_16", "UINT_16", "INT_32", "IEEE_FLOAT_32")) {
                    case "INT_16" -> SampleType.INT16;
                    case "UINT_16" -> SampleType.UINT16;
                    case "INT_32" -> SampleType.INT32;
                    default -> SampleType.FLOAT32;
                };
        boolean big = header.choice(BINARY, "UseBigEndianOrder", "NO", "YES").equals("YES") && !type.isFloat();
        header.choice(BINARY, "SegmentHeaderSize", "0");
        header.choice(BINARY, "ChannelOffset", "0");
        MappedBytes memory = MappedBytes.of(file).in(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int start = header.count(BINARY, "DataOffset");
        long bytes = memory.size() - start - header.count(BINARY, "TrailerSize");
        return of(memory, start, bytes, type, header, channels, multiplexed, builder);
    }

    private static DataFile of(
            MappedBytes memory,
            int start,
            long bytes,
            SampleType type,
            Ini header,
            int channels,
            boolean multiplexed,
            RecordingBuilder builder) {
        int promised = header.count(COMMON, "DataPoints");
        long frame = (long) channels * type.bytes();
        if (!multiplexed && (promised > 0 ? promised * frame != bytes : bytes % frame != 0)) {
            throw Faults.damaged(
                    "the data file has room for " + Text.count(bytes / type.bytes(), "value") + ", which is not "
                            + (promised > 0 ? promised + " samples" : "the same number") + " for each of " + channels
                            + " channels that are stored one after another");
        }
        int length = RecordCount.whole(builder, bytes, frame, promised, "sample");
        return new DataFile(
                multiplexed
                        ? StridedSamples.interleaved(memory, start, type, channels)
                        : StridedSamples.consecutive(memory, start, type, channels, length),
                length);
    }

    /** A line holds a sample of each channel, or a whole channel. */
    private static MappedBytes parse(Path file, Ini header, int channels, boolean multiplexed) throws IOException {
        String separators = header.get(ASCII, "DecimalSymbol").orElse(".").equals(",") ? " \t;" : " \t;,";
        int skipLines = header.count(ASCII, "SkipLines");
        int skipColumns = header.count(ASCII, "SkipColumns");
        int width = multiplexed ? channels : -1;
        int rows = 0;
        TextFile.Lines lines = TextFile.of(file, ReadOptions.none()).lines();
        try (Spool spool = new Spool()) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (lines.number() <= skipLines || line.isBlank()) {
                    continue;
                }
                String place = "line " + lines.number() + " of " + FileNames.name(file);
                StringTokenizer cells = new StringTokenizer(line, separators);
                int count = cells.countTokens() - skipColumns;
                width = width < 0 ? count : width;
                if (count != width) {
                    throw Faults.damaged(place + " has " + Text.count(count, "value") + " where " + width + " are due");
                }
                for (int i = -skipColumns; i < count; i++) {
                    String cell = cells.nextToken();
                    if (i >= 0) {
                        spool.put(cell.equalsIgnoreCase("nan") ? Double.NaN : Numbers.required(cell, place));
                    }
                }
                rows++;
            }
            if (!multiplexed && rows != channels) {
                throw Faults.damaged(
                        FileNames.name(file) + " has " + Text.count(rows, "line") + " for " + channels + " channels");
            }
            return spool.finish();
        }
    }
}
