package eeg.bench;

import eeg.api.Registry;
import eeg.api.data.Note;
import eeg.api.read.ReadOptions;
import eeg.bench.store.UnitFolder;
import java.nio.file.Path;
import java.util.List;

/**
 * A folder of finished work, so that an evaluation goes on where it was stopped, and several processes can share one.
 *
 * <p>A unit is one pipeline on one subject. It is filed under a hash of all that it depends on: the content of the
 * files, the reading options, the pipeline, the protocol and the code. Whatever changes gives another name, so nothing
 * stale is found. Subjects that have no files are never stored.
 */
public final class Store {
    private final UnitFolder units;

    private Store(UnitFolder units) {
        this.units = units;
    }

    /**
     * Opens a folder, and creates it if need be.
     *
     * @param registry the source of the readers that the subjects are read with
     * @param options the options that they are read with
     * @throws eeg.api.data.InputException if the folder cannot be written, or is in the format of a newer release
     */
    public static Store open(Path folder, Registry registry, ReadOptions options) {
        return new Store(UnitFolder.open(folder, registry, options));
    }

    /** The number of units that were found, so far. */
    public int reused() {
        return units.reused();
    }

    /** The number of units that were computed and stored, so far. */
    public int computed() {
        return units.computed();
    }

    /** What there is to report: the units that were damaged. */
    public List<Note> notes() {
        return units.notes();
    }

    /**
     * The SHA-256 under which a file's content is known here, in hexadecimal.
     *
     * @throws eeg.api.data.InputException if the file cannot be read
     */
    public String sha256(Path file) {
        return units.sha256(file);
    }

    UnitFolder units() {
        return units;
    }
}
