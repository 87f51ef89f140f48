package eeg.io.folder;

import eeg.api.data.Event;
import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a file's name and place say about the run in it.
 *
 * @param home the folder that tells its subject from another of the same name
 * @param subject empty if the name does not say, and the folder is the subject
 * @param task empty if the name does not say; likewise {@code session}
 */
public record RunName(Path home, String subject, String session, String task, Event.Part part) {
    private static final String SET_IVA = "data_set_IVa_";

    public static RunName of(Path file) {
        Path folder = FileNames.folder(file);
        BidsName bids = BidsName.of(file);
        Optional<String> subject = bids.get("sub");
        if (subject.isPresent()) {
            return new RunName(
                    BidsName.root(file, subject.get()),
                    "sub-" + subject.get(),
                    bids.get("ses").orElse(""),
                    bids.get("task").orElse(""),
                    Event.Part.NONE);
        }
        Optional<PhysioNetRun> run = PhysioNetRun.of(file);
        if (run.isPresent()) {
            return new RunName(folder, run.get().subject(), "", run.get().task(), Event.Part.NONE);
        }
        String stem = FileNames.stem(file);
        if (isCompetitionFour(file)) {
            String upper = stem.toUpperCase(Locale.ROOT);
            Event.Part part = upper.endsWith("T") ? Event.Part.TRAIN : Event.Part.TEST;
            return new RunName(folder, upper.substring(0, 3), upper.substring(3), "", part);
        }
        return new RunName(
                folder, stem.startsWith(SET_IVA) ? stem.substring(SET_IVA.length()) : "", "", "", Event.Part.NONE);
    }

    /** BCI Competition IV sets 2a and 2b: A01T, A01E, B0101T, B0104E. */
    static boolean isCompetitionFour(Path file) {
        String stem = FileNames.stem(file).toUpperCase(Locale.ROOT);
        return (stem.endsWith("T") || stem.endsWith("E"))
                && Stream.of("A##", "B##", "B####")
                        .anyMatch(shape -> FileNames.fits(stem.substring(0, stem.length() - 1), shape));
    }

    /** The names under which the published labels of a competition's file may lie beside it. */
    public static List<String> labelFiles(Path file) {
        String stem = FileNames.stem(file);
        if (stem.startsWith(SET_IVA)) {
            return List.of("true_labels_" + stem.substring(SET_IVA.length()) + ".mat");
        }
        return isCompetitionFour(file) && FileNames.extension(file).equals("gdf") && of(file).part() == Event.Part.TEST
                ? List.of(stem + ".mat")
                : List.of();
    }
}
