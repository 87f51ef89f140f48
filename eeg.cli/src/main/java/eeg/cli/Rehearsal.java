package eeg.cli;

import eeg.api.data.Recording;
import eeg.bench.simulate.Simulation;
import eeg.cli.print.Terminal;
import eeg.io.Exports;
import java.nio.file.Path;
import java.util.List;

/**
 * The usual commands on a little simulated data, in the current folder. The launcher runs this once and archives the
 * classes that it loads, which shortens every later start.
 */
final class Rehearsal {
    private static final String SPELT_OUT = "bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=3) | logvar | lda";

    private Rehearsal() {}

    /** Exits with 0 if every command succeeded. */
    public static void main(String[] arguments) {
        WarmUp.start("evaluate");
        System.exit(run(Terminal.system(), Path.of("")));
    }

    static int run(Terminal terminal, Path folder) {
        // More channels than the audit reads whole, and several runs of each subject, as in most studies.
        Simulation simulation = Simulation.standard().withRuns(2).withTrialsPerRun(10);
        for (String subject : List.of("S01", "S02")) {
            List<Recording> runs = simulation.runs(subject);
            for (int r = 0; r < runs.size(); r++) {
                Exports.recording(runs.get(r), folder.resolve(subject).resolve(subject + "R0" + (r + 1) + ".edf"));
            }
        }
        String a = folder.resolve("S01").toString();
        String b = folder.resolve("S02").toString();
        String run = folder.resolve("S02").resolve("S02R01.edf").toString();
        String classes = "--classes=" + simulation.classes();
        String model = "--model=" + folder.resolve("model.json");
        String out = "--out=" + folder.resolve("results");
        List<List<String>> commands = List.of(
                List.of("info", run),
                List.of("evaluate", a, classes, "--cv=1x2"),
                List.of("evaluate", a, b, classes, "--cv=2x3", "--pipeline=" + SPELT_OUT),
                List.of("evaluate", run, classes, "--cv=1x2", "--preset=csp-l1", "--preset=tangent", "--json", out),
                List.of("train", run, classes, "--preset=csp", model),
                List.of("predict", run, model));
        return commands.stream()
                .mapToInt(command -> Main.run(terminal, command.toArray(String[]::new)))
                .max()
                .orElseThrow();
    }
}
