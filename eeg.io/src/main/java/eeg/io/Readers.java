package eeg.io;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.api.read.RecordingReader.Match;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.ReadOption;
import eeg.io.common.TrialGroup;
import eeg.io.common.UnreadFormats;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Gives each file to the reader that is surest of it, and puts the file's name on whatever goes wrong. */
final class Readers {
    private static final int HEAD_BYTES = 4096;

    private final Registry registry;

    Readers(Registry registry) {
        this.registry = registry;
    }

    /** The surest reader of a file. Among equals, one from a plugin goes ahead of a built-in one. */
    record Choice(Optional<RecordingReader> reader, Match match) {}

    Choice choose(Path file) {
        byte[] head = head(file);
        Choice best = new Choice(Optional.empty(), Match.NO);
        for (RecordingReader reader : registry.readers()) {
            if (best.match() == Match.CONTENT && isBuiltIn(reader)) {
                continue;
            }
            Match match = guard(reader, file, () -> reader.match(file, head.clone()));
            int order = match.compareTo(best.match());
            if (order > 0 || (order == 0 && match != Match.NO && !isBuiltIn(reader))) {
                best = new Choice(Optional.of(reader), match);
            }
        }
        return best;
    }

    Recording read(Path file, ReadOptions options) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": "
                    + UnreadFormats.explain(file, new byte[0])
                            .orElse("this is a folder. Name one of the recordings in it."));
        }
        if (head(file).length == 0) {
            throw new InputException(file + ": the file is empty. Copy or download it again.");
        }
        Optional<Path> header = Set.of("eeg", "dat", "vmrk", "fdt").contains(FileNames.extension(file))
                ? FileNames.beside(file, FileNames.stem(file) + ".vhdr", FileNames.stem(file) + ".set")
                : Optional.empty();
        if (header.isPresent()) {
            throw new InputException(
                    file + ": this is a part of the recording " + header.get() + ". Name that file alone.");
        }
        Choice choice = choose(file);
        Optional<String> unread = UnreadFormats.explain(file, head(file));
        // The headers of some of these formats are text, and so possible tables. Tables are also named .raw.
        boolean doubtful = choice.match() == Match.POSSIBLE
                && choice.reader().filter(Readers::isBuiltIn).isPresent()
                && !FileNames.extension(file).equals("raw");
        if (unread.isPresent() && (choice.reader().isEmpty() || doubtful)) {
            throw new InputException(file + ": " + unread.get());
        }
        RecordingReader reader = choice.reader()
                .orElseThrow(() -> new InputException(file + ": this is not an EEG recording in a known format ("
                        + String.join(
                                ", ",
                                registry.readers().stream()
                                        .map(RecordingReader::id)
                                        .toList())
                        + "). " + remedy(file)));
        return guard(reader, file, () -> reader.read(file, options));
    }

    private static String remedy(Path file) {
        return switch (FileNames.extension(file)) {
            case "gz", "zip", "bz2", "xz", "7z", "tar", "xdfz" -> "Unpack it first.";
            default -> "Export it as EDF, or add a reader with --plugins DIR.";
        };
    }

    /** The files that a recording's header names. A fault in the header shows when the recording is read. */
    List<Path> sideFiles(Path file, ReadOptions options) {
        try {
            return choose(file).reader().stream()
                    .flatMap(reader -> guard(reader, file, () -> reader.sideFiles(file, options)).stream())
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** The subjects, sessions and runs that a file tells apart. A fault in it shows when the recording is read. */
    List<TrialGroup> groups(Path file, ReadOptions options) {
        try {
            Optional<RecordingReader> reader = choose(file).reader();
            return reader.isPresent() && reader.get() instanceof TrialGroup.Source source
                    ? guard(reader.get(), file, () -> source.groups(file, options))
                    : List.of();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** A misspelt option would be ignored in silence. */
    void checkKnown(ReadOptions options) {
        Set<String> unknown = new TreeSet<>(options.asMap().keySet());
        EnumSet.complementOf(EnumSet.of(ReadOption.TRIALS)).forEach(option -> unknown.remove(option.key()));
        if (unknown.isEmpty()) {
            return;
        }
        Set<String> own = new TreeSet<>();
        registry.readers().forEach(reader -> own.addAll(reader.options()));
        for (String name : unknown) {
            if (!own.contains(name)) {
                throw new InputException("no reader has the option '" + name + "'." + Text.suggestion(name, own)
                        + " Check the name; a plugin's option needs its jar (--plugins DIR).");
            }
        }
    }

    static byte[] head(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": this is not a regular file. Save the recording to one first.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        }
    }

    private static boolean isBuiltIn(RecordingReader reader) {
        return reader.getClass().getPackageName().startsWith("eeg.io.");
    }

    interface Call<T> {
        T run() throws IOException;
    }

    /** Reads from a file, and puts its name on a fault in it. */
    static <T> T naming(Path file, Call<T> call) {
        try {
            return call.run();
        } catch (InputException e) {
            throw e.at(file.toString());
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        }
    }

    private static <T> T guard(RecordingReader reader, Path file, Call<T> call) {
        try {
            return Objects.requireNonNull(naming(file, call), "it returned null");
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new IllegalStateException(
                    file + ": the reader '" + reader.id() + "' ("
                            + reader.getClass().getName() + ") failed with " + e + ". Tell its author.",
                    e);
        }
    }
}
