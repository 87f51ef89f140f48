package eeg.io;

import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.ReadOption;
import eeg.io.folder.PhysioNetRun;
import eeg.io.folder.RunName;
import eeg.io.folder.RunSource;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Chooses runs by their task, in PhysioNet and BIDS folders. */
final class Tasks {
    private final Optional<String> wanted;

    Tasks(ReadOptions options) {
        wanted = ReadOption.TASK.in(options);
    }

    /** The classes of the chosen tasks, if they are PhysioNet's. */
    Optional<Classes> classes() {
        // BIDS allows no dash in the name of a task, but may well call one "imagined".
        return wanted.filter(text ->
                        text.contains("-") || Set.of("imagined", "executed").contains(text))
                .map(text -> Classes.of(PhysioNetRun.tasks(text).stream()
                        .flatMap(task -> PhysioNetRun.classes(task).stream())
                        .distinct()
                        .toList()));
    }

    /** The runs of the chosen tasks, with the rest runs of the subjects that have any. */
    Map<String, List<RunSource>> choose(Map<String, List<RunSource>> subjects) {
        if (wanted.isEmpty()) {
            return subjects;
        }
        Map<String, List<RunSource>> chosen = new LinkedHashMap<>();
        Set<String> found = new TreeSet<>();
        subjects.forEach((name, runs) -> {
            runs.forEach(run -> found.add(RunName.of(run.file()).task()));
            if (runs.stream().anyMatch(run -> isChosen(run.file()))) {
                chosen.put(
                        name,
                        runs.stream()
                                .filter(run -> isChosen(run.file()) || isRest(run.file()))
                                .toList());
            }
        });
        found.remove("");
        if (chosen.isEmpty()) {
            throw new InputException("no run has the task '" + wanted.get() + "'. "
                    + (found.isEmpty()
                            ? "Tasks are told by PhysioNet and BIDS file names; leave --task out for other files."
                            : "The tasks found are " + Text.list(found) + "."));
        }
        return chosen;
    }

    private boolean isChosen(Path file) {
        String task = RunName.of(file).task();
        String text = wanted.orElse("");
        return PhysioNetRun.of(file).isPresent()
                ? PhysioNetRun.tasks(text).contains(task)
                : Arrays.stream(text.split(",", -1))
                        .anyMatch(name -> name.strip().equalsIgnoreCase(task));
    }

    static boolean isRest(Path file) {
        return PhysioNetRun.of(file).filter(PhysioNetRun::isRest).isPresent();
    }

    /** A PhysioNet run as rest or, if a task is chosen, with its events named. Any other run is left as it is. */
    Recording interpret(Path file, Recording run) {
        Optional<PhysioNetRun> name = PhysioNetRun.of(file);
        if (name.isPresent() && name.get().isRest()) {
            return run.events().stream().allMatch(event -> event.label().equals("T0"))
                    ? run.as(Recording.Form.REST)
                    : run;
        }
        return name.isPresent() && wanted.isPresent() ? name.get().named(run) : run;
    }

    /** A warning if runs of several tasks are pooled and the user has not asked for that. */
    Optional<String> mixture(List<Path> files) {
        Set<String> tasks = new TreeSet<>();
        for (Path file : files) {
            tasks.add(isRest(file) ? "" : RunName.of(file).task());
        }
        tasks.remove("");
        if (wanted.isPresent() || tasks.size() < 2) {
            return Optional.empty();
        }
        return Optional.of("THE RUNS ARE OF DIFFERENT TASKS (" + Text.list(tasks) + "), so one event label"
                + (PhysioNetRun.of(files.get(0)).isPresent() ? ", such as T1, means" : " may mean")
                + " different things in them. Choose one with --task, as in --task "
                + tasks.iterator().next());
    }
}
