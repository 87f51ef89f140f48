package eeg.cli.command;

import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.evaluate.Metric;
import eeg.bench.Comparison;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.Scheme;
import eeg.bench.Shard;
import eeg.bench.contaminate.Contamination;
import eeg.bench.output.ChecksJson;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.bench.report.CalibrationCurve;
import eeg.bench.report.Report;
import eeg.cli.option.ClassOption;
import eeg.cli.option.OutputOptions;
import eeg.cli.option.PipelineOptions;
import eeg.cli.option.ReadingOptions;
import eeg.cli.option.RunOptions;
import eeg.cli.print.ComparisonTables;
import eeg.cli.print.FindingList;
import eeg.cli.print.PresetHint;
import eeg.cli.print.ProgressBar;
import eeg.cli.print.ResultNotes;
import eeg.cli.print.ResultTables;
import eeg.cli.print.Terminal;
import eeg.io.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Cross-validate pipelines on recordings, all on the same folds.",
        footer = {
            "  eeg evaluate S001 S002 --task imagined-left-right",
            "  eeg evaluate S00?/*R{04,08,12}.edf --classes T1=left,T2=right --cv 20x5 \\",
            "      --pipeline 'bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=3) | logvar | lda'",
            "  eeg evaluate run*.gdf --classes 769,770 --preset csp --preset csp-l1 --contaminate pops",
            "  eeg evaluate day1.bdf --test day2.bdf --classes 1=left,2=right --preset tangent --json",
            "  eeg evaluate eegmmidb --task imagined-left-right --preset csp --preset tangent --out results"
        })
final class EvaluateCommand extends Subcommand {
    enum Target {
        TRAIN,
        ALL
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "Files or folders. The files of one folder are the runs of one subject.")
    List<Path> inputs = new ArrayList<>();

    @Mixin
    ClassOption classes = new ClassOption();

    @Mixin
    PipelineOptions pipelines = new PipelineOptions();

    @Option(
            names = "--cv",
            paramLabel = "SCHEME",
            order = 10,
            description =
                    "20x5 (repeats x folds), blocks:5, groups, runs, halves, sessions, subjects, subjects:5 or split. "
                            + "Default: 5x5, unless the design calls for other folds.")
    @Nullable
    String cv;

    @Option(
            names = "--test",
            arity = "1..*",
            paramLabel = "INPUT",
            order = 11,
            description = "Train on the inputs, and test on these.")
    List<Path> test = new ArrayList<>();

    @Option(
            names = "--with-others",
            order = 12,
            description = "Add the other subjects' trials to each subject's training trials.")
    boolean withOthers;

    @Option(
            names = "--metric",
            paramLabel = "TEXT",
            order = 13,
            description = "Also report this metric, as in f-score. It may be repeated.")
    List<String> metrics = new ArrayList<>();

    @Option(
            names = "--contaminate",
            paramLabel = "TEXT",
            order = 20,
            description =
                    "Add artefacts: steps, loose, dead, muscle, pops, bursts, blinks or gaussian, as in 'steps(rate=4) | muscle'.")
    @Nullable
    String contaminate;

    @Option(
            names = "--contaminate-in",
            paramLabel = "train|all",
            order = 21,
            description = "The trials that get them. Default: all.")
    @Nullable
    Target target;

    @Option(names = "--contaminate-raw", order = 22, description = "Add them to the raw recording, not after epoch.")
    boolean raw;

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    OutputOptions writing = new OutputOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    void run(Registry registry, Terminal terminal) {
        List<PipelineOptions.Named> chosen = pipelines.resolve(registry);
        Scheme scheme = scheme(registry);
        Contamination contamination = contamination(registry);
        List<Metric> more =
                metrics.stream().map(text -> Metric.parse(text, registry)).toList();
        Optional<Shard> shard = writing.shard();
        writing.requireOutside(inputs);
        writing.requireOutside(test);
        Inputs reader =
                classes.guide(test.isEmpty() ? reading.inputs(registry) : reading.trainingInputs(registry, test));
        List<Subject> subjects = reader.subjects(inputs);
        List<Subject> tested = test.isEmpty()
                ? List.of()
                : classes.guide(reading.testInputs(registry, inputs)).subjects(test);
        Classes chosenClasses = classes.resolve(reader, subjects);
        if (!pipelines.isGiven()) {
            PresetHint.of(chosenClasses, subjects.get(0)).ifPresent(terminal::warn);
        }
        Evaluation evaluation =
                running.configure(Evaluation.of(chosenClasses), registry).with(contamination);
        evaluation = cv == null && test.isEmpty() ? evaluation : evaluation.with(scheme);
        for (PipelineOptions.Named named : chosen) {
            evaluation = evaluation.with(named.name(), named.pipeline());
        }
        Evaluation plain = evaluation;
        evaluation = running.eyeCheck() ? evaluation.withEyeCheck(registry) : evaluation;
        evaluation = withOthers ? evaluation.withOtherSubjects() : evaluation;
        Optional<OutputWriter> output = writing.folder()
                .map(folder -> new OutputWriter(folder, registry, reading.options(true), running, terminal));
        evaluation = output.isPresent() ? evaluation.with(output.get().store()) : evaluation;
        if (shard.isPresent()) {
            runShard(evaluation, shard.get(), subjects, tested, terminal);
            output.orElseThrow().finish(shard.get());
            return;
        }

        List<Result> results;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            Evaluation watched = evaluation.withProgress(bar);
            results = test.isEmpty() ? watched.run(subjects) : watched.run(subjects, tested);
        }
        List<Comparison> comparisons = results.size() > 1 ? Comparison.among(results) : List.of();
        Scheme used = schemeOf(results, scheme);
        String protocol = evaluation.with(used).toString();
        Json json = ChecksJson.addTo(json(results, used, contamination, more), results, comparisons);
        if (running.json()) {
            terminal.out().println(json);
        } else {
            ResultTables.print(protocol, results, more, terminal.out());
            if (!comparisons.isEmpty()) {
                ComparisonTables.print(results, comparisons, terminal.out());
            }
        }
        ResultNotes.print(results, terminal);
        if (output.isPresent()) {
            if (test.isEmpty() && (withOthers || scheme.trainsOnOtherSubjects())) {
                CalibrationCurve.of(plain, subjects, results).ifPresent(output.get()::show);
            }
            List<Subject> all =
                    Stream.concat(subjects.stream(), tested.stream()).toList();
            output.get().finish(Report.of(protocol, contamination, results, comparisons), json, chosenClasses, all, "");
        }
        FindingList.conclude(results, running.strict(), terminal);
    }

    private static void runShard(
            Evaluation evaluation, Shard shard, List<Subject> subjects, List<Subject> tested, Terminal terminal) {
        try (ProgressBar bar = new ProgressBar(terminal)) {
            if (tested.isEmpty()) {
                evaluation.withProgress(bar).runShard(shard, subjects);
            } else {
                evaluation.withProgress(bar).runShard(shard, subjects, tested);
            }
        }
    }

    private Json json(List<Result> results, Scheme scheme, Contamination contamination, List<Metric> more) {
        return new Json()
                .put("classes", results.get(0).classes())
                .put("cv", scheme.toString())
                .put("withOthers", withOthers)
                .put("contamination", contamination.toString())
                .put("seed", running.seed())
                .put(
                        "results",
                        results.stream()
                                .map(result -> ResultsJson.of(result, more))
                                .toList());
    }

    /** The scheme that was used, if it was the same for all subjects, and else the default. */
    private static Scheme schemeOf(List<Result> results, Scheme usual) {
        List<Scheme> used = results.get(0).subjects().stream()
                .map(subject -> subject.chosenScheme().orElse(usual))
                .toList();
        return used.stream().map(Scheme::toString).distinct().count() == 1 ? used.get(0) : usual;
    }

    private Scheme scheme(Registry registry) {
        Scheme scheme = Scheme.parse(cv != null ? cv : test.isEmpty() ? "5x5" : "split", registry);
        if (!test.isEmpty() && !scheme.toString().matches("(\\d+x)?split")) {
            throw new InputException(
                    "--test names the test trials, so --cv " + cv + " has nothing to divide. Leave one out.");
        }
        return scheme;
    }

    private Contamination contamination(Registry registry) {
        if (contaminate == null) {
            if (target != null || raw) {
                throw new InputException("say which artefacts to add, as in --contaminate pops.");
            }
            return Contamination.none();
        }
        Contamination parsed = Contamination.parse(contaminate, registry);
        Contamination placed = raw ? parsed.inRawRecording() : parsed;
        return target == Target.TRAIN ? placed.inTrainingOnly() : placed;
    }
}
