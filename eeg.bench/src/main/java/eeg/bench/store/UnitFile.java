package eeg.bench.store;

import eeg.api.data.InputException;
import eeg.api.files.Disk;
import eeg.api.files.WholeFile;
import eeg.bench.run.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/** The format of a stored unit: a line with the version, then a gzip stream, whose checksum shows damage. */
final class UnitFile {
    private static final int VERSION = 2;
    private static final String HEADER = "eeg-unit " + VERSION + "\n";
    private static final Pattern ANY_HEADER = Pattern.compile("eeg-unit ([0-9]{1,6})\n");

    private UnitFile() {}

    /** Leaves the version of a folder in a file of its own, unless a newer release has been there. */
    static void mark(Path marker) {
        if (!Files.exists(marker) || version(marker, bytes(marker)) < VERSION) {
            WholeFile.write(marker, HEADER);
        }
    }

    static void write(Path file, String key, Outcome result) {
        WholeFile.write(file, out -> {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            UnitEncoder encoder = new UnitEncoder(new DataOutputStream(body));
            encoder.text(key);
            encoder.result(result);
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (GZIPOutputStream zip = new GZIPOutputStream(packed)) {
                body.writeTo(zip);
            }
            out.write(HEADER.getBytes(StandardCharsets.US_ASCII));
            packed.writeTo(out);
        });
    }

    /** The result in a file, or nothing if the file is damaged or belongs to another key. */
    static Optional<Outcome> read(Path file, String key) {
        byte[] bytes = bytes(file);
        int version = version(file, bytes);
        if (version == 0) {
            return Optional.empty();
        }
        try (InputStream zip = new GZIPInputStream(new ByteArrayInputStream(bytes, HEADER.length(), bytes.length))) {
            // The whole stream is read first, so that the checksum is verified before any count in it is trusted.
            UnitDecoder decoder =
                    new UnitDecoder(new DataInputStream(new ByteArrayInputStream(zip.readAllBytes())), version);
            return decoder.text().equals(key) ? Optional.of(decoder.result()) : Optional.empty();
        } catch (ZipException | EOFException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(
                    file + ": it cannot be read (" + Disk.reason(e) + "). Remove it, or choose another folder.", e);
        }
    }

    /** The format of a file, or 0 if it has no header. */
    private static int version(Path file, byte[] bytes) {
        Matcher header =
                ANY_HEADER.matcher(new String(bytes, 0, Math.min(bytes.length, 20), StandardCharsets.ISO_8859_1));
        int version = header.lookingAt() ? Integer.parseInt(header.group(1)) : 0;
        if (version > VERSION) {
            throw new InputException(file + ": a newer release wrote it, in format " + version
                    + ", and this one reads up to format " + VERSION + ". Use that release, or another output folder.");
        }
        return version;
    }
}
