package eeg.cli.option;

import eeg.api.Model;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.io.Inputs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --classes} option, and what happens without it. */
public final class ClassOption {
    @Option(
            names = "--classes",
            paramLabel = "LIST",
            order = 1,
            description = "The events that are trials, and their classes: T1=left,T2=right or T1,T2.")
    @Nullable
    String text;

    @Option(
            names = "--windows",
            paramLabel = "SECONDS",
            order = 1,
            description =
                    "Cut events that last, such as blocks of rest and task, into consecutive trials of this length.")
    @Nullable
    Double windows;

    /** The classes that the user gave, if any. */
    public Optional<Classes> given() {
        return Optional.ofNullable(text).map(Classes::parse).map(this::inWindows);
    }

    /** Some classes, in the windows that the user asked for. */
    public Classes inWindows(Classes classes) {
        return windows == null ? classes : classes.inWindows(windows);
    }

    /** The inputs, told which classes to look for in the names of files and folders. */
    public Inputs guide(Inputs inputs) {
        return given().map(inputs::expecting).orElse(inputs);
    }

    /** The classes given, or those that the data implies. Otherwise the error lists the events to choose from. */
    public Classes resolve(Inputs inputs, List<Subject> subjects) {
        return inWindows(given().or(inputs::classes).orElseGet(() -> fromEvents(subjects.get(0))));
    }

    /** The classes for more trials of a model: its own, or those given, in the model's order. */
    public Classes resolveFor(Model model) {
        Classes asked = given().orElse(model.labels());
        List<String> labels = asked.labels().keySet().stream()
                .sorted(Comparator.comparingInt(
                        label -> model.classes().indexOf(asked.labels().get(label))))
                .toList();
        Classes ordered =
                Classes.of(labels, labels.stream().map(asked.labels()::get).toList());
        OptionalDouble window = model.labels().window();
        return inWindows(window.isPresent() ? ordered.inWindows(window.getAsDouble()) : ordered);
    }

    private static Classes fromEvents(Subject subject) {
        List<Recording> runs = subject.runs().get();
        Map<String, Integer> counts = new TreeMap<>();
        runs.forEach(run -> run.events().forEach(event -> counts.merge(event.label(), 1, Integer::sum)));
        List<String> labels = counts.keySet().stream()
                .filter(label -> !label.equals(Event.UNLABELLED))
                .toList();
        boolean labelledTrials = runs.stream()
                .allMatch(run -> run.form() == Recording.Form.TRIALS
                        && run.events().size() == run.segments().size());
        if (labelledTrials && labels.size() >= 2) {
            return Classes.of(labels);
        }
        if (counts.isEmpty()) {
            throw new InputException(subject.name() + ": there are no events. Give them with --events FILE, "
                    + "and say with --classes which are trials. If folders or files are named after the classes, "
                    + "--classes alone will do.");
        }
        List<String> found = new ArrayList<>();
        counts.forEach((label, count) -> found.add(label + " (" + count + ")"));
        throw new InputException("say which events are trials, as in --classes LABEL=left,LABEL=right. The events of "
                + subject.name() + " are " + Text.list(found) + ".");
    }
}
