package eeg.io.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A reader whose files name others that belong to them. */
public interface SideFiles {
    /** The files beside this one that it needs, as far as they exist. */
    List<Path> sideFiles(Path file) throws IOException;
}
