package eeg.bench.report;

import eeg.api.Pipeline;
import eeg.api.data.Classes;
import eeg.api.data.Subject;
import eeg.api.read.ReadOptions;
import eeg.api.stage.ReadsFiles;
import eeg.api.stage.Stage;
import eeg.bench.Result;
import eeg.bench.files.Fingerprints;
import eeg.bench.output.Json;
import eeg.math.Matrix;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What is needed to repeat a run.
 *
 * @param version of the program
 * @param command its arguments
 * @param subjects all that were read
 * @param hash gives the SHA-256 of a file
 * @param study the text of the study, or nothing for a plain evaluation
 */
public record Provenance(
        String version,
        List<String> command,
        long seed,
        ReadOptions reading,
        Classes classes,
        List<Subject> subjects,
        Function<Path, String> hash,
        String study) {
    /** The provenance of a run that has hashed no file yet. */
    public Provenance(
            String version,
            List<String> command,
            long seed,
            ReadOptions reading,
            Classes classes,
            List<Subject> subjects,
            String study) {
        this(version, command, seed, reading, classes, subjects, new Fingerprints()::of, study);
    }

    Json toJson(Report report) {
        List<Json> inputs = new ArrayList<>();
        subjects.forEach(subject ->
                subject.files().forEach(file -> inputs.add(file(file).put("subject", subject.name()))));
        List<Pipeline> pipelines =
                report.results().stream().map(Result::pipeline).distinct().toList();
        List<Stage> providers = Stream.<Stage>concat(
                        pipelines.stream().flatMap(p -> p.stages().stream()),
                        report.sections().stream()
                                .flatMap(section -> section.settings().stream())
                                .flatMap(setting -> setting.contamination().artefacts().stream()))
                .toList();
        List<Json> stageFiles = providers.stream()
                .flatMap(stage -> stage instanceof ReadsFiles reader ? reader.files().stream() : Stream.empty())
                .distinct()
                .map(this::file)
                .toList();
        List<Json> jars = Stream.<Class<?>>concat(
                        Stream.of(Provenance.class, Matrix.class),
                        providers.stream().map(Stage::getClass))
                .flatMap(type -> Fingerprints.origin(type).stream())
                .filter(Files::isRegularFile)
                .distinct()
                .map(this::file)
                .toList();
        Json json = new Json()
                .put("format", 1)
                .put("created", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())
                .put("version", version)
                .put("java", Runtime.version().toString())
                .put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
                .put("command", command)
                .put("seed", seed)
                .put("reading", reading.asMap())
                .put("classes", classes.labels())
                .put(
                        "protocols",
                        report.sections().stream()
                                .map(Report.Section::protocol)
                                .distinct()
                                .toList())
                .put("pipelines", pipelines.stream().map(Pipeline::fullText).toList())
                .put("inputs", inputs)
                .put("jars", jars)
                .put("stageFiles", stageFiles);
        return study.isEmpty() ? json : json.put("study", study);
    }

    private Json file(Path file) {
        return new Json().put("file", String.valueOf(file.getFileName())).put("sha256", hash.apply(file));
    }
}
