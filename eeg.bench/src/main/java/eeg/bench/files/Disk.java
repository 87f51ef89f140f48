package eeg.bench.files;

import eeg.api.data.InputException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;

/** Writes into a folder that other processes write to as well, and that a kill must leave readable. */
public final class Disk {
    /** What goes into a file. */
    public interface Filler {
        void fill(OutputStream out) throws IOException;
    }

    private Disk() {}

    /** Creates a folder and its parents, and checks that it can be written to. */
    public static Path folder(Path folder) {
        try {
            if (Files.isDirectory(folder) || !Files.exists(folder)) {
                Files.createDirectories(folder.toAbsolutePath());
            }
        } catch (IOException e) {
            throw new InputException(folder + ": the folder cannot be created (" + reason(e) + "). Choose another.", e);
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new InputException(folder + ": this is no folder that can be written to. Choose another.");
        }
        return folder;
    }

    /** Replaces a file in one step: a reader finds the old content or all of the new. */
    public static void replace(Path file, Filler content) {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (FileOutputStream raw = new FileOutputStream(draft.toFile())) {
                OutputStream out = new BufferedOutputStream(raw);
                content.fill(out);
                out.flush();
                raw.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new InputException(
                    file + ": it cannot be written (" + reason(e) + "). Check the rights and the free space.", e);
        } finally {
            draft.toFile().delete();
        }
    }

    /** Replaces a file by text in UTF-8. */
    public static void replace(Path file, String text) {
        replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Why a file operation failed, in the system's words and without the name of a Java class. */
    public static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return fault instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(fault.getMessage());
    }

    /** A text that is bundled beside a class, or nothing if there is none of that name. */
    public static Optional<String> resource(Class<?> neighbour, String name) {
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
