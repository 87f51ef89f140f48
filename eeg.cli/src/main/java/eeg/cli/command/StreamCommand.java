package eeg.cli.command;

import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.cli.input.ColumnTitle;
import eeg.cli.input.LineWarnings;
import eeg.cli.input.SampleLines;
import eeg.cli.option.QualityOption;
import eeg.cli.print.PredictionList;
import eeg.cli.print.Terminal;
import eeg.io.ModelFiles;
import eeg.math.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Decode samples from standard input, and print a decision every hop.",
            "A line is one instant, with a value for each channel. A first line of names lets the channels come in any order."
        },
        footer = {
            "  eeg stream --model live.json < samples.csv",
            "  amplifier | eeg stream --model live.json --channels C3,Cz,C4 --hop 0.1 --json"
        })
final class StreamCommand extends Subcommand {
    /** A second thread shortens the cleaning of a dirty window. More would spend their time in waking up. */
    private static final int THREADS = 2;

    @Option(
            names = "--model",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "What 'eeg train --causal' wrote.")
    Path file = Path.of("");

    @Option(
            names = "--hop",
            paramLabel = "SECONDS",
            order = 2,
            description = "The time between decisions. Default: 0.25.")
    double hop = 0.25;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            order = 3,
            description = "The columns of input without a line of names. Default: the model's channels.")
    List<String> channels = new ArrayList<>();

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            order = 4,
            description = "The sampling rate. Default: that of the training data.")
    @Nullable
    Double rate;

    @Option(
            names = "--unit",
            paramLabel = "U",
            order = 5,
            description = "The unit of the values: uV, mV, V or nV. Default: that in a title, as in 'C3 (mV)', or uV.")
    @Nullable
    String unit;

    @Option(names = "--json", order = 6, description = "Print a JSON object a line, not tab-separated text.")
    boolean json;

    @Mixin
    QualityOption quality = new QualityOption();

    @Override
    void run(Registry registry, Terminal terminal) throws IOException {
        Model model = ModelFiles.load(file, registry);
        Layout layout = rate == null ? model.input() : model.input().withRate(rate);
        Decoder decoder;
        try {
            decoder = Decoder.of(model, layout, hop);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
        int threads = Math.min(THREADS, Runtime.getRuntime().availableProcessors());
        try (Practice practice = new Practice(model, layout, threads, decision -> line(decision, 0, model.classes()))) {
            Parallel.run(threads, () -> {
                try {
                    decode(model, layout, decoder, practice, terminal);
                    return decoder;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void decode(Model model, Layout layout, Decoder decoder, Practice practice, Terminal terminal)
            throws IOException {
        SampleLines lines = SampleLines.open(
                terminal.in(),
                layout.names(),
                channels,
                unit == null ? OptionalDouble.empty() : OptionalDouble.of(ColumnTitle.given(unit)));
        if (!json) {
            List<String> titles = new ArrayList<>(List.of("time", "onset", "label"));
            titles.addAll(model.classes());
            terminal.out().println(line(titles, "quality"));
        }
        LineWarnings warnings = new LineWarnings(layout, terminal::warn);
        boolean decided = false;
        Set<String> faults = new HashSet<>();
        for (double[][] block = lines.nextBlock(warnings); block[0].length > 0; block = lines.nextBlock(warnings)) {
            for (Prediction decision : decoder.push(block)) {
                if (!decided) {
                    warnings.checkUnit(decision.quality().isEmpty());
                }
                decided = true;
                for (String fault : decision.warnings()) {
                    if (faults.add(fault)) {
                        terminal.warn(
                                "standard input, at " + Text.number(time(decision, decoder.delay())) + " s: " + fault);
                    }
                }
                terminal.out().println(line(decision, decoder.delay(), model.classes()));
                practice.count();
                // This flushes, and tells when the reader has gone.
                if (terminal.out().checkError()) {
                    return;
                }
            }
        }
        if (!decided) {
            terminal.warn("the input ended before one window was complete, so there is no decision");
        }
    }

    /** The seconds from the start of the stream to the end of a decision's window. */
    private static double time(Prediction decision, double delay) {
        return Math.rint((decision.cue().event().onset() + delay) * 1e9) / 1e9;
    }

    private String line(Prediction decision, double delay, List<String> classes) {
        double onset = decision.cue().event().onset();
        double time = time(decision, delay);
        boolean decided = quality.accepts(decision);
        if (json) {
            return PredictionList.json(decision, decided, classes)
                    .put("time", time)
                    .toLine();
        }
        List<String> cells = new ArrayList<>(List.of(
                Text.number(time), Text.number(onset), decided ? decision.label() : PredictionList.NO_DECISION));
        Arrays.stream(decision.scores()).forEach(score -> cells.add(Text.number(score)));
        return line(cells, PredictionList.quality(decision));
    }

    /** Scripts take all columns behind the label for scores, so the quality is added only where it was asked for. */
    private String line(List<String> cells, String qualityCell) {
        return Stream.concat(cells.stream(), quality.isSet() ? Stream.of(qualityCell) : Stream.empty())
                .map(StreamCommand::asText)
                .collect(Collectors.joining("\t"));
    }

    /** A spreadsheet would run a class named "=1+1". */
    private static String asText(String cell) {
        boolean formula = "=+-@\"".indexOf(cell.charAt(0)) >= 0 && !SampleLines.isNumber(cell);
        return (formula ? "'" : "") + Terminal.plain(cell);
    }
}
