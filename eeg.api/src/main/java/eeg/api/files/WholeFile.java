package eeg.api.files;

import eeg.api.data.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that its name holds the old content or the whole new one, whenever the program is stopped. */
public final class WholeFile implements AutoCloseable {
    /** What goes into the file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path target;
    private final Path draft;

    /** A file that keeps its old content until {@link #commit}. */
    public WholeFile(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder. Name a file in it.");
        }
        target = file.toAbsolutePath();
        draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    }

    public static void write(Path file, Content content) {
        try (WholeFile whole = new WholeFile(file)) {
            try (OutputStream out = whole.stream()) {
                content.writeTo(out);
            }
            whole.sync();
            whole.commit();
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Writes text in UTF-8. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static InputException unwritable(Path file, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "its folder does not exist. Create it, or choose another."
                : "it cannot be written (" + Disk.reason(cause) + "). Check the folder, its rights and its free space.";
        return new InputException(file + ": " + reason, cause);
    }

    /** Where to write the new content. */
    public Path draft() {
        return draft;
    }

    public OutputStream stream() throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16);
    }

    /** Waits until the draft is on the disk. */
    public void sync() throws IOException {
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    public void commit() throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
