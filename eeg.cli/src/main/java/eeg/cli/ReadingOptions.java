package eeg.cli;

import eeg.api.Registry;
import eeg.api.read.ReadOptions;
import eeg.io.Inputs;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads recordings. */
final class ReadingOptions {
    @Option(names = "--events", paramLabel = "FILE", order = 50, description = "Take the events from this file.")
    @Nullable
    Path events;

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            order = 51,
            description = "The classes of the test or unlabelled trials, in order.")
    @Nullable
    Path labels;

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
            description = "Take only the runs of this task from a PhysioNet or BIDS folder.")
    @Nullable
    String task;

    Inputs inputs(Registry registry) {
        return Inputs.of(registry, options(true));
    }

    /** For the training side of a call that has separate test files, which the labels belong to. */
    Inputs inputsWithoutLabels(Registry registry) {
        return Inputs.of(registry, options(false));
    }

    ReadOptions options(boolean withLabels) {
        ReadOptions options = with(ReadOptions.none(), "events", events);
        options = with(options, "labels", withLabels ? labels : null);
        return with(with(with(options, "rate", rate), "unit", unit), "task", task);
    }

    private static ReadOptions with(ReadOptions options, String name, @Nullable Object value) {
        return value == null ? options : options.with(name, value.toString());
    }
}
