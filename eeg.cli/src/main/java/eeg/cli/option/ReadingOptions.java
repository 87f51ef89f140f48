package eeg.cli.option;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import eeg.io.Inputs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads recordings. */
public final class ReadingOptions {
    @Option(
            names = "--events",
            paramLabel = "FILE",
            order = 50,
            description =
                    "Take the events from this file. For several runs: a folder, or once for each, with files named after the runs.")
    List<Path> events = new ArrayList<>();

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            order = 51,
            description = "The classes of the test or unlabelled trials, in order. For several subjects: a folder.")
    List<Path> labels = new ArrayList<>();

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            order = 52,
            description = "The sampling rate of a file that states none.")
    @Nullable
    String rate;

    @Option(
            names = "--unit",
            paramLabel = "U",
            order = 53,
            description = "The unit of a file that states none: uV, mV, V or nV.")
    @Nullable
    String unit;

    @Option(
            names = "--task",
            paramLabel = "NAME",
            order = 54,
            description = "Take only the runs of this task from a PhysioNet or BIDS folder, as in imagined-left-right.")
    @Nullable
    String task;

    @Option(
            names = "--group",
            paramLabel = "PATTERN",
            order = 49,
            description = "What the paths mean, as in '{subject}/{session}/*'. Also {run}, {class}, {trial} and **.")
    @Nullable
    String group;

    @Option(
            names = "--marker",
            paramLabel = "NAME",
            order = 55,
            description = "The column or channel that holds the markers.")
    @Nullable
    String marker;

    @Option(
            names = "--event-column",
            paramLabel = "NAME",
            order = 56,
            description = "The column of labels in a table of events.")
    @Nullable
    String eventColumn;

    @Option(names = "--stream", paramLabel = "NAME", order = 57, description = "The stream of an XDF file to read.")
    @Nullable
    String stream;

    @Option(names = "--variable", paramLabel = "NAME", order = 58, description = "The signal in a MAT or NumPy file.")
    @Nullable
    String variable;

    @Option(
            names = "--label-variable",
            paramLabel = "NAME",
            order = 59,
            description = "The labels in a MAT or NumPy file.")
    @Nullable
    String labelVariable;

    @Option(
            names = "--axes",
            paramLabel = "LIST",
            order = 60,
            description = "The order of an array's axes, as in trials,channels,samples.")
    @Nullable
    String axes;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 61,
            description = "The decimal mark of a text file: point or comma.")
    @Nullable
    String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 62,
            description = "The code page of text that is not Unicode.")
    @Nullable
    String encoding;

    @Option(
            names = "--read",
            paramLabel = "NAME=VALUE",
            order = 63,
            description = "An option of a plugin's reader. Repeat it for several.")
    Map<String, String> own = new LinkedHashMap<>();

    public Inputs inputs(Registry registry) {
        return Inputs.of(registry, options(true));
    }

    /** For the training side of a call that has separate test files. The labels, and a lone file of events, are theirs. */
    public Inputs trainingInputs(Registry registry, List<Path> test) {
        return Inputs.of(registry, options(false)).beside(test);
    }

    /** For the test side of such a call. */
    public Inputs testInputs(Registry registry, List<Path> training) {
        return inputs(registry).beside(hasLoneEvents() ? List.of() : training);
    }

    private boolean hasLoneEvents() {
        return events.size() == 1 && !Files.isDirectory(events.get(0));
    }

    public ReadOptions options(boolean withLabels) {

        ReadOptions options = ReadOptions.none();
        for (Map.Entry<String, String> option : own.entrySet()) {
            options = options.with(option.getKey(), option.getValue());
        }
        options = with(options, "events", withLabels || !hasLoneEvents() ? lines(events) : null);
        options = with(options, "labels", withLabels ? lines(labels) : null);
        options = with(options, "rate", rate);
        options = with(options, "unit", unit);
        options = with(options, "task", task);
        options = with(options, "group", group);
        options = with(options, "marker", marker);
        options = with(options, "event-column", eventColumn);
        options = with(options, "stream", stream);
        options = with(options, "variable", variable);
        options = with(options, "label-variable", labelVariable);
        options = with(options, "axes", axes);
        options = with(options, "decimal", decimal);
        return with(options, "encoding", encoding);
    }

    private static @Nullable String lines(List<Path> paths) {
        return paths.isEmpty() ? null : paths.stream().map(Path::toString).collect(Collectors.joining("\n"));
    }

    private ReadOptions with(ReadOptions options, String name, @Nullable String value) {
        if (own.containsKey(name)) {
            throw new InputException("--read is for the options of plugins. Give " + name + " with --" + name + ".");
        }
        return value == null ? options : options.with(name, value);
    }
}
