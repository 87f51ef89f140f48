package eeg.io.folder;

import eeg.api.data.Event;
import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the classes in the names of folders or files. A name alone proves nothing, since "1" and "2" may be people,
 * so one file of each class is read to see that its events do not say otherwise.
 */
final class ClassNames {
    /** Tried where the user has named no classes. */
    private static final List<String> USUAL =
            List.of(("left right left_hand right_hand both_hands hands fists foot feet"
                            + " tongue up down rest idle relax relaxed neutral task target nontarget non_target standard deviant"
                            + " eyes_open eyes_closed")
                    .split(" ", -1));

    /** A folder with this many files, none of which has an event, holds trials and not runs. */
    private static final int MANY_FILES = 10;

    /**
     * A file's class.
     *
     * @param folder the place in the file's path of the folder that names it, or -1 if the file's own name does
     */
    record Found(String label, int folder) {}

    private final List<String> asked;
    private final Function<Path, Optional<List<Event>>> eventsOf;

    /** Takes the labels that the user has named as classes, if any, and a way to read a file's events. */
    ClassNames(Collection<String> asked, Function<Path, Optional<List<Event>>> eventsOf) {
        this.asked = List.copyOf(asked);
        this.eventsOf = eventsOf;
    }

    /** The classes of those files that have one. Folders above the place {@code top} in a path are not looked at. */
    Map<Path, Found> find(List<Path> files, int top) {
        Map<Path, Found> found = byFolder(files, top);
        if (holds(found, files)) {
            return found;
        }
        found = new LinkedHashMap<>();
        for (Path file : files) {
            Optional<String> label = inName(FileNames.stem(file));
            if (label.isPresent()) {
                found.put(file, new Found(label.get(), -1));
            }
        }
        // A lone rest.edf among other runs is a baseline, not a class.
        return labels(found).size() > 1 && holds(found, files) ? found : Map.of();
    }

    private Map<Path, Found> byFolder(List<Path> files, int top) {
        Map<List<String>, Integer> sizes = new HashMap<>();
        files.forEach(file -> sizes.merge(Grouping.names(FileNames.folder(file)), 1, Integer::sum));
        Set<List<String>> parents = new HashSet<>();
        sizes.forEach((folders, size) -> {
            for (int i = Math.max(top, 0); i < folders.size(); i++) {
                boolean crowded = asked.isEmpty() && i > top && i == folders.size() - 1 && size >= MANY_FILES;
                if (wholeName(folders.get(i)).isPresent() || (crowded && isPlain(folders.get(i)))) {
                    parents.add(folders.subList(0, i));
                }
            }
        });
        Map<Path, Found> found = new LinkedHashMap<>();
        for (Path file : files) {
            List<String> folders = Grouping.names(FileNames.folder(file));
            for (int i = Math.max(top, 0); i < folders.size(); i++) {
                // A folder beside those of the classes is a class too, which the user has left out.
                String name = folders.get(i);
                if (parents.contains(folders.subList(0, i)) && (wholeName(name).isPresent() || isPlain(name))) {
                    found.put(file, new Found(wholeName(name).orElse(name), i));
                }
            }
        }
        return found;
    }

    private static boolean isPlain(String name) {
        return Spellings.subjectIn(name).isEmpty()
                && Spellings.session(name).isEmpty()
                && !Spellings.isRun(name)
                && !Spellings.isContainer(name);
    }

    /** Whether the names are those of classes, by the first file of each. */
    private boolean holds(Map<Path, Found> found, List<Path> files) {
        long named = labels(found).stream()
                .filter(label -> asked.isEmpty() || asked.contains(label))
                .count();
        if (named == 0 || (named == 1 && (asked.isEmpty() || found.size() < files.size()))) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        return found.entrySet().stream()
                .filter(entry -> seen.add(entry.getValue().label()))
                .allMatch(entry -> eventsOf.apply(entry.getKey())
                        .filter(events -> agrees(events, entry.getValue().label()))
                        .isPresent());
    }

    private static Set<String> labels(Map<Path, Found> found) {
        Set<String> labels = new HashSet<>();
        found.values().forEach(each -> labels.add(each.label()));
        return labels;
    }

    private boolean agrees(List<Event> events, String label) {
        if (asked.isEmpty() && wholeName(label).isEmpty()) {
            return events.isEmpty();
        }
        // Markers such as "recording starts" do not speak against a word that the user has named as a class.
        boolean trusted = !asked.isEmpty() && !isNumber(label);
        return events.stream()
                .allMatch(event -> event.label().equals(Event.UNLABELLED)
                        || event.hasLabel(label)
                        || (trusted && asked.stream().noneMatch(event::hasLabel)));
    }

    /** The label that a name stands for as a whole: "Left" and "class_left" for left. */
    private Optional<String> wholeName(String name) {
        List<String> words = words(name);
        boolean prefixed = words.size() > 1
                && List.of("class", "label", "cond", "condition").contains(words.get(0));
        if (asked.isEmpty()) {
            return prefixed || USUAL.contains(String.join("_", words)) ? Optional.of(name) : Optional.empty();
        }
        return asked.stream()
                .filter(label -> !words.isEmpty() && words(label).equals(words))
                .findFirst()
                .or(() -> asked.stream()
                        .filter(label -> prefixed && words(label).equals(words.subList(1, words.size())))
                        .findFirst());
    }

    /** The label among the words of a file's name. Of "target" and "non-target" the longer counts. */
    private Optional<String> inName(String name) {
        List<String> words = words(name);
        List<String> inside = new ArrayList<>();
        for (String label : asked.isEmpty() ? USUAL : asked) {
            // The 1 of run1 is no class.
            List<String> wanted = words(isNumber(label) ? "class " + label : label);
            if (!wanted.isEmpty() && Collections.indexOfSubList(words, wanted) >= 0) {
                inside.add(label);
            }
        }
        return wholeName(name)
                .or(() -> inside.stream()
                        .max(Comparator.comparingInt(String::length))
                        .filter(longest -> inside.stream()
                                .allMatch(label -> Collections.indexOfSubList(words(longest), words(label)) >= 0)));
    }

    static boolean isNumber(String label) {
        return label.chars().noneMatch(Character::isLetter);
    }

    /** The words and numbers of a name in lower case. The minus of -1 and class_-1 is a word too. */
    private static List<String> words(String name) {
        String text = name.chars().allMatch(c -> c < 128) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean turn = i > 0 && Character.isDigit(c) != Character.isDigit(text.charAt(i - 1));
            boolean sign = c == '-' && (i == 0 || text.charAt(i - 1) == '_');
            spaced.append(turn ? " " : "").append(Character.isLetterOrDigit(c) || sign ? c : ' ');
        }
        return Arrays.stream(spaced.toString().toLowerCase(Locale.ROOT).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
