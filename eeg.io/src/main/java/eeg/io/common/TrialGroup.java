package eeg.io.common;

import eeg.api.read.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The ready-cut trials of a file that belong to one run, where the file holds those of several.
 *
 * @param subject empty if the file does not say; likewise {@code session} and {@code run}
 * @param trials their places among all trials of the file, from 0 and ascending
 */
public record TrialGroup(String subject, String session, String run, List<Integer> trials) {
    /** A reader whose files may say to whom, and to which session and run, each trial belongs. */
    public interface Source {
        /** The groups in the order of their first trials, or none if the file does not say. */
        List<TrialGroup> groups(Path file, ReadOptions options) throws IOException;
    }
}
