package eeg.cli.command;

import eeg.api.Dataset;
import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.audit.Finding;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.api.stage.Seed;
import eeg.bench.Audit;
import eeg.bench.output.FindingsJson;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.cli.option.ClassOption;
import eeg.cli.option.FitOptions;
import eeg.cli.option.JsonOption;
import eeg.cli.option.PipelineOptions;
import eeg.cli.option.ReadingOptions;
import eeg.cli.option.StrictOption;
import eeg.cli.print.FindingList;
import eeg.cli.print.Table;
import eeg.cli.print.Terminal;
import eeg.io.Inputs;
import eeg.io.ModelFiles;
import eeg.math.Parallel;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit one pipeline on recordings, and save it as a model file.",
        footer = {
            "  eeg train S001R04.edf S001R08.edf --classes T1=left,T2=right --preset csp --model hands.json",
            "  eeg train newcomer.edf --from population.json --model own.json",
            "  eeg train calibration.gdf --classes 769,770 --causal --model live.json \\",
            "      --pipeline 'bandpass(8,30) | epoch(0.5,2.5) | csp | logvar | lda'"
        })
final class TrainCommand extends Subcommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "INPUT",
            description = "Files or folders. The trials of all train together.")
    List<Path> inputs = new ArrayList<>();

    @Mixin
    ClassOption classes = new ClassOption();

    @Mixin
    PipelineOptions pipelines = new PipelineOptions();

    @Option(
            names = "--model",
            required = true,
            paramLabel = "FILE",
            order = 4,
            description = "The file to write. An older model there is replaced.")
    Path file = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "MODEL",
            order = 5,
            description = "Start from a model of other people, in place of a pipeline. A few trials do, or none.")
    @Nullable
    Path population;

    @Option(
            names = "--causal",
            order = 5,
            description = "Filter from past samples only, so that 'eeg stream' can run the model.")
    boolean causal;

    @Option(names = "--all-parts", order = 6, description = "Also learn from the test part of a data set that has one.")
    boolean allParts;

    @Mixin
    FitOptions fitting = new FitOptions();

    @Mixin
    StrictOption strict = new StrictOption();

    @Mixin
    JsonOption json = new JsonOption();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    void run(Registry registry, Terminal terminal) throws IOException {
        Optional<Model> start = Optional.ofNullable(population).map(path -> startingModel(path, registry));
        Pipeline named = start.map(Model::pipeline).orElseGet(() -> pipelines.resolveOne(registry));
        Pipeline pipeline = causal ? named.causal() : named;
        ModelFiles.checkTarget(file);
        if (inputs.isEmpty()) {
            Model unchanged = start.orElseThrow(() -> new InputException("name the files or folders to train on."));
            ModelFiles.save(unchanged, file, List.of(), Map.of("trials", "0"));
            print(unchanged, 0, List.of(), terminal.out());
            return;
        }
        int threads = fitting.threads();
        Optional<Classes> known = start.map(classes::resolveFor);
        Inputs plain = reading.inputs(registry);
        Inputs reader = known.map(plain::expecting).orElseGet(() -> classes.guide(plain));
        List<Subject> subjects = reader.subjects(inputs);
        Classes chosen = known.orElseGet(() -> classes.resolve(reader, subjects));
        List<Subject> read =
                subjects.stream().map(s -> Subject.of(s.name(), s.runs().get())).toList();
        Dataset all = Dataset.pool(read.stream()
                .map(s -> Dataset.of(s.name(), s.runs().get(), chosen))
                .toList());
        Dataset training = all.where(i -> allParts || all.cues().get(i).event().part() != Event.Part.TEST);
        if (training.size() == 0 && all.size() > 0) {
            throw new InputException(
                    "all trials belong to the data set's test part. Add --all-parts to learn from them.");
        }
        Model model = Parallel.run(
                threads,
                () -> start.isPresent()
                        ? start.get().calibratedOn(training)
                        : pipeline.fit(training, new Seed(fitting.seed())));
        if (causal) {
            Decoder.of(model, model.input(), 1); // better refused now than when the subject is wired up
        }
        List<Finding> findings = Parallel.run(
                threads,
                () -> Audit.ofTraining(
                        model, read.stream().map(this::trainingPart).toList(), registry));
        List<String> names = subjects.stream().map(Subject::name).toList();
        if (strict.isSet() && findings.stream().anyMatch(Finding::isInvalid)) {
            terminal.warn("no model is written");
            FindingList.conclude(findings, names, List.of(), true, terminal);
        }
        int trials = training.usableBy(pipeline).size();
        ModelFiles.save(
                model,
                file,
                subjects.stream().flatMap(subject -> subject.files().stream()).toList(),
                Map.of(
                        "seed",
                        Long.toString(fitting.seed()),
                        "trials",
                        Integer.toString(trials),
                        "asked",
                        pipeline.toString()));
        print(model, trials, findings, terminal.out());
        if (training.size() < all.size()) {
            terminal.warn("left out the " + (all.size() - training.size())
                    + " trials of the test part; --all-parts takes them too");
        }
        model.notes().forEach(note -> terminal.warn(note.toString()));
        FindingList.conclude(findings, names, List.of(), false, terminal);
    }

    /** A subject with the trials of the test part flagged, so that the audit sees only those that train. */
    private Subject trainingPart(Subject subject) {
        return Subject.of(
                subject.name(),
                subject.runs().get().stream()
                        .map(run -> run.withEvents(run.events().stream()
                                .map(event ->
                                        allParts || event.part() != Event.Part.TEST ? event : event.markedRejected())
                                .toList()))
                        .toList());
    }

    private Model startingModel(Path path, Registry registry) {
        if (pipelines.isGiven() || pipelines.hasEpoch()) {
            throw new InputException(
                    "--from takes the pipeline from its model. Leave out --pipeline, --preset and --epoch.");
        }
        Model model = ModelFiles.load(path, registry);
        if (causal && !model.pipeline().equals(model.pipeline().causal())) {
            throw new InputException(
                    path + ": it was trained without --causal. Train it again with that, and then start from it.");
        }
        return model;
    }

    private void print(Model model, int trials, List<Finding> findings, PrintWriter out) {
        if (json.isSet()) {
            out.println(new Json()
                    .put("model", file.toString())
                    .put("pipeline", model.pipeline().toString())
                    .put("classes", model.classes())
                    .put("trials", trials)
                    .put("samplingRate", model.input().rate())
                    .put("channels", model.input().names())
                    .put("choices", model.choices())
                    .put("notes", model.notes().stream().map(ResultsJson::of).toList())
                    .put("findings", FindingsJson.of(findings)));
            return;
        }
        new Table("ll")
                .row("model", file.toString())
                .row("pipeline", model.pipeline().toString())
                .row("trained on", Text.count(trials, "trial") + " of " + Text.list(model.classes()))
                .row("needs", model.input() + ": " + Text.list(model.input().names()))
                .print(out);
    }
}
