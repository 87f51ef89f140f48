package eeg.api.stage;

import java.nio.file.Path;
import java.util.List;

/**
 * A stage whose results depend on files, such as a network's weights. Its settings hold only their names, so it lists
 * them here, and stored results are not reused after one has changed.
 */
public interface ReadsFiles extends Stage {
    /** The files that the stage reads, under any candidate of its parameters. */
    List<Path> files();
}
