package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands train, export, predict and stream, each on what another wrote. */
class LiveUseTest {
    private static final String PIPELINE = "bandpass(8,30,causal=true) | epoch(0,1) | logvar | lda";

    @TempDir
    static Path dir;

    private static Path model;

    /** Noise with a cue each second, in channels whose names need care. */
    private static String table(String unit, double scale, int rate) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("time (s),C3%s,=a%s,b;c%s,marker\n".formatted(unit, unit, unit));
        for (int i = 0; i < 2000; i++) {
            text.append((double) i / rate);
            random.doubles(3, -20, 20).forEach(value -> text.append(',').append(value * scale));
            text.append(i % 100 != 0 ? ",\n" : i % 200 == 0 ? ",a\n" : ",b\n");
        }
        return text.toString();
    }

    private static Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    private static Call train(Path run, Path to) {
        return eeg("train", run, "--classes", "a,b", "--pipeline", PIPELINE, "--model", to);
    }

    private static Call stream(String text, Object... more) {
        var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return Call.withInput(in, "stream", "--model", model, "--hop", 1, "--json", List.of(more));
    }

    @BeforeAll
    static void trainOnMicrovolts() throws IOException {
        model = dir.resolve("live.json");
        assertThat(train(file("run.csv", table(" (uV)", 1, 100)), model).exit()).isZero();
    }

    @Test
    void anExportStreamsToTheDecisionsOfPredict() throws IOException {
        Path run = dir.resolve("run.csv");
        Path exported = dir.resolve("exported.csv");
        assertThat(eeg("export", run, "--to", exported).exit()).isZero();
        Call live = stream(Files.readString(exported));
        assertThat(live.err()).isEmpty();
        assertThat(live.numbers("a"))
                .hasSize(20)
                .isEqualTo(eeg("predict", run, "--model", model, "--json").numbers("a"));
    }

    @Test
    void aStreamTakesItsUnitFromTitlesOrTheOption() {
        double score = stream(table("", 1, 100)).numbers("a").get(3);
        for (Call call : List.of(
                stream(table(" [mV]", 1e-3, 100)),
                stream(table("", 1e-6, 100), "--unit", "V"),
                stream(table(" (V)", 1, 100), "--unit", "\u00b5V"))) {
            assertThat(call.numbers("a").get(3)).isCloseTo(score, within(1e-9));
            assertThat(call.err()).isEmpty();
        }
        stream("1,2,3\n", "--unit", "feet").refused("--unit", "'feet'");
    }

    @Test
    void anotherUnitDoesNotPassInSilence() throws IOException {
        Path volts = file("volts.csv", table("", 1e-6, 100));
        eeg("predict", volts, "--model", model).refused("volts.csv", "--unit V");
        assertThat(eeg("predict", volts, "--model", model, "--unit", "V").exit())
                .isZero();
        assertThat(stream(Files.readString(volts)).err()).contains("--unit V");

        Path unitless = dir.resolve("unitless.json");
        train(volts, unitless);
        assertThat(eeg("predict", dir.resolve("run.csv"), "--model", unitless).err())
                .contains("without a unit");
    }

    @Test
    void aStreamAtAnotherRateOrOfBytesIsReported() {
        assertThat(stream(table("", 1, 128)).err())
                .contains("time column", "--rate")
                .hasLineCount(1);
        stream("0   X X\u0000\u0001\n").refused("not text", "eeg export");
    }

    @Test
    void noLineOfSamplesIsLost() {
        String text = table("", 1, 100);
        assertThat(stream(text.replace('\n', '\r'))).isEqualTo(stream(text));
        assertThat(stream("sep=,\n" + text.replace('-', '\u2212'))).isEqualTo(stream(text));
        stream("1,2,3\r\n#N/A,2,3\r\n").refused("line 2", "'#N/A'");
    }

    @Test
    void classesThatTheModelLacksAreNamed() {
        assertThat(eeg("predict", dir.resolve("run.csv"), "--model", model, "--classes", "a=left,b")
                        .err())
                .contains("no class left");
    }
}
