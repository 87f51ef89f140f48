package eeg.io.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file, or some of its trials, with what its place says about it.
 *
 * @param session empty if it is not known; likewise {@code run}
 * @param label the class that the name of the file or its folder gives
 * @param oneTrial whether the user has said that the whole file is one trial
 * @param trials the places of the file's trials that are meant, or none for the whole file
 */
public record RunSource(
        Path file, String session, String run, Optional<String> label, boolean oneTrial, List<Integer> trials) {}
