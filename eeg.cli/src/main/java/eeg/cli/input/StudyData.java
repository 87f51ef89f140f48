package eeg.cli.input;

import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.read.ReadOptions;
import eeg.bench.study.Study;
import eeg.cli.option.ClassOption;
import eeg.io.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The recordings of a study. The user's task and classes go first, and then the first of the study's that the data has.
 *
 * @param options those that the subjects are read with
 * @param remarks which task and labels were taken
 */
public record StudyData(ReadOptions options, List<Subject> subjects, Classes classes, List<String> remarks) {
    public static StudyData of(
            Study study, List<Path> paths, ReadOptions given, ClassOption classes, Registry registry) {
        for (String task : given.get("task").isPresent() ? List.<String>of() : study.tasks()) {
            ReadOptions options = given.with("task", task);
            List<Subject> subjects = subjectsOrNone(Inputs.of(registry, options), paths);
            if (subjects.isEmpty()) {
                continue;
            }
            List<String> remarks = remarks(study, task);
            Optional<Classes> asked = classes.given();
            if (asked.isPresent()
                    && !eventsOf(subjects).containsAll(asked.get().labels().keySet())) {
                // A task renames the events, and the user means them as the files have them.
                List<Path> files =
                        subjects.stream().flatMap(s -> s.files().stream()).toList();
                return new StudyData(given, Inputs.of(registry, given).subjects(files), asked.get(), remarks);
            }
            return new StudyData(
                    options, subjects, classes(study, classes, Inputs.of(registry, options), subjects), remarks);
        }
        List<Subject> found = classes.guide(Inputs.of(registry, given)).subjects(paths);
        Optional<Path> labels = given.get("labels").isPresent() ? Optional.empty() : study.labels(found);
        ReadOptions options =
                labels.map(file -> given.with("labels", file.toString())).orElse(given);
        Inputs inputs = classes.guide(Inputs.of(registry, options));
        List<Subject> subjects = labels.isPresent() ? inputs.subjects(paths) : found;
        List<String> remarks = new ArrayList<>(
                given.get("task").map(task -> remarks(study, task)).orElse(List.of()));
        labels.ifPresent(file -> remarks.add("Test labels: " + file.getFileName() + "."));
        return new StudyData(options, subjects, classes(study, classes, inputs, subjects), remarks);
    }

    private static List<String> remarks(Study study, String task) {
        boolean usual = study.tasks().isEmpty() || study.tasks().get(0).equals(task);
        return List.of(
                usual
                        ? "Task: " + task + "."
                        : "THE TASK DIFFERS: " + task + " stands in for "
                                + study.tasks().get(0) + ".");
    }

    /** Any fault but the missing task comes up again when the data is read without one. */
    private static List<Subject> subjectsOrNone(Inputs inputs, List<Path> paths) {
        try {
            return inputs.subjects(paths);
        } catch (InputException e) {
            return List.of();
        }
    }

    private static Classes classes(Study study, ClassOption option, Inputs inputs, List<Subject> subjects) {
        if (option.given().isEmpty() && inputs.classes().isEmpty()) {
            Set<String> events = eventsOf(subjects);
            for (Classes classes : study.classes()) {
                if (events.containsAll(classes.labels().keySet())) {
                    return option.inWindows(classes);
                }
            }
            if (events.size() == 2) {
                return option.inWindows(Classes.of(events.stream().sorted().toList()));
            }
        }
        return option.resolve(inputs, subjects);
    }

    private static Set<String> eventsOf(List<Subject> subjects) {
        return subjects.get(0).runs().get().stream()
                .flatMap(run -> run.events().stream())
                .map(Event::label)
                .filter(label -> !label.equals(Event.UNLABELLED))
                .collect(Collectors.toSet());
    }
}
