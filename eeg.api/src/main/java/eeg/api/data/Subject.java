package eeg.api.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * One person's runs, read only when their turn comes, so that memory follows the subjects in work.
 *
 * @param name unique among the subjects of one analysis
 * @param files every file that the runs depend on, side files included; none for data made in memory
 * @param runs reads the recordings anew on each call
 */
public record Subject(String name, List<Path> files, Supplier<List<Recording>> runs) {
    /** Copies the list of files. */
    public Subject {
        files = List.copyOf(files);
    }

    /** A subject whose runs are in memory already. */
    public static Subject of(String name, List<Recording> runs) {
        List<Recording> kept = List.copyOf(runs);
        return new Subject(name, List.of(), () -> kept);
    }
}
