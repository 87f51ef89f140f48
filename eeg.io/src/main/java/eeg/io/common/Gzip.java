package eeg.io.common;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks files that were compressed as a whole. */
public final class Gzip {
    private static final String MAGIC = "\u001f\u008b";
    private static final int STEP = 1 << 22;

    private Gzip() {}

    public static boolean isPacked(byte[] head) {
        return Bytes.spell(head, 0, MAGIC);
    }

    /** The content of a gzip file, or the bytes as they are if they are not packed. */
    public static MappedBytes unpack(MappedBytes file) throws IOException {
        if (!isPacked(file.bytes(0, Math.min(file.size(), MAGIC.length())))) {
            return file;
        }
        try (InputStream in = new GZIPInputStream(file.stream(0, file.size()), 1 << 16);
                Spool spool = new Spool()) {
            // The size that gzip states wraps around at 4 GB, so the limit is checked on the way.
            for (long total = STEP; spool.put(in, STEP) == STEP; total += STEP) {
                Limits.checkUnpacked(total, file.size());
            }
            return spool.finish();
        } catch (EOFException e) {
            throw Faults.cut("inside its compressed data");
        } catch (ZipException e) {
            throw Faults.damaged("it cannot be unpacked (" + e.getMessage() + ")");
        }
    }
}
