package eeg.io.export;

import eeg.api.data.InputException;
import eeg.io.common.FileNames;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Files that appear under their names only when all of them are complete. */
public final class Output implements AutoCloseable {
    /** Work that writes files. */
    public interface Job {
        void run(Output output) throws IOException;
    }

    private final Map<Path, Path> drafts = new LinkedHashMap<>();

    private Output() {}

    /** Runs a job, removes the files that its result makes stale, and returns those that it wrote. */
    public static List<Path> write(Path target, List<Path> stale, Job job) {
        try (Output output = new Output()) {
            job.run(output);
            for (Path draft : output.drafts.values()) {
                try (var written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
            }
            for (Path file : stale) {
                Files.deleteIfExists(file);
            }
            for (Map.Entry<Path, Path> draft : output.drafts.entrySet()) {
                Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
            return List.copyOf(output.drafts.keySet());
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    target + ": it cannot be written (" + e.getMessage()
                            + "). Check the folder, its rights and its free space.",
                    e);
        }
    }

    /** Where to write what is to become a file. */
    public Path draft(Path target) throws IOException {
        Files.createDirectories(FileNames.folder(target));
        Path draft = target.resolveSibling("." + FileNames.name(target) + "." + UUID.randomUUID() + ".part");
        drafts.put(target, draft);
        return draft;
    }

    public OutputStream stream(Path target) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(draft(target)), 1 << 16);
    }

    @Override
    public void close() throws IOException {
        for (Path draft : drafts.values()) {
            Files.deleteIfExists(draft);
        }
    }
}
