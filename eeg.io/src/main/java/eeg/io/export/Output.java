package eeg.io.export;

import eeg.api.files.WholeFile;
import eeg.io.common.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Files that appear under their names only when all of them are complete. */
public final class Output implements AutoCloseable {
    /** Work that writes files. */
    public interface Job {
        void run(Output output) throws IOException;
    }

    private final Map<Path, WholeFile> files = new LinkedHashMap<>();

    private Output() {}

    /** Runs a job, removes the files that its result makes stale, and returns those that it wrote. */
    public static List<Path> write(Path target, List<Path> stale, Job job) {
        try (Output output = new Output()) {
            job.run(output);
            for (WholeFile file : output.files.values()) {
                file.sync();
            }
            for (Path file : stale) {
                Files.deleteIfExists(file);
            }
            for (WholeFile file : output.files.values()) {
                file.commit();
            }
            return List.copyOf(output.files.keySet());
        } catch (IOException e) {
            throw WholeFile.unwritable(target, e);
        } catch (UncheckedIOException e) {
            throw WholeFile.unwritable(target, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Where to write what is to become a file. */
    public Path draft(Path target) throws IOException {
        return add(target).draft();
    }

    public OutputStream stream(Path target) throws IOException {
        return add(target).stream();
    }

    private WholeFile add(Path target) throws IOException {
        Files.createDirectories(FileNames.folder(target));
        return files.computeIfAbsent(target, WholeFile::new);
    }

    @Override
    public void close() throws IOException {
        for (WholeFile file : files.values()) {
            file.close();
        }
    }
}
