package eeg.io.folder;

import eeg.api.data.Event;
import eeg.api.data.Text;
import eeg.io.common.FileNames;
import eeg.io.common.TrialGroup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Sorts files into subjects and sessions by their names and folders, and says where it had to guess. */
public final class Grouping {
    /** A look into a file, for what its name cannot tell. A damaged file gives nothing, and fails when it is read. */
    public interface Contents {
        /** The events, or nothing if the labels will come from elsewhere. */
        Optional<List<Event>> events(Path file);

        List<TrialGroup> groups(Path file);
    }

    /** The place in each file's path of the deepest folder that holds all inputs, or -1 if that is the root. */
    private final int top;

    private final Map<String, List<RunSource>> subjects = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /**
     * Groups the files that were found in the inputs.
     *
     * @param pattern the value of {@code --group}
     * @param classes the event labels that the user has named as classes, if any
     */
    public Grouping(
            List<Path> inputs,
            List<Path> files,
            Optional<String> pattern,
            Collection<String> classes,
            Contents contents) {
        this.top = commonDepth(inputs) - 1;
        Optional<GroupPattern> given = pattern.map(GroupPattern::new);
        List<Path> taken = given.isPresent() ? fitting(files, given.get()) : files;
        Map<Path, ClassNames.Found> labels =
                given.filter(own -> own.has("class")).isPresent()
                        ? Map.of()
                        : new ClassNames(classes, contents::events).find(taken, top);
        List<Placement> placed = given.isPresent() ? byPattern(taken, given.get(), labels) : byNames(taken, labels);

        Map<List<String>, List<Placement>> groups = new LinkedHashMap<>();
        for (Placement file : placed) {
            for (Placement part : file.divide(contents.groups(file.file()))) {
                groups.computeIfAbsent(part.origin().subject(), key -> new ArrayList<>())
                        .add(part);
            }
        }
        groups.forEach((key, runs) -> subjects.put(distinctName(key, groups.keySet()), inOrder(runs)));
        if (given.isEmpty()) {
            notes.addAll(Doubts.about(groups));
        }
    }

    /** The runs of each subject in order, under a name that no other subject has. */
    public Map<String, List<RunSource>> subjects() {
        return subjects;
    }

    /** The guesses that were made, and the files that were left out. */
    public List<String> notes() {
        return notes;
    }

    /** The names along an absolute path. */
    static List<String> names(Path path) {
        List<String> names = new ArrayList<>();
        path.toAbsolutePath().normalize().forEach(name -> names.add(name.toString()));
        return names;
    }

    private static int commonDepth(List<Path> inputs) {
        List<List<String>> folders = inputs.stream()
                .map(input -> names(Files.isDirectory(input) ? input : FileNames.folder(input)))
                .toList();
        int depth = folders.stream().mapToInt(List::size).min().orElse(0);
        for (List<String> folder : folders) {
            while (!folder.subList(0, depth).equals(folders.get(0).subList(0, depth))) {
                depth--;
            }
        }
        return depth;
    }

    private List<Placement> byNames(List<Path> files, Map<Path, ClassNames.Found> labels) {
        Map<List<String>, Origin> origins = new HashMap<>();
        List<Placement> placed = new ArrayList<>();
        for (Path file : files) {
            Optional<ClassNames.Found> label = Optional.ofNullable(labels.get(file));
            Origin origin = origins.computeIfAbsent(withoutClass(names(FileNames.folder(file)), label), this::originOf);
            RunName name = RunName.of(file);
            if (!name.subject().isEmpty()) {
                origin = origin.as(name);
            } else if (origin.session().isEmpty()) {
                origin = Spellings.numberedIn(FileNames.stem(file))
                        .map(origin::in)
                        .orElse(origin);
            }
            placed.add(new Placement(file, origin, label.map(ClassNames.Found::label), false, List.of()));
        }
        return Siblings.withSubjectsInFileNames(Siblings.withRepeatedFoldersAsSessions(placed), notes::add);
    }

    private Origin originOf(List<String> folders) {
        return Origin.of(folders, Math.max(top, 0));
    }

    private static List<String> withoutClass(List<String> folders, Optional<ClassNames.Found> label) {
        List<String> rest = new ArrayList<>(folders);
        label.filter(found -> found.folder() >= 0 && found.folder() < folders.size())
                .ifPresent(found -> rest.remove(found.folder()));
        return rest;
    }

    private List<Path> fitting(List<Path> files, GroupPattern pattern) {
        List<Path> fitting = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Path file : files) {
            if (pattern.fit(names(file), top).isPresent()) {
                fitting.add(file);
            } else {
                others.add(file.toString());
            }
        }
        if (fitting.isEmpty() && !files.isEmpty()) {
            throw pattern.refusal("fits no file, such as " + files.get(0) + ".");
        } else if (!others.isEmpty()) {
            notes.add("--group does not fit " + Text.count(others.size(), "file") + ", left out: " + Text.list(others));
        }
        return fitting;
    }

    private List<Placement> byPattern(List<Path> files, GroupPattern pattern, Map<Path, ClassNames.Found> labels) {
        List<Placement> placed = new ArrayList<>();
        for (Path file : files) {
            List<String> path = names(file);
            GroupPattern.Fit fit = pattern.fit(path, top).orElseThrow();
            Optional<ClassNames.Found> found = Optional.ofNullable(labels.get(file));
            Origin origin = fit.get("subject")
                    .map(subject -> new Origin(List.of(subject), "", "", true, false))
                    .orElseGet(() -> originOf(withoutClass(path.subList(0, fit.from()), found)));
            origin = fit.get("session").map(origin::in).orElse(origin);
            origin = fit.get("run").map(origin::inRun).orElse(origin);
            Optional<String> label = fit.get("class").or(() -> found.map(ClassNames.Found::label));
            placed.add(new Placement(file, origin, label, pattern.has("trial"), List.of()));
        }
        return placed;
    }

    /** A data set's training runs come ahead of its test runs; then sessions, runs and files are in natural order. */
    private static List<RunSource> inOrder(List<Placement> runs) {
        List<RunSource> sources = runs.stream().map(Placement::source).toList();
        List<String> sessions =
                sources.stream().map(RunSource::session).distinct().toList();
        Comparator<String> chronology = sessions.size() > 1 ? Spellings.chronology(sessions) : String::compareTo;
        return sources.stream()
                .sorted(Comparator.comparing(
                                (RunSource run) -> RunName.of(run.file()).part())
                        .thenComparing(RunSource::session, chronology)
                        .thenComparing(run -> run.trials().isEmpty() ? run.run() : "", FileNames::compare)
                        .thenComparing(Grouping::nameWithoutClass, FileNames::compare))
                .toList();
    }

    /** So that right_02 comes between left_01 and left_03, as it was recorded. */
    private static String nameWithoutClass(RunSource run) {
        String name = FileNames.name(run.file());
        return run.label()
                .filter(label -> !ClassNames.isNumber(label))
                .map(label -> name.replaceFirst("(?iu)(?<!\\p{L})" + Pattern.quote(label) + "(?!\\p{L})", ""))
                .orElse(name);
    }

    /** The subject's own name, behind as many of the folders above it as tell it from the others. */
    private static String distinctName(List<String> subject, Set<List<String>> all) {
        for (int length = 1; length < subject.size(); length++) {
            int tried = length;
            List<String> end = end(subject, length);
            if (all.stream().filter(other -> end(other, tried).equals(end)).count() == 1) {
                return String.join("/", end);
            }
        }
        return String.join("/", subject);
    }

    private static List<String> end(List<String> names, int length) {
        return names.subList(Math.max(0, names.size() - length), names.size());
    }
}
