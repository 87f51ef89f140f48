package eeg.cli;

import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.io.ModelFiles;
import eeg.math.Vectors;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Decode samples from standard input, and print a decision every hop.",
            "A line is one instant, with a value for each channel. A first line of names lets the channels come in any order."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  eeg stream --model live.json < samples.csv",
            "  amplifier | eeg stream --model live.json --channels C3,Cz,C4 --hop 0.1 --json"
        })
final class StreamCommand extends Subcommand {
    enum Unit {
        NV(1e-3),
        UV(1),
        MV(1e3),
        V(1e6);

        final double microvolts;

        Unit(double microvolts) {
            this.microvolts = microvolts;
        }
    }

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
            description = "The unit of the values: uV, mV, V or nV. Default: uV.")
    Unit unit = Unit.UV;

    @Option(names = "--json", order = 6, description = "Print a JSON object a line, not tab-separated text.")
    boolean json;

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
        SampleLines lines = SampleLines.open(terminal.in(), layout.names(), channels);
        if (!json) {
            print(Stream.concat(Stream.of("time", "onset", "label"), model.classes().stream()), terminal.out());
        }
        long decisions = 0;
        boolean warned = false;
        for (Optional<double[]> line = lines.next(); line.isPresent(); line = lines.next()) {
            if (!warned && !Vectors.isFinite(line.get())) {
                warned = true;
                terminal.warn(lines.place()
                        + ": a value is missing; after each gap, decisions resume when a whole window has arrived");
            }
            double[][] block = Arrays.stream(line.get())
                    .mapToObj(value -> new double[] {value * unit.microvolts})
                    .toArray(double[][]::new);
            for (Prediction decision : decoder.push(block)) {
                decisions++;
                print(decision, decoder.delay(), model.classes(), terminal.out());
                // This flushes, and tells when the reader has gone.
                if (terminal.out().checkError()) {
                    return;
                }
            }
        }
        if (decisions == 0) {
            terminal.warn("the input ended before one window was complete, so there is no decision");
        }
    }

    private void print(Prediction decision, double delay, List<String> classes, PrintWriter out) {
        double onset = decision.cue().event().onset();
        double time = Math.rint((onset + delay) * 1e9) / 1e9;
        if (json) {
            out.println(PredictionList.json(decision, classes).put("time", time).toLine());
        } else {
            print(
                    Stream.concat(
                            Stream.of(Text.number(time), Text.number(onset), decision.label()),
                            Arrays.stream(decision.scores()).mapToObj(Text::number)),
                    out);
        }
    }

    private static void print(Stream<String> cells, PrintWriter out) {
        out.println(cells.map(StreamCommand::asText).collect(Collectors.joining("\t")));
    }

    /** A spreadsheet would run a class named "=1+1". */
    private static String asText(String cell) {
        boolean formula = "=+-@\"".indexOf(cell.charAt(0)) >= 0 && !SampleLines.isNumber(cell);
        return (formula ? "'" : "") + Terminal.plain(cell);
    }
}
