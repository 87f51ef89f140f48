package eeg.io.common;

import eeg.api.data.Text;

/** Weighs what a header promises against what its file holds. */
public final class RecordCount {
    private RecordCount() {}

    /**
     * The number of whole records to read.
     *
     * @param promised negative or zero where the writer did not fill it in
     */
    public static int whole(RecordingBuilder builder, long dataBytes, long recordBytes, long promised, String noun) {
        long found = dataBytes / recordBytes;
        if (found <= 0) {
            throw Faults.cut("before its first whole " + noun + " of " + recordBytes + " bytes");
        }
        if (promised > found) {
            builder.noteCut(found, promised, noun);
        } else if (promised <= 0 && dataBytes % recordBytes != 0) {
            builder.note("THE FILE IS TRUNCATED inside " + noun + " " + (found + 1) + ". The " + found
                    + " before it are used");
        } else if (promised > 0 && promised < found) {
            builder.note("the header promises " + Text.count(promised, noun) + " but the file has room for " + found
                    + "; the rest is ignored");
        }
        return Limits.SAMPLES.check(promised > 0 ? Math.min(promised, found) : found);
    }
}
