package eeg.io;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.FileNames;
import eeg.io.common.ReadOption;
import eeg.io.folder.BidsName;
import eeg.io.folder.RunName;
import eeg.io.folder.Walk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that add to a recording: its events, its labels and its table of channels. */
record Companions(Optional<Path> events, Optional<Path> labels, Optional<Path> channels) {
    /**
     * Finds a run's companions among the files that the options name, or else beside it.
     *
     * @param alone whether this is the only run, so that a file of events is its own whatever it is called
     */
    static Companions of(Path file, ReadOptions options, boolean alone) {
        List<Path> eventFiles = paths(ReadOption.EVENTS, options);
        Optional<Path> events = alone && isOneFile(eventFiles)
                ? Optional.of(eventFiles.get(0))
                : namedAfter(file, FileNames.stem(file).replace("_eeg", ""), eventFiles);
        if (events.isEmpty()) {
            events = BidsName.table(file, "events")
                    .or(() -> existing(exported(file, "events")))
                    .or(() -> sibling(file, "_events.tsv", "_events.csv"));
        }
        List<Path> labelFiles = paths(ReadOption.LABELS, options);
        Optional<Path> labels = Optional.empty();
        if (labelFiles.isEmpty()) {
            labels = existing(exported(file, "labels"))
                    .or(() -> published(file))
                    .or(() -> pairedVector(file))
                    .or(() -> sibling(file, "_labels.csv", "_labels.txt", "_labels.npy"));
        } else if (!isOneFile(labelFiles) && RunName.of(file).part() != Event.Part.TRAIN) {
            String name = RunName.labelFiles(file).stream().findFirst().orElse(FileNames.name(file));
            labels = namedAfter(file, FileNames.stem(Path.of(name)), labelFiles);
        }
        return new Companions(events, labels, BidsName.table(file, "channels"));
    }

    /** The files or folders of an option, one on each line. */
    static List<Path> paths(ReadOption option, ReadOptions options) {
        Optional<String> text = option.in(options);
        return text.isEmpty() ? List.of() : text.get().lines().map(Path::of).toList();
    }

    static boolean isOneFile(List<Path> paths) {
        return paths.size() == 1 && !Files.isDirectory(paths.get(0));
    }

    /** The file whose name starts with a run's stem, and goes on with neither a letter nor a digit. */
    private static Optional<Path> namedAfter(Path run, String stem, List<Path> places) {
        if (places.isEmpty()) {
            return Optional.empty();
        }
        List<Path> found = places.stream()
                .flatMap(place -> Files.isDirectory(place) ? FileNames.entries(place).stream() : Stream.of(place))
                .filter(other -> {
                    String name = FileNames.name(other) + ".";
                    return name.regionMatches(true, 0, stem, 0, stem.length())
                            && !Character.isLetterOrDigit(name.charAt(stem.length()))
                            && !FileNames.name(other).equals(FileNames.name(run));
                })
                .toList();
        if (found.size() > 1) {
            throw new InputException(run + ": several files are named after it: "
                    + Text.list(found.stream().map(Path::toString).toList()) + ". Name only the right one.");
        }
        return found.stream().findFirst();
    }

    /** The side file of an export. It has the extension in its name, so that no other recording takes it for its own. */
    static Path exported(Path file, String kind) {
        return file.resolveSibling(FileNames.name(file) + "." + kind + ".csv");
    }

    private static Optional<Path> existing(Path file) {
        return file.toFile().isFile() ? Optional.of(file) : Optional.empty();
    }

    private static Optional<Path> sibling(Path file, String... endings) {
        for (String ending : endings) {
            Path other = file.resolveSibling(FileNames.stem(file) + ending);
            if (other.toFile().isFile()) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** The y.npy of an X.npy, and likewise for X_train.npy. */
    private static Optional<Path> pairedVector(Path file) {
        String name = FileNames.name(file).toLowerCase(Locale.ROOT);
        return name.equals("x.npy") || (name.startsWith("x_") && name.endsWith(".npy"))
                ? FileNames.beside(file, "y" + name.substring(1))
                : Optional.empty();
    }

    /** A competition's own labels, beside the run or in the folder that they unpack into. */
    private static Optional<Path> published(Path file) {
        for (String name : RunName.labelFiles(file)) {
            for (Path other : List.of(file.resolveSibling("true_labels").resolve(name), file.resolveSibling(name))) {
                if (Files.isRegularFile(other) && other.toFile().length() < Walk.LABEL_BYTES) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }

    List<Path> all() {
        List<Path> all = new ArrayList<>();
        events.ifPresent(all::add);
        labels.ifPresent(all::add);
        channels.ifPresent(all::add);
        return all;
    }
}
