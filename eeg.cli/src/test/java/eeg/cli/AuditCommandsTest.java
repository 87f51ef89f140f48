package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.Pipeline;
import eeg.api.data.Classes;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.bench.Evaluation;
import eeg.bench.Scheme;
import eeg.bench.output.GroupedNotes;
import eeg.bench.simulate.Simulation;
import eeg.io.Exports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands make of the audit's findings. */
class AuditCommandsTest {
    private static final List<String> SMALL =
            List.of("--classes", "left,right", "--pipeline", "bandpass(8,30) | epoch(0.5,3.5) | logvar | lda");

    @TempDir
    Path folder;

    private Path confounded;
    private Path sound;

    @BeforeEach
    void writeRuns() {
        confounded = folder.resolve("confounded");
        sound = folder.resolve("sound");
        List<Recording> runs = Simulation.standard()
                .withChannels(List.of("C3", "Cz", "C4"))
                .withRuns(2)
                .runs("a");
        for (int r = 0; r < 2; r++) {
            Recording run = runs.get(r);
            String label = r == 0 ? "left" : "right";
            Exports.recording(run, sound.resolve("run" + r + ".edf"));
            Exports.recording(
                    run.withEvents(run.events().stream()
                            .map(event -> event.labelled(label))
                            .toList()),
                    confounded.resolve("run" + r + ".edf"));
        }
    }

    @Test
    void scoresStillPrintAndTheFindingComesLast() throws IOException {
        Call call = eeg("evaluate", confounded, SMALL, "--out", folder.resolve("out"));
        assertThat(call.exit()).isZero();
        assertThat(call.out()).containsPattern("[01]\\.[0-9]{3}!").doesNotContainPattern("[0-9]\\*");
        assertThat(call.err().lines().reduce("", (earlier, later) -> later)).startsWith("invalid: run-confound: ");
        assertThat(Files.readString(folder.resolve("out/results.json")))
                .contains("\"code\" : \"run-confound\"", "\"severity\" : \"invalid\"", "\"aboveChance\" : false")
                .doesNotContain("\"aboveChance\" : true");
        assertThat(Files.readString(folder.resolve("out/findings.csv"))).contains("confounded,invalid,run-confound");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("\"pictures\":[{\"subject\":\"confounded\"");
    }

    @Test
    void strictFailsOnlyOnAnInvalidFinding() {
        Call strict = eeg("evaluate", confounded, SMALL, "--strict", "--json");
        assertThat(strict.exit()).isEqualTo(3);
        assertThat(strict.out()).contains("\"accuracy\"");
        assertThat(eeg("evaluate", sound, SMALL, "--strict").exit()).isZero();
    }

    @Test
    void trainSpeaksAndUnderStrictWritesNoModel() {
        Path model = folder.resolve("model.json");
        assertThat(eeg("train", confounded, SMALL, "--model", model, "--strict").exit())
                .isEqualTo(3);
        assertThat(model).doesNotExist();
        assertThat(eeg("train", confounded, SMALL, "--model", model, "--json").out())
                .contains("run-confound");
        assertThat(model).exists();
    }

    @Test
    void aStudyIsAudited() throws IOException {
        Path study =
                Files.writeString(folder.resolve("mine.study"), "title: Mine\nmethod power: " + SMALL.get(3) + "\n");
        Call call = eeg("study", study, "--data", confounded, SMALL.subList(0, 2), "--strict");
        assertThat(call.exit()).as(call.err()).isEqualTo(3);
        assertThat(call.out()).containsPattern("power +[0-9.]+!");
    }

    @Test
    void notesOfManyFilesAreSaidOnce() {
        List<Recording> runs = Simulation.standard()
                .withChannels(List.of("C3", "C4"))
                .withRuns(5)
                .runs("a");
        Function<IntFunction<String>, List<Note>> brief =
                message -> GroupedNotes.brief(Evaluation.of(Classes.parse("left,right"))
                        .with(Pipeline.parse(SMALL.get(3)))
                        .with(Scheme.repeated(1, 2))
                        .run(List.of(Subject.of(
                                "a",
                                IntStream.range(0, 5)
                                        .mapToObj(r -> runs.get(r).noting(new Note("f" + r, message.apply(r))))
                                        .toList()))));
        assertThat(brief.apply(r -> "no unit")).containsExactly(new Note("f0 and 4 more", "no unit"));
        assertThat(brief.apply(r -> "lost " + r + " samples"))
                .singleElement()
                .asString()
                .contains("f0: lost 0 samples; and 4 more like it");
        assertThat(brief.apply(r -> "no signal at C" + r)).hasSize(5);
    }
}
