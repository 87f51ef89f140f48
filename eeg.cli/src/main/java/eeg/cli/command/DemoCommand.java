package eeg.cli.command;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.read.ReadOptions;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.output.FindingsJson;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.bench.report.OutputFolder;
import eeg.bench.report.Provenance;
import eeg.bench.report.Report;
import eeg.bench.report.ReportJson;
import eeg.bench.simulate.Simulation;
import eeg.bench.study.Overrides;
import eeg.bench.study.Study;
import eeg.bench.study.StudyRun;
import eeg.cli.option.RunOptions;
import eeg.cli.print.FindingList;
import eeg.cli.print.ProgressBar;
import eeg.cli.print.ResultNotes;
import eeg.cli.print.ResultTables;
import eeg.cli.print.StudyTables;
import eeg.cli.print.Terminal;
import eeg.cli.print.Version;
import eeg.math.Parallel;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Run the main job on simulated data, then robust methods against plain CSP. It needs no input.",
        footer = {"  eeg demo", "  eeg demo --seed 7 --json --out demo-7"})
final class DemoCommand extends Subcommand {
    @Mixin
    RunOptions running = new RunOptions();

    @Option(names = "--out", paramLabel = "DIR", order = 33, description = "Write the report here. Default: eeg-demo.")
    @Nullable
    Path out;

    @Override
    void run(Registry registry, Terminal terminal) {
        Simulation simulation = Simulation.standard().withSeed(running.seed());
        Evaluation base = running.configure(Evaluation.of(simulation.classes()), registry);
        List<Subject> subjects = Parallel.run(
                running.threads(),
                () -> Parallel.map(List.of("sim1", "sim2", "sim3"), name -> Subject.of(name, simulation.runs(name))));
        Study study = Study.demo();
        Report report;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            report = new StudyRun(study, Overrides.none(running.eyeCheck()), subjects, simulation.classes(), registry)
                    .run(base, bar);
        }
        Report.Section main = report.sections().get(0);
        Report.Section dirty = report.sections().get(1);
        List<Result> results = main.settings().get(0).results();
        Json json = new Json()
                .put("simulated", true)
                .put("results", results.stream().map(ResultsJson::of).toList())
                .put("dirty", ReportJson.of(dirty))
                .put("findings", FindingsJson.of(report.findings()));
        if (running.json()) {
            terminal.out().println(json);
        } else {
            terminal.out()
                    .println("This data is simulated: imagined left and right hand movements of three model heads.");
            ResultTables.print(main.protocol(), results, List.of(), terminal.out());
            StudyTables.print(dirty, terminal.out());
        }
        ResultNotes.print(report.results(), terminal);
        Provenance provenance = new Provenance(
                Version.current(),
                running.arguments(),
                running.seed(),
                ReadOptions.none(),
                simulation.classes(),
                subjects,
                study.text());
        try {
            OutputFolder folder = new OutputFolder(out == null ? Path.of("eeg-demo") : out);
            terminal.warn(
                    "the report is " + folder.write(report, List.of(), json, provenance, registry, running.threads()));
        } catch (InputException e) {
            if (out != null) {
                throw e;
            }
            terminal.warn("there is no report: " + e.getMessage() + " Name it with --out DIR.");
        }
        FindingList.conclude(report.results(), running.strict(), terminal);
    }
}
