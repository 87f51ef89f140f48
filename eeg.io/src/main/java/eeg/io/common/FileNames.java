package eeg.io.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of file names, and the files that lie beside one. */
public final class FileNames {
    private FileNames() {}

    public static String name(Path file) {
        Path name = file.getFileName();
        return name == null ? file.toString() : name.toString();
    }

    /** What follows the last dot, in lower case. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** What precedes the last dot. */
    public static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** The folder of a file, as an absolute path. */
    public static Path folder(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Path parent = absolute.getParent();
        return parent == null ? absolute : parent;
    }

    /**
     * The first of these names that exists beside a file, in any letter case. Folders in a name are dropped, so that a
     * header cannot point anywhere else.
     */
    public static Optional<Path> beside(Path file, String... names) {
        for (String written : names) {
            String name = written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
            Optional<Path> found = entries(folder(file)).stream()
                    .filter(entry -> name(entry).equalsIgnoreCase(name) && Files.isRegularFile(entry))
                    .min(Comparator.comparing(entry -> !name(entry).equals(name)));
            if (found.isPresent()) {
                return Optional.of(file.resolveSibling(name(found.get())));
            }
        }
        return Optional.empty();
    }

    /** What a folder holds, in natural order. */
    public static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted((a, b) -> compare(name(a), name(b))).toList();
        } catch (IOException e) {
            throw Faults.unreadable(folder, e);
        }
    }

    /** Whether a text has a shape, in which # stands for any digit. */
    public static boolean fits(String text, String shape) {
        boolean fits = text.length() == shape.length();
        for (int i = 0; fits && i < shape.length(); i++) {
            fits = shape.charAt(i) == '#' ? endOfDigits(text, i) > i : shape.charAt(i) == text.charAt(i);
        }
        return fits;
    }

    /** Natural order: run2 comes before run10. */
    public static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = endOfDigits(a, i);
            int endB = endOfDigits(b, j);
            int order;
            if (endA > i && endB > j) {
                order = Double.compare(
                        Double.parseDouble(a.substring(i, endA)), Double.parseDouble(b.substring(j, endB)));
                i = endA;
                j = endB;
            } else {
                order = Character.compare(Character.toLowerCase(a.charAt(i++)), Character.toLowerCase(b.charAt(j++)));
            }
            if (order != 0) {
                return order;
            }
        }
        int longer = Integer.compare(a.length() - i, b.length() - j);
        return longer != 0 ? longer : a.compareTo(b);
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
