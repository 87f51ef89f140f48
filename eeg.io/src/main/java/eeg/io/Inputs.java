package eeg.io;

import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.read.ReadOptions;
import eeg.io.common.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns files and folders into recordings and subjects. It is immutable and thread-safe. */
public final class Inputs {
    private final Readers readers;
    private final ReadOptions options;

    private Inputs(Registry registry, ReadOptions options) {
        this.readers = new Readers(registry);
        this.options = options;
    }

    /** Reads with the standard registry and no options. */
    public static Inputs standard() {
        return of(Registry.standard(), ReadOptions.none());
    }

    /** Reads with the readers of a registry and these options. */
    public static Inputs of(Registry registry, ReadOptions options) {
        return new Inputs(registry, options);
    }

    /** One recording, named as its file is. Its samples are decoded when they are asked for. */
    public Recording read(Path file) {
        return readers.read(file, options);
    }

    /** The classes that the options imply, if any. */
    public Optional<Classes> classes() {
        return Optional.empty();
    }

    /** The subjects in files and folders. Files in one folder are the runs of one subject. */
    public List<Subject> subjects(List<Path> filesOrFolders) {
        Map<Path, List<Path>> byFolder = new LinkedHashMap<>();
        for (Path input : filesOrFolders) {
            collect(input, true, byFolder);
        }
        List<Subject> subjects = new ArrayList<>();
        byFolder.forEach((folder, files) -> {
            files.sort((a, b) -> FileNames.compare(FileNames.name(a), FileNames.name(b)));
            subjects.add(new Subject(
                    FileNames.name(folder),
                    files,
                    () -> files.stream().map(this::read).toList()));
        });
        return subjects;
    }

    private void collect(Path input, boolean named, Map<Path, List<Path>> byFolder) {
        if (Files.isDirectory(input)) {
            FileNames.entries(input).forEach(entry -> collect(entry, false, byFolder));
        } else if (readers.choose(input).reader().isPresent() || named) {
            byFolder.computeIfAbsent(FileNames.folder(input), folder -> new ArrayList<>())
                    .add(input);
        }
    }
}
