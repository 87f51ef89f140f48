package eeg.cli.command;

import eeg.api.Registry;
import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.bench.output.ChannelSummary;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.bench.report.SignalPage;
import eeg.cli.option.ClassOption;
import eeg.cli.option.ReadingOptions;
import eeg.cli.print.Inventory;
import eeg.cli.print.Table;
import eeg.cli.print.Terminal;
import eeg.io.Inputs;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show the channels, rate and events of a file, or the subjects, sessions and runs of a folder.",
        footer = {"  eeg info S001R04.edf", "  eeg info export.csv --rate 250 --unit uV --json", "  eeg info study"})
final class InfoCommand extends Subcommand {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "A recording; or folders and files, as evaluate takes them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--json", order = 1, description = "Print JSON; of a file, with every event.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description =
                    "Draw the signal in DIR/signal.html: quality by channel and time, spectra, and what cleaning removes.")
    @Nullable
    Path folder;

    @Mixin
    ClassOption classes = new ClassOption();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    void run(Registry registry, Terminal terminal) {
        Inputs inputs = classes.guide(reading.inputs(registry));
        if (paths.size() > 1 || Files.isDirectory(paths.get(0))) {
            List<Subject> subjects = inputs.subjects(paths);
            Inventory.of(subjects).print(json, terminal);
            draw(subjects, registry, terminal);
            return;
        }
        Recording recording = inputs.read(paths.get(0));
        List<ChannelSummary> channels = ChannelSummary.of(recording);
        if (json) {
            terminal.out().println(json(recording, channels));
        } else {
            print(recording, channels, terminal.out());
        }
        recording.notes().forEach(note -> terminal.warn(note.toString()));
        draw(List.of(new Subject(recording.name(), paths, () -> List.of(recording))), registry, terminal);
    }

    private void draw(List<Subject> subjects, Registry registry, Terminal terminal) {
        if (folder != null) {
            Path page = SignalPage.write(folder, subjects, registry);
            if (!json) {
                terminal.out().println("\nThe signal is drawn in " + Terminal.plain(page.toString()));
            }
        }
    }

    private static Json json(Recording recording, List<ChannelSummary> channels) {
        return new Json()
                .put("file", recording.name())
                .put("form", word(recording.form()))
                .put("samplingRate", recording.layout().rate())
                .put("samples", recording.samples())
                .put("segments", recording.segments().size())
                .put(
                        "segmentList",
                        recording.segments().stream().map(InfoCommand::json).toList())
                .put("channels", channels.stream().map(InfoCommand::json).toList())
                .put(
                        "events",
                        recording.events().stream().map(InfoCommand::json).toList())
                .put("notes", recording.notes().stream().map(ResultsJson::of).toList());
    }

    private static Json json(Segment segment) {
        return new Json()
                .put("start", segment.start())
                .put("samples", segment.signal().samples());
    }

    private static Json json(ChannelSummary summary) {
        return new Json()
                .put("name", summary.channel().name())
                .put("type", word(summary.channel().type()))
                .put("unit", summary.channel().unit())
                .put("bad", summary.channel().bad())
                .put("mean", summary.mean())
                .put("std", summary.deviation());
    }

    private static Json json(Event event) {
        return new Json()
                .put("onset", event.onset())
                .put("duration", event.duration())
                .put("label", event.label())
                .put("part", word(event.part()))
                .put("rejected", event.rejected());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void print(Recording recording, List<ChannelSummary> channels, PrintWriter out) {
        out.println(Terminal.plain(recording.name()) + ": " + extent(recording));
        if (!channels.isEmpty()) {
            Table table = new Table("lllrrl").row("channel", "type", "unit", "mean", "std");
            for (ChannelSummary summary : channels) {
                Channel channel = summary.channel();
                table.row(
                        channel.name(),
                        word(channel.type()),
                        channel.unit(),
                        figure(summary.mean()),
                        figure(summary.deviation()),
                        channel.bad() ? "bad" : summary.isFlat() ? "flat" : "");
            }
            out.println();
            table.print(out);
        }
        out.println();
        if (recording.events().isEmpty()) {
            out.println("  no events");
            return;
        }
        Table table = new Table("lrr").row("event", "count", "first at (s)");
        recording.events().stream()
                .collect(Collectors.groupingBy(Event::label, TreeMap::new, Collectors.toList()))
                .forEach((label, events) -> table.row(
                        label,
                        Integer.toString(events.size()),
                        Table.fixed(events.get(0).onset(), 3)));
        table.print(out);
    }

    private static String extent(Recording recording) {
        if (recording.layout().size() == 0) {
            return "events only";
        }
        String pieces = recording.form() == Recording.Form.TRIALS ? "ready-cut trial" : "segment";
        return recording.layout() + ", " + Text.count(recording.samples(), "sample") + " ("
                + Table.fixed(recording.samples() / recording.layout().rate(), 1) + " s) in "
                + Text.count(recording.segments().size(), pieces);
    }

    /** Two decimals, unless that would show data in volts as zeros. */
    private static String figure(double value) {
        return value != 0 && Math.abs(value) < 0.01 ? String.format(Locale.ROOT, "%.1e", value) : Table.fixed(value, 2);
    }
}
