package eeg.cli.command;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.bench.Evaluation;
import eeg.bench.Scheme;
import eeg.bench.Shard;
import eeg.bench.output.Json;
import eeg.bench.report.Report;
import eeg.bench.report.ReportJson;
import eeg.bench.study.Overrides;
import eeg.bench.study.Study;
import eeg.bench.study.StudyRun;
import eeg.cli.input.StudyData;
import eeg.cli.option.ClassOption;
import eeg.cli.option.OutputOptions;
import eeg.cli.option.PipelineOptions;
import eeg.cli.option.ReadingOptions;
import eeg.cli.option.RunOptions;
import eeg.cli.print.FindingList;
import eeg.cli.print.ProgressBar;
import eeg.cli.print.ResultNotes;
import eeg.cli.print.StudyTables;
import eeg.cli.print.Table;
import eeg.cli.print.Terminal;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Rerun a paper's protocol, or a study of your own, on the subjects that you have.",
        footer = {
            "  eeg study list",
            "  eeg study dsp-l1-physionet --data eegmmidb --out results",
            "  eeg study robustness --data recordings --classes 769,770 --preset csp --preset tangent",
            "  eeg study sp-csp-l1 --print > mine.study && eeg study mine.study --data eegmmidb"
        })
final class StudyCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "The name of a study, a study file, or 'list'.")
    String name = "";

    @Option(
            names = "--data",
            arity = "1..*",
            paramLabel = "INPUT",
            order = 0,
            description = "The recordings: files or folders.")
    List<Path> data = new ArrayList<>();

    @Mixin
    ClassOption classes = new ClassOption();

    @Mixin
    PipelineOptions pipelines = new PipelineOptions();

    @Option(names = "--cv", paramLabel = "SCHEME", order = 10, description = "Use this scheme in place of the study's.")
    @Nullable
    String cv;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 11,
            description = "Change a variable of the study, as in filters=1,4.")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 12,
            description = "Run only this one of the study's methods. Repeat it for more.")
    List<String> only = new ArrayList<>();

    @Option(names = "--print", order = 13, description = "Print the study's file, and run nothing.")
    boolean print;

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    OutputOptions writing = new OutputOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    void run(Registry registry, Terminal terminal) {
        if (name.equals("list")) {
            list(terminal.out());
        } else if (print) {
            terminal.out().print(Study.find(name).text());
        } else {
            run(Study.find(name), registry, terminal);
        }
    }

    private void run(Study study, Registry registry, Terminal terminal) {
        if (data.isEmpty()) {
            throw new InputException("say where the recordings are, with --data DIR."
                    + study.data().map(text -> " The paper used " + text + ".").orElse(""));
        }
        Optional<Shard> shard = writing.shard();
        writing.requireOutside(data);
        Overrides overrides = overrides(registry);
        StudyData input = StudyData.of(study, data, reading.options(true), classes, registry);
        StudyRun run = new StudyRun(study, overrides, input.subjects(), input.classes(), registry);
        Evaluation plain = running.configure(Evaluation.of(input.classes()), registry);
        Optional<OutputWriter> output =
                writing.folder().map(folder -> new OutputWriter(folder, registry, input.options(), running, terminal));
        Evaluation base = output.map(open -> plain.with(open.store())).orElse(plain);
        if (shard.isPresent()) {
            try (ProgressBar bar = new ProgressBar(terminal)) {
                run.runShard(base, shard.get(), bar);
            }
            output.orElseThrow().finish(shard.get());
            return;
        }
        Report report;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            report = run.run(base, bar).remarking(input.remarks());
        }
        Json json = ReportJson.of(report);
        if (running.json()) {
            terminal.out().println(json);
        } else {
            StudyTables.print(report, terminal.out());
        }
        report.notes().forEach(note -> terminal.warn(note.toString()));
        ResultNotes.print(report.results(), terminal);
        output.ifPresent(open -> open.finish(report, json, input.classes(), input.subjects(), study.text()));
        FindingList.conclude(report.results(), running.strict(), terminal);
    }

    private Overrides overrides(Registry registry) {
        Map<String, Pipeline> methods = new LinkedHashMap<>();
        pipelines.requireNoIdleEpoch();
        if (pipelines.isGiven()) {
            if (!only.isEmpty()) {
                throw new InputException(
                        "--method chooses among the study's methods, and --pipeline and --preset replace them. Use one or the other.");
            }
            pipelines.resolve(registry).forEach(named -> methods.put(named.name(), named.pipeline()));
        }
        return new Overrides(
                Optional.ofNullable(cv).map(text -> Scheme.parse(text, registry)),
                values,
                methods,
                only,
                running.eyeCheck());
    }

    private void list(PrintWriter out) {
        Table table = new Table("ll");
        List<Json> studies = new ArrayList<>();
        for (String bundled : Study.BUNDLED) {
            Study study = Study.find(bundled);
            String madeFor = study.data().orElse("any recordings");
            table.row(bundled, study.title()).row("", "  data: " + madeFor);
            studies.add(
                    new Json().put("name", bundled).put("title", study.title()).put("data", madeFor));
        }
        if (running.json()) {
            out.println(new Json().put("studies", studies));
        } else {
            table.print(out);
            out.println();
            out.println("Each runs on other data too: eeg study NAME --data DIR. --print shows its file.");
        }
    }
}
