package eeg.io.folder;

import eeg.api.data.InputException;
import eeg.api.read.RecordingReader.Match;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.UnreadFormats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the recordings among files and folders. */
public final class Walk {
    /** General files whose names start or end with one of these words go with a recording, or describe a data set. */
    private static final Set<String> SIDE_WORDS =
            Set.of("events", "eve", "labels", "label", "y", "readme", "license", "licence", "changes", "sha256sums");

    private static final Set<String> BIDS_TABLES =
            Set.of("channels", "electrodes", "scans", "sessions", "participants", "physio", "stim", "beh");

    /** Tables of just these names list a study's people or files. */
    private static final Set<String> LISTS =
            Set.of("participants", "subjects", "demographics", "metadata", "manifest", "index", "info", "notes", "log");

    /** Formats that hold anything, not only recordings. */
    private static final Set<String> GENERAL = Set.of("mat", "npy", "npz");

    private static final Set<String> TABLES = Set.of("csv", "tsv", "txt", "asc");
    private static final Set<String> BESIDE_BIDS = Set.of("derivatives", "sourcedata", "code", "stimuli", "phenotype");

    /** A competition's MAT-file that is smaller than this holds labels. */
    public static final int LABEL_BYTES = 1 << 13;

    private final Function<Path, Match> judge;
    private final Map<Object, Path> seen = new HashMap<>();
    private final Set<Object> folders = new HashSet<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<Path, List<String>> passed = new HashMap<>();
    private final List<String> unread = new ArrayList<>();

    /** Walks the inputs. The judge says how sure the surest reader is of a file. */
    public Walk(List<Path> inputs, Function<Path, Match> judge) {
        this.judge = judge;
        for (Path input : inputs) {
            int before = files.size();
            if (Files.isDirectory(input)) {
                folders.clear();
                unread.clear();
                folder(input);
            } else {
                take(input);
            }
            if (files.size() == before) {
                throw new InputException(
                        unread.stream()
                                .findFirst()
                                .orElse(
                                        input
                                                + ": the folder holds no recording in a known format. Check the path, or name the files."));
            }
        }
    }

    /** The recordings, in the order of the inputs. */
    public List<Path> files() {
        return files;
    }

    /** The files that could be runs but were passed over beside this one, which is the first taken from its folder. */
    public List<String> passedOver(Path file) {
        return passed.getOrDefault(file, List.of());
    }

    private void take(Path file) {
        Path other = seen.put(identity(file), file);
        if (other != null) {
            throw new InputException(
                    file + ": the file is given twice" + (other.equals(file) ? "" : ", also as " + other)
                            + ", so its trials would be on both sides of a fold. Give it once.");
        }
        files.add(file);
    }

    private static Object identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return key != null ? key : file.toRealPath();
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        }
    }

    private void folder(Path folder) {
        if (!folders.add(identity(folder))) {
            return;
        }
        List<Path> entries = FileNames.entries(folder).stream()
                .filter(entry -> !FileNames.name(entry).startsWith(".")
                        && !FileNames.name(entry).equals("__MACOSX"))
                .toList();
        List<Path> recordings = new ArrayList<>();
        List<Path> general = new ArrayList<>();
        for (Path entry : entries) {
            // A link that leads nowhere is a recording that was not downloaded, if it is named like one.
            if (!Files.isDirectory(entry)
                    && !isSideFile(entry)
                    && (Files.isRegularFile(entry) || isLostRecording(entry))) {
                Match match = judge.apply(entry);
                String extension = FileNames.extension(entry);
                if (match == Match.POSSIBLE ? TABLES.contains(extension) : match != Match.NO) {
                    boolean secondary = match == Match.POSSIBLE || GENERAL.contains(extension) || isEpochs(entry);
                    (secondary ? general : recordings).add(entry);
                }
            }
        }
        if (recordings.isEmpty()) {
            explain(folder);
            if (UnreadFormats.isBundle(folder)) {
                return;
            }
            entries.forEach(this::explain);
        }
        boolean bids = Files.exists(folder.resolve("dataset_description.json"));
        (recordings.isEmpty() && !bids ? general : recordings).forEach(this::take);
        if (!recordings.isEmpty() && !general.isEmpty()) {
            passed.put(recordings.get(0), general.stream().map(FileNames::name).toList());
        }
        for (Path entry : entries) {
            if (Files.isDirectory(entry) && !(bids && BESIDE_BIDS.contains(FileNames.name(entry)))) {
                folder(entry);
            }
        }
    }

    private void explain(Path path) {
        UnreadFormats.explain(path, new byte[0]).ifPresent(message -> unread.add(path + ": " + message));
    }

    /** MNE's epochs are usually cut from the recording beside them, so reading both would give each trial twice. */
    private static boolean isEpochs(Path file) {
        return FileNames.name(file).matches(".*[-_]epo\\.fif(\\.gz)?");
    }

    private static boolean isLostRecording(Path link) {
        return !Files.exists(link)
                && Set.of("edf", "bdf", "gdf", "set", "vhdr", "xdf", "fif").contains(FileNames.extension(link));
    }

    private static boolean isSideFile(Path file) {
        String extension = FileNames.extension(file);
        List<String> words = List.of(FileNames.stem(file)
                .toLowerCase(Locale.ROOT)
                .replace('-', '_')
                .replace(' ', '_')
                .replace('.', '_')
                .split("_", -1));
        String last = words.get(words.size() - 1);
        if (!GENERAL.contains(extension) && !TABLES.contains(extension)) {
            return last.equals("hypnogram") || extension.equals("part");
        }
        return SIDE_WORDS.contains(last)
                || (TABLES.contains(extension) && words.size() == 1 && LISTS.contains(last))
                || SIDE_WORDS.contains(words.get(0))
                || words.contains("labels")
                || (extension.equals("tsv") && BIDS_TABLES.contains(last))
                || (extension.equals("mat")
                        && RunName.isCompetitionFour(file)
                        && file.toFile().length() < LABEL_BYTES);
    }
}
