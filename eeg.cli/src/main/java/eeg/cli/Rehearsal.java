package eeg.cli;

import eeg.api.data.Recording;
import eeg.bench.simulate.Simulation;
import eeg.cli.print.Terminal;
import eeg.io.Exports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The usual commands on a little simulated data, in the current folder. The launcher runs this once and archives the
 * classes that it loads, which shortens every later start.
 */
final class Rehearsal {
    private Rehearsal() {}

    /** Exits with 0 if every command succeeded. */
    public static void main(String[] arguments) {
        System.exit(run(Terminal.system(), Path.of("")));
    }

    static int run(Terminal terminal, Path folder) {
        Simulation simulation = Simulation.standard().withRuns(1).withTrialsPerRun(12);
        List<String> files = new ArrayList<>();
        for (String subject : List.of("a", "b")) {
            Recording run = simulation.runs(subject).get(0);
            Path file = folder.resolve(subject).resolve("run.edf");
            Exports.recording(run, file);
            files.add(file.toString());
        }
        String a = files.get(0);
        String b = files.get(1);
        String classes = "--classes=" + simulation.classes();
        String model = "--model=" + folder.resolve("model.json");
        String out = "--out=" + folder.resolve("results");
        List<List<String>> commands = List.of(
                List.of("info", a),
                List.of("evaluate", a, b, classes, "--cv=1x2"),
                List.of("evaluate", a, b, classes, "--cv=1x2", "--preset=csp-l1", "--preset=tangent", "--json", out),
                List.of("train", a, classes, "--preset=csp", model),
                List.of("predict", b, model));
        return commands.stream()
                .mapToInt(command -> Main.run(terminal, command.toArray(String[]::new)))
                .max()
                .orElseThrow();
    }
}
