package eeg.io.folder;

import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts runs into subjects, and gives each subject a name of its own. */
public final class Grouping {
    private record Key(Path home, String subject) {
        /** The subject's own name, behind so many of the folders above it. */
        String name(int folders) {
            Path place = subject.isEmpty() || FileNames.name(home).equals(subject) ? home : home.resolve(subject);
            int count = place.getNameCount();
            return count == 0
                    ? place.toString()
                    : place.subpath(Math.max(0, count - 1 - folders), count)
                            .toString()
                            .replace('\\', '/');
        }

        // The first use of a record's generated methods takes a noticeable part of a short command.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && home.equals(that.home) && subject.equals(that.subject);
        }

        @Override
        public int hashCode() {
            return 31 * home.hashCode() + subject.hashCode();
        }
    }

    private Grouping() {}

    /** The files of each subject in natural order, with a data set's training runs ahead of its test runs. */
    public static Map<String, List<Path>> of(List<Path> files) {
        Map<Key, List<Path>> groups = new LinkedHashMap<>();
        for (Path file : files) {
            RunName name = RunName.of(file);
            groups.computeIfAbsent(new Key(name.home(), name.subject()), key -> new ArrayList<>())
                    .add(file);
        }
        Map<String, List<Path>> subjects = new LinkedHashMap<>();
        groups.forEach((key, runs) -> {
            runs.sort(Grouping::compare);
            subjects.merge(
                    distinctName(key, groups.keySet()),
                    runs,
                    (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
        });
        return subjects;
    }

    private static int compare(Path a, Path b) {
        int order = RunName.of(a).part().compareTo(RunName.of(b).part());
        return order != 0 ? order : FileNames.compare(FileNames.name(a), FileNames.name(b));
    }

    private static String distinctName(Key key, Set<Key> all) {
        int folders = 0;
        while (folders <= key.home().getNameCount() && isShared(key, folders, all)) {
            folders++;
        }
        return key.name(folders);
    }

    private static boolean isShared(Key key, int folders, Set<Key> all) {
        String name = key.name(folders);
        return all.stream().filter(other -> other.name(folders).equals(name)).count() > 1;
    }
}
