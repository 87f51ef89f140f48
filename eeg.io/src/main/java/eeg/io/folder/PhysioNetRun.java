package eeg.io.folder;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A run of PhysioNet's EEG Motor Movement/Imagery Dataset, as its name tells: S001R04.edf. */
public record PhysioNetRun(String subject, int number) {
    public static final int RUNS = 14;

    /** The tasks, in the order in which runs 3 to 14 go through them. */
    public static final List<String> TASKS =
            List.of("executed-left-right", "imagined-left-right", "executed-fists-feet", "imagined-fists-feet");

    public static Optional<PhysioNetRun> of(Path file) {
        String name = FileNames.name(file).toUpperCase(Locale.ROOT);
        int run = FileNames.fits(name, "S###R##.EDF") ? Integer.parseInt(name.substring(5, 7)) : 0;
        return run >= 1 && run <= RUNS ? Optional.of(new PhysioNetRun(name.substring(0, 4), run)) : Optional.empty();
    }

    /** The tasks in a list such as "imagined-left-right,imagined-fists-feet"; "imagined" is short for those two. */
    public static List<String> tasks(String text) {
        List<String> tasks = new ArrayList<>();
        for (String word : text.toLowerCase(Locale.ROOT).replace('+', ',').split(",", -1)) {
            String name = word.strip().replace("-left-right-fists-feet", "");
            List<String> found = TASKS.stream()
                    .filter(task -> task.equals(name) || (task.startsWith(name + "-") && !name.contains("-")))
                    .toList();
            if (found.isEmpty()) {
                throw new InputException("PhysioNet has no task '" + word + "'." + Text.suggestion(word, TASKS)
                        + " Its tasks are " + Text.list(TASKS) + "; 'imagined' and 'executed' give four classes.");
            }
            tasks.addAll(found);
        }
        return tasks;
    }

    /** What T1 and T2 mean in a task. */
    public static List<String> classes(String task) {
        return List.of(task.split("-", -1)).subList(1, 3);
    }

    /** Runs 1 and 2 are rest, with the eyes open and closed. */
    public boolean isRest() {
        return number <= 2;
    }

    public String task() {
        return isRest() ? "rest" : TASKS.get((number - 3) % TASKS.size());
    }

    /** The recording with T1 and T2 named for what they mean in this run. */
    public Recording named(Recording run) {
        List<String> codes = List.of("T1", "T2");
        return isRest()
                ? run
                : run.withEvents(run.events().stream()
                        .map(e -> codes.contains(e.label())
                                ? e.labelled(classes(task()).get(codes.indexOf(e.label())))
                                : e)
                        .toList());
    }
}
