package eeg.models;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.Dataset;
import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.cli.Call;
import eeg.io.ModelFiles;
import eeg.math.Matrix;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recommended presets at work on a new day or a new person. */
class NewUserTest {
    @TempDir
    Path temp;

    /** A preset with a window that suits a cue every 2 s. */
    private static Pipeline preset(String name) {
        return Pipeline.parse(Registry.standard().preset(name).pipeline().replace("epoch(0.5,3.5", "epoch(0,1.7"));
    }

    private static Recording changed(Recording run, Matrix.Entries change) {
        Matrix data = run.segments().get(0).signal().toMatrix();
        return Recording.of(
                run.name(),
                run.layout(),
                Matrix.generate(data.rows(), data.columns(), (c, t) -> data.get(c, t) * change.at(c, t)),
                run.events());
    }

    private Path saved(Recording run) throws IOException {
        Path file = Files.writeString(temp.resolve(run.name() + ".csv"), Waves.csv(run));
        Files.writeString(
                temp.resolve(run.name() + ".tsv"),
                run.events().stream()
                        .map(event -> event.onset() + "\t" + event.label() + "\n")
                        .collect(Collectors.joining("", "onset\ttrial_type\n", "")));
        return file;
    }

    private List<Object> reading(Recording run) throws IOException {
        return List.of(saved(run), "--rate", 100, "--unit", "uV", "--events", temp.resolve(run.name() + ".tsv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rhythm", "fusion"})
    void aStreamAdaptsExactlyAsPredictDoes(String name) {
        Model model = Waves.fit(preset(name).causal());
        Recording day = changed(Waves.run(2, 8), (c, t) -> 1 + 0.2 * c);
        List<Prediction> live = Decoder.of(model, Waves.LAYOUT, 0.5)
                .push(day.segments().get(0).signal().toMatrix().toArray());
        List<Event> hops = live.stream().map(decision -> decision.cue().event()).toList();

        assertThat(live).hasSizeGreaterThan(20);
        assertThat(Waves.scores(model.predict(List.of(day.withEvents(hops)))))
                .containsExactlyElementsOf(Waves.scores(live));
        assertThat(model.predict(List.of(day.withEvents(hops.subList(0, 5))))
                        .get(4)
                        .scores())
                .as("later trials change nothing")
                .isEqualTo(live.get(4).scores());
        assertThat(model.predict(List.of(day.withEvents(hops.subList(4, 5))))
                        .get(0)
                        .scores())
                .as("earlier ones do")
                .isNotEqualTo(live.get(4).scores());
    }

    @Test
    void aNewUserStartsFromASavedPopulation() throws IOException {
        Path population = temp.resolve("population.json");
        Path own = temp.resolve("own.json");
        ModelFiles.save(
                preset("rhythm")
                        .fit(Dataset.pool(Stream.of(1, 2)
                                .map(seed -> Dataset.of("S" + seed, List.of(Waves.run(seed, 12)), Waves.CLASSES))
                                .toList())),
                population);
        Matrix.Entries otherHead = (c, t) -> c == 1 ? 30 : 1;

        assertThat(eeg(
                                "train",
                                reading(changed(Waves.run(3, 4), otherHead)),
                                "--classes",
                                "R=right,L=left",
                                "--from",
                                population,
                                "--model",
                                own,
                                "--json")
                        .numbers("trials"))
                .containsExactly(4.0);
        List<Object> later = reading(changed(Waves.run(4, 7), otherHead));
        assertThat(eeg("predict", later, "--model", own, "--json").numbers("accuracy"))
                .containsExactly(1.0);
        assertThat(eeg("predict", later, "--model", population, "--json")
                        .numbers("accuracy")
                        .get(0))
                .isLessThan(1);

        assertThat(eeg("train", "--from", population, "--model", own, "--json").numbers("trials"))
                .containsExactly(0.0);
        eeg("train", later, "--from", population, "--preset", "csp", "--model", own)
                .refused("--from takes the pipeline");
        eeg("train", reading(changed(Waves.run(5, 5), (c, t) -> 1e6)), "--from", population, "--model", own)
                .refused("another unit");
        ModelFiles.save(Waves.fit(preset("csp")), population);
        eeg("train", later, "--from", population, "--model", own).refused("lda cannot start from");
    }

    @Test
    void aCalibratedModelStreamsAtTheRateOfItsUser() {
        Recording slow = Waves.run(3, 4);
        Matrix data = slow.segments().get(0).signal().toMatrix();
        Recording fast = Recording.of(
                "fast",
                Waves.LAYOUT.withRate(200),
                Matrix.generate(data.rows(), 2 * data.columns(), (c, t) -> data.get(c, t / 2)),
                slow.events());
        Model own = Waves.fit(preset("rhythm").causal()).calibratedOn(Dataset.of("S3", List.of(fast), Waves.CLASSES));

        assertThat(Model.restore(own.state(), Registry.standard()).input().rate())
                .isEqualTo(200);
    }

    @Test
    void theClassesOfTheModelFindANewUsersFolders() throws IOException {
        Path population = temp.resolve("population.json");
        ModelFiles.save(Waves.fit(Pipeline.parse("epoch(0,1) | logvar | transfer")), population);
        for (String label : List.of("L", "R")) {
            Path folder = Files.createDirectories(temp.resolve("user").resolve(label));
            Files.writeString(folder.resolve("trial.csv"), Waves.csv(Waves.run(label.charAt(0), 1)));
        }
        List<Object> user = List.of(temp.resolve("user"), "--rate", 100, "--unit", "uV", "--from", population);

        assertThat(eeg("train", user, "--model", temp.resolve("own.json"), "--json")
                        .numbers("trials"))
                .containsExactly(2.0);
        eeg("train", user, "--epoch", "0,2", "--model", temp.resolve("own.json"))
                .refused("--from takes the pipeline", "--epoch");
    }

    @Test
    void aUnionTakesABranchThatAddsOrLeavesOutTrials() {
        Recording dropout = changed(Waves.run(1, 12), (c, t) -> t / 200 == 3 ? 0 : 1);
        Dataset training = Dataset.of("S1", List.of(dropout), Waves.CLASSES);
        for (String stage : List.of("mirror", "potato", "recentre")) {
            Model model = Pipeline.parse(
                            "channels(C3,Cz,C4) | epoch(0,1.5) | union(" + stage + " | tangent; bins) | logistic(c=10)")
                    .fit(training);

            assertThat(model.notes().toString()).as(stage).contains("as they were cut");
            assertThat(model.predict(List.of(Waves.run(2, 8)))).as(stage).allMatch(Prediction::isRight);
        }
    }

    @Test
    void aModelThatAdaptsWarnsOfARunOfOneClass() {
        List<Recording> later = List.of(Waves.run(2, 16));
        Model adapting = Waves.fit(preset("rhythm"));

        assertThat(adapting.predict(later, event -> event.hasLabel("L")).get(0).warnings())
                .singleElement()
                .asString()
                .contains("all trials are of one class");
        assertThat(adapting.predict(later).get(0).warnings()).isEmpty();
        assertThat(Waves.fit(Pipeline.parse("epoch(0,1) | logvar | lda"))
                        .predict(later, event -> event.hasLabel("L"))
                        .get(0)
                        .warnings())
                .isEmpty();
    }

    @Test
    void poorWindowsGetNoDecision() throws IOException {
        Path file = temp.resolve("model.json");
        ModelFiles.save(
                Waves.fit(Pipeline.parse("bandpass(8,30,causal=true) | epoch(0,1) | tangent | logistic")), file);
        Recording dying = changed(Waves.run(2, 12), (c, t) -> c == 3 && t >= 790 ? 0 : 1);

        Call predicted = eeg("predict", reading(dying), "--model", file, "--min-quality", 0.5);
        assertThat(predicted.out()).contains("4 of 4 right", "no decision for 8 of 12 trials");
        assertThat(predicted.err()).contains("no signal at C4");

        Call streamed = Call.withInput(
                new ByteArrayInputStream(Waves.csv(dying).getBytes(StandardCharsets.UTF_8)),
                "stream",
                "--model",
                file,
                "--hop",
                2,
                "--min-quality",
                0.5);
        List<String> lines = streamed.out().lines().toList();
        assertThat(lines.get(0)).endsWith("right\tquality");
        assertThat(lines.get(2)).contains("\tright\t");
        assertThat(lines.get(8)).contains("\tno decision\t").endsWith("\t0.00");
        assertThat(streamed.err()).containsOnlyOnce("no signal at C4");
    }
}
