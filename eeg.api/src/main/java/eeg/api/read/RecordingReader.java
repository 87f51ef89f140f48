package eeg.api.read;

import eeg.api.data.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A file format. A reader has no state and is thread-safe. */
public interface RecordingReader {
    /** How sure a reader is that a file is its own. The surest reader gets the file. */
    enum Match {
        /** Not this format. */
        NO,
        /** The content might be this format, as any text might be a table. */
        POSSIBLE,
        /** The name says so, though the content does not. */
        NAME,
        /** The content says so. */
        CONTENT
    }

    /** A short, unique name, such as "edf". No built-in one has a dot, so "mylab.edf" stays free. */
    String id();

    /** One line on what it reads. */
    String summary();

    /** Judges a file by its name and its first 4096 bytes, or all of a shorter file. */
    Match match(Path file, byte[] head);

    /**
     * Reads a file, with voltages in microvolts and gaps as splits between segments.
     *
     * @throws eeg.api.data.InputException if the content is wrong or ambiguous
     */
    Recording read(Path file, ReadOptions options) throws IOException;

    /** The other files that reading this one depends on. Stored results are computed anew when one of them changes. */
    default List<Path> sideFiles(Path file, ReadOptions options) throws IOException {
        return List.of();
    }

    /** The names of this reader's own options, which the command takes as {@code --read NAME=VALUE}. */
    default Set<String> options() {
        return Set.of();
    }
}
