package eeg.cli.command;

import eeg.api.Model;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.Channel;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.cli.input.ReferenceCheck;
import eeg.cli.input.UnitCheck;
import eeg.cli.option.JsonOption;
import eeg.cli.option.QualityOption;
import eeg.cli.option.ReadingOptions;
import eeg.cli.print.PredictionList;
import eeg.cli.print.Terminal;
import eeg.io.ModelFiles;
import eeg.math.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Classify the trials of recordings with a saved model.",
        footer = {
            "  eeg predict S001R12.edf --model hands.json",
            "  eeg predict session2.vhdr --model hands.json --at 'Stimulus/S 9' --json"
        })
final class PredictCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files or folders.")
    List<Path> inputs = new ArrayList<>();

    @Option(names = "--model", required = true, paramLabel = "FILE", order = 1, description = "What 'eeg train' wrote.")
    Path file = Path.of("");

    @Option(
            names = "--classes",
            paramLabel = "LIST",
            order = 2,
            description = "The events that are trials, and their true classes. Default: as in training.")
    @Nullable
    String classes;

    @Option(
            names = "--at",
            paramLabel = "LABEL",
            order = 3,
            description = "Predict at the events of this label only. Repeat it for several.")
    List<String> at = new ArrayList<>();

    @Option(
            names = "--all-parts",
            order = 4,
            description = "Also predict the training part of a data set that has a test part.")
    boolean allParts;

    @Mixin
    QualityOption quality = new QualityOption();

    @Mixin
    JsonOption json = new JsonOption();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    void run(Registry registry, Terminal terminal) {
        Model model = ModelFiles.load(file, registry);
        Classes known = classes == null ? model.labels() : Classes.parse(classes);
        List<String> notes = new ArrayList<>();
        List<String> unknown = known.names().stream()
                .filter(name -> !model.classes().contains(name))
                .toList();
        if (!unknown.isEmpty()) {
            notes.add("the model has no class " + Text.list(unknown)
                    + ", so those trials are not scored. Its classes are " + Text.list(model.classes())
                    + ": name them as in --classes EVENT=" + model.classes().get(0));
        }
        PredictionList list = new PredictionList(model.classes(), known);
        for (Subject subject : reading.inputs(registry).expecting(known).subjects(inputs)) {
            List<Recording> runs = subject.runs().get();
            runs.forEach(run -> run.notes().forEach(note -> notes.add(note.toString())));
            list.add(subject.name(), predict(model, runs, trials(runs, known, notes), notes), quality::accepts);
        }
        list.print(json.isSet(), terminal.out());
        notes.stream().distinct().forEach(terminal::warn);
    }

    private Predicate<Event> trials(List<Recording> runs, Classes known, List<String> notes) {
        Predicate<Event> isTrial = at.isEmpty()
                ? event -> known.indexOf(event.label()).isPresent()
                        || event.label().equals(Event.UNLABELLED)
                : event -> at.stream().anyMatch(event::hasLabel);
        Set<Event.Part> parts = events(runs).filter(isTrial).map(Event::part).collect(Collectors.toSet());
        if (parts.isEmpty()) {
            List<String> found =
                    events(runs).map(Event::label).distinct().sorted().toList();
            throw new InputException(runs.get(0).name() + ": there is no event "
                    + Text.list(at.isEmpty() ? known.labels().keySet() : at) + " to predict at. "
                    + (found.isEmpty()
                            ? "Give events with --events FILE, or --group '{trial}' if each file is one trial."
                            : "Choose among " + Text.list(found) + " with --at."));
        }
        if (allParts || !parts.containsAll(List.of(Event.Part.TRAIN, Event.Part.TEST))) {
            return isTrial;
        }
        notes.add("predicted the test part only; --all-parts takes the training part too");
        return isTrial.and(event -> event.part() == Event.Part.TEST);
    }

    private static Stream<Event> events(List<Recording> runs) {
        return runs.stream().filter(run -> run.form() != Recording.Form.REST).flatMap(run -> run.events().stream());
    }

    private static List<Prediction> predict(
            Model model, List<Recording> runs, Predicate<Event> isTrial, List<String> notes) {
        List<Prediction> predictions =
                Parallel.run(Runtime.getRuntime().availableProcessors(), () -> model.predict(runs, isTrial));
        long dropped = events(runs).filter(isTrial).count() - predictions.size();
        if (dropped > 0 && model.labels().window().isEmpty()) {
            notes.add(runs.get(0).name() + ": no prediction for " + Text.count(dropped, "trial")
                    + " that had missing samples or ran past the edge of a segment");
        }
        for (Prediction prediction : predictions) {
            prediction.warnings().forEach(warning -> notes.add(prediction.cue().run() + ": " + warning));
        }
        predictions.stream()
                .flatMap(prediction -> prediction.notes().stream())
                .collect(Collectors.groupingBy(Note::toString, LinkedHashMap::new, Collectors.counting()))
                .forEach((note, count) -> notes.add(note + " (" + Text.count(count, "trial") + ")"));
        for (Recording run : runs) {
            UnitCheck.of(model.input(), run).ifPresent(notes::add);
            ReferenceCheck.of(model.input(), run).ifPresent(notes::add);
            Arrays.stream(run.layout().rowsOf(model.input().names()))
                    .mapToObj(run.layout().channels()::get)
                    .filter(Channel::bad)
                    .forEach(
                            bad -> notes.add(run.name() + ": " + bad.name() + " is marked bad, but the model uses it"));
        }
        return predictions;
    }
}
