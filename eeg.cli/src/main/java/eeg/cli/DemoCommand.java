package eeg.cli;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Subject;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.bench.simulate.Simulation;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Run the main job on simulated data. It needs no input.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  eeg demo", "  eeg demo --seed 7 --json"})
final class DemoCommand extends Subcommand {
    @Mixin
    RunOptions running = new RunOptions();

    @Override
    void run(Registry registry, Terminal terminal) {
        Simulation simulation = Simulation.standard().withSeed(running.seed);
        List<Subject> subjects =
                Stream.of("sim1", "sim2", "sim3").map(simulation::subject).toList();
        Evaluation evaluation = running.configure(Evaluation.of(simulation.classes()))
                .with(Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=3) | logvar | lda", registry));
        List<Result> results;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            results = evaluation.withProgress(bar).run(subjects);
        }
        if (running.json) {
            terminal.out()
                    .println(new Json()
                            .put("simulated", true)
                            .put(
                                    "results",
                                    results.stream().map(ResultsJson::of).toList()));
        } else {
            terminal.out()
                    .println("This data is simulated: imagined left and right hand movements of three model heads.");
            ResultTables.print(evaluation.toString(), results, terminal.out());
        }
        ResultNotes.print(results, terminal);
    }
}
