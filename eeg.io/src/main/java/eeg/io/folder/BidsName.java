package eeg.io.folder;

import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A file name of the Brain Imaging Data Structure, such as {@code sub-01_ses-2_task-motion_eeg.edf}. */
public record BidsName(Map<String, String> entities, String suffix) {
    public static BidsName of(Path file) {
        Map<String, String> entities = new HashMap<>();
        String suffix = "";
        for (String part : FileNames.stem(file).split("_", -1)) {
            int dash = part.indexOf('-');
            if (dash > 0) {
                entities.put(part.substring(0, dash), part.substring(dash + 1));
            }
            suffix = dash > 0 ? "" : part;
        }
        return new BidsName(entities, suffix);
    }

    /** The value of an entity, in a name that has a subject. */
    public Optional<String> get(String entity) {
        return entities.containsKey("sub") ? Optional.ofNullable(entities.get(entity)) : Optional.empty();
    }

    /** The folder above the subject's, or the file's own where there is none. */
    static Path root(Path file, String subject) {
        for (Path folder = FileNames.folder(file); folder != null; folder = folder.getParent()) {
            if (FileNames.name(folder).equals("sub-" + subject)) {
                return FileNames.folder(folder);
            }
        }
        return FileNames.folder(file);
    }

    /** The table that applies to a recording: the nearest, up to the root, whose entities the recording has too. */
    public static Optional<Path> table(Path file, String suffix) {
        BidsName name = of(file);
        Optional<String> subject = name.get("sub");
        if (subject.isEmpty()) {
            return Optional.empty();
        }
        Path root = root(file, subject.get());
        for (Path folder = FileNames.folder(file);
                folder != null && folder.startsWith(root);
                folder = folder.getParent()) {
            Optional<Path> found = FileNames.entries(folder).stream()
                    .filter(other -> FileNames.name(other).endsWith(suffix + ".tsv")
                            && !FileNames.name(other).startsWith("."))
                    .filter(other -> of(other).suffix().equals(suffix)
                            && name.entities()
                                    .entrySet()
                                    .containsAll(of(other).entities().entrySet()))
                    .max(Comparator.comparingInt(other -> of(other).entities().size()));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
