package eeg.cli.command;

import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.cli.option.ClassOption;
import eeg.cli.option.ReadingOptions;
import eeg.cli.print.Terminal;
import eeg.io.Exports;
import eeg.io.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a recording, its trials or their features as EDF+, CSV or NumPy.",
        footer = {
            "  eeg export session.xdf --to session.edf",
            "  eeg export S001 --task imagined-left-right --to trials.npz \\",
            "      --pipeline 'bandpass(8,30) | epoch(0.5,3.5)'",
            "  eeg export S001R04.edf --classes T1,T2 --to features.csv \\",
            "      --pipeline 'bandpass(8,30) | epoch(0.5,3.5) | logvar'"
        })
final class ExportCommand extends Subcommand {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "One recording or, for trials and features, one subject's runs.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"--to", "--out"},
            required = true,
            paramLabel = "FILE",
            order = 0,
            description = "The file to write: .edf, .csv, .npy or .npz.")
    Path target = Path.of("");

    @Mixin
    ClassOption classes = new ClassOption();

    @Option(
            names = "--pipeline",
            paramLabel = "TEXT",
            order = 2,
            description =
                    "Stages without a classifier. Ending before epoch gives the recording, after it the trials, and in a feature map the features.")
    String pipeline = "";

    @Option(names = "--force", order = 3, description = "Replace the file if it exists.")
    boolean force;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    void run(Registry registry, Terminal terminal) throws IOException {
        Extraction stages = Extraction.parse(pipeline, registry);
        Inputs reader = classes.guide(reading.inputs(registry));
        List<Subject> subjects = reader.subjects(inputs);
        if (subjects.size() > 1) {
            throw new InputException("the inputs are of " + subjects.size() + " subjects ("
                    + Text.list(subjects.stream().map(Subject::name).toList()) + "). Export one at a time.");
        }
        Subject subject = subjects.get(0);
        checkTarget(subject);
        List<Recording> runs = subject.runs().get();
        List<Recording> processed = stages.recordings(runs);
        boolean readyCut = runs.stream().allMatch(run -> run.form() == Recording.Form.TRIALS);
        List<Path> written = stages.makesTrials() || readyCut
                ? trials(
                        stages,
                        Dataset.of(
                                subject.name(),
                                runs,
                                classes.resolve(reader, List.of(Subject.of(subject.name(), runs)))),
                        terminal)
                : recording(processed);
        written.forEach(file -> terminal.out().println(Terminal.plain(file.toString())));
        processed.stream()
                .flatMap(run -> run.notes().stream())
                .distinct()
                .forEach(note -> terminal.warn(note.toString()));
    }

    private void checkTarget(Subject subject) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        for (Path file : subject.files()) {
            if (Files.isSameFile(file, target)) {
                throw new InputException(target + ": this is one of the inputs. Export to another name.");
            }
        }
        if (!force) {
            throw new InputException(target + ": the file exists. Choose another name, or add --force to replace it.");
        }
    }

    private List<Path> recording(List<Recording> runs) {
        if (runs.size() > 1) {
            throw new InputException("a file holds one recording, but there are " + runs.size()
                    + ". Export one at a time, or export their trials, as with --pipeline 'epoch(0.5,3.5)'.");
        }
        return Exports.recording(runs.get(0), target);
    }

    private List<Path> trials(Extraction stages, Dataset all, Terminal terminal) {
        Dataset data = stages.usable(all);
        List<Path> written = stages.makesFeatures()
                ? Exports.features(stages.features(data), data.cues(), target)
                : Exports.trials(stages.trials(data), data.cues(), target);
        if (data.size() < all.size()) {
            terminal.warn(
                    "left out " + Text.count(all.size() - data.size(), "trial") + " that would reach beyond a segment");
        }
        if (stages.learns()) {
            terminal.warn(
                    "the stages learnt from all these trials, so cross-validating on the export overstates the accuracy");
        }
        return written;
    }
}
