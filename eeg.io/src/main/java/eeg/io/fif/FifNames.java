package eeg.io.fif;

import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** MNE's conventions for naming FIF files. */
final class FifNames {
    private static final String EXTENSION = "\\.fif(\\.gz)?$";
    private static final Pattern SIDE_FILE = pattern(
            "(^|[-_])(eve|events|annot|annotations|ave|ica|cov|proj|trans|fwd|inv|src|bem|sol|dig|montage|info|fiducials)"
                    + EXTENSION);
    private static final Pattern RUN = pattern("^(.*?)([-_]?raw(_t?sss)?|_eeg|_meg|_ieeg)?" + EXTENSION);
    private static final Pattern LATER_PART = pattern("^(.*)-(\\d{1,4})(\\.fif(\\.gz)?|\\.gz)$");
    private static final Pattern BIDS_PART = pattern("^(.*_split-)(\\d{2})(_.*)$");

    private FifNames() {}

    private static Pattern pattern(String text) {
        return Pattern.compile(text, Pattern.CASE_INSENSITIVE);
    }

    /** Whether the name is that of events, or of a result of analysis, which lie among the runs. */
    static boolean isSideFile(Path file) {
        return SIDE_FILE.matcher(FileNames.name(file)).find();
    }

    /** The events of run_raw.fif are in run_raw-eve.fif or run-eve.fif. */
    static Optional<Path> events(Path run) {
        Matcher name = RUN.matcher(FileNames.name(run));
        if (!name.matches()) {
            return Optional.empty();
        }
        String whole = name.group().replaceFirst("(?i)" + EXTENSION, "");
        return FileNames.beside(
                run,
                Stream.of(whole, name.group(1))
                        .flatMap(stem -> Stream.of(stem + "-eve.fif", stem + "_eve.fif"))
                        .flatMap(plain -> Stream.of(plain, plain + ".gz"))
                        .toArray(String[]::new));
    }

    /** The file that this one continues, if it is the later part of a split file that its name suggests. */
    static Optional<Path> possibleFirstPart(Path file) {
        Matcher bids = BIDS_PART.matcher(FileNames.name(file));
        if (bids.matches() && Integer.parseInt(bids.group(2)) > 1) {
            return FileNames.beside(file, bids.group(1) + "01" + bids.group(3));
        }
        Matcher numbered = LATER_PART.matcher(FileNames.name(file));
        return numbered.matches() ? FileNames.beside(file, numbered.group(1) + numbered.group(3)) : Optional.empty();
    }

    /** The name of a later part, counted from 1, of a split file that does not state it or was renamed. */
    static String part(Path first, int number) {
        String name = FileNames.name(first);
        Matcher bids = BIDS_PART.matcher(name);
        if (bids.matches()) {
            return bids.group(1) + String.format(Locale.ROOT, "%02d", number + 1) + bids.group(3);
        }
        return FileNames.stem(first) + "-" + number
                + name.substring(FileNames.stem(first).length());
    }
}
