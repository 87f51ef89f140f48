package eeg.models;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.cli.Call;
import eeg.io.ModelFiles;
import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesTest {
    private static final String CSP =
            "channels(C3,Cz,C4) | bandpass(8,30) | epoch(0.5,1.5) | csp(pairs=1) | logvar | lda";

    @TempDir
    Path folder;

    private Path saved() {
        Path file = folder.resolve("model.json");
        ModelFiles.save(Waves.fit(Pipeline.parse(CSP)), file);
        return file;
    }

    @Test
    void damageAnywhereIsNoticedOrHarmless() throws IOException {
        Path file = saved();
        byte[] whole = Files.readAllBytes(file);
        List<Recording> runs = List.of(Waves.run(2, 2));
        List<double[]> expected = Waves.scores(ModelFiles.load(file).predict(runs));
        SplittableRandom random = new SplittableRandom(1);
        int noticed = 0;
        for (int i = 0; i < 600; i++) {
            byte[] bytes = i % 4 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            if (i % 4 != 0) {
                bytes[random.nextInt(i % 4 == 1 ? 8 : bytes.length)] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(file, bytes);
            try {
                assertThat(Waves.scores(ModelFiles.load(file).predict(runs))).containsExactlyElementsOf(expected);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("model.json");
                noticed++;
            }
        }
        assertThat(noticed).isGreaterThan(550);
    }

    @Test
    void otherLineEndsDoNoHarm() throws IOException {
        Path file = saved();
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        assertThat(ModelFiles.load(file).pipeline()).isEqualTo(Pipeline.parse(CSP));
    }

    @Test
    void aNewerVersionAndAMissingProviderAreToldApartFromDamage() throws IOException {
        Path file = saved();
        assertThatThrownBy(() -> ModelFiles.load(file, Registry.of()))
                .hasMessageContainingAll("model.json", "no method 'channels'", "--plugins");
        Files.writeString(file, Files.readString(file).replace("\"version\" : 1", "\"version\" : 2"));
        assertThatThrownBy(() -> ModelFiles.load(file)).hasMessageContainingAll("version 2", "newer release");
    }

    @Test
    void aModelIsTrainedAndUsedFromTheCommandLine() throws IOException {
        Function<String, Path> run = number -> Shared.path("data/eegmmidb/S007/S007R" + number + ".edf");
        Path file = folder.resolve("a model.json");
        List<Object> train =
                List.of(run.apply("04"), run.apply("08"), "--classes", "T1=left,T2=right", "--preset", "csp");
        assertThat(eeg("train", train, "--model", file).out()).contains("30 trials of left, right");
        assertThat(ModelFiles.provenance(file).get("inputs")).containsExactly("S007R04.edf", "S007R08.edf");
        try (Stream<Path> written = Files.list(folder)) {
            assertThat(written).containsExactly(file);
        }

        Call predicted = eeg("predict", run.apply("12"), "--model", file, "--json");
        assertThat(predicted.numbers("onset")).hasSize(15);
        assertThat(predicted.numbers("accuracy").get(0))
                .isGreaterThan(0.7)
                .isEqualTo(eeg("evaluate", train, "--test", run.apply("12"), "--json")
                        .numbers("accuracy")
                        .get(0));
        assertThat(eeg("predict", run.apply("12"), "--model", file, "--at", "T0", "--json")
                        .out())
                .contains("\"T0\"")
                .doesNotContain("accuracy");

        eeg("predict", run.apply("12"), "--model", file, "--at", "T9").refused("T0, T1, T2");
        eeg("predict", Shared.path("data/formats/edf/S088R10.edf"), "--model", file)
                .refused("160 Hz", "128 Hz", "resample");
        eeg("stream", "--model", file).refused("--causal");
        Path precious = Files.writeString(folder.resolve("notes.txt"), "keep me");
        eeg("train", train, "--model", precious).refused("not a model");
        assertThat(precious).hasContent("keep me");
    }
}
