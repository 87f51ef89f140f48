package eeg.io;

import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Registry;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.math.Matrix;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("C3", "=C4"), 128);

    @TempDir
    Path dir;

    private static Matrix noise(int samples) {
        SplittableRandom random = new SplittableRandom(samples);
        return Matrix.adopt(new double[][] {
            random.doubles(samples, -50, 50).toArray(),
            random.doubles(samples, 20_000, 20_100).toArray()
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"edf", "csv", "npz"})
    void aRecordingReadsBack(String format) {
        Recording run = Recording.of(
                "run",
                LAYOUT,
                List.of(new Segment(0, Signal.of(noise(300))), new Segment(10, Signal.of(noise(221)))),
                List.of(Event.of(1, 2, "=1+1"), Event.at(1, "l\u00e4, \"b\""), Event.at(10.5, "late")));
        Path file = dir.resolve("out." + format);
        assertThat(Exports.recording(run, file)).contains(file).allMatch(Files::exists);
        Recording back = read(file);
        assertThat(back.layout()).isEqualTo(LAYOUT);
        assertThat(lengths(back)).containsExactly(300, 221);
        assertThat(channel(back, 1)).containsExactly(channel(run, 1), within(format.equals("edf") ? 1e-3 : 1e-12));
        assertThat(back.events()).containsAll(run.events().subList(0, 2));
        assertThat(back.events())
                .anyMatch(e -> e.label().equals("late")
                        && Math.abs(e.onset() - back.segments().get(1).start() - 0.5) < 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "npz", "npy"})
    void trialsReadBack(String format) {
        double[][][] values = {
            noise(40).toArray(), noise(40).plus(noise(40)).toArray(), noise(40).toArray()
        };
        Dataset data = Dataset.ofTrials(LAYOUT, values, List.of("b", "b", "a"));
        Path file = dir.resolve("out." + format);
        Exports.trials(Extraction.parse("", Registry.standard()).trials(data), data.cues(), file);
        Recording back = read(file, "rate", 128);
        assertThat(back.form()).isEqualTo(Recording.Form.TRIALS);
        assertThat(labels(back)).containsExactly("b", "b", "a");
        assertThat(back.segments().get(1).signal().toMatrix().toArray()).isDeepEqualTo(values[1]);
    }

    @Test
    void sideFilesBelongToTheirOwnExportAlone() {
        Path source = EdfFile.usual(3, "+1|own|~").write(dir.resolve("run.edf"));
        Exports.recording(read(source).withEvents(List.of(Event.at(2, "other"))), dir.resolve("run.npz"));
        assertThat(labels(read(source))).containsExactly("own");
        Dataset data = Dataset.ofTrials(LAYOUT, new double[3][2][9], List.of("b", "b", "a"));
        Exports.trials(Extraction.parse("", Registry.standard()).trials(data), data.cues(), dir.resolve("run.npz"));
        assertThat(labels(read(dir.resolve("run.npz")))).containsExactly("b", "b", "a");
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() {
        Path file = write(dir.resolve("out.edf"), "old");
        Signal broken = Signal.of(2, 10, wanted -> {
            throw new InputException("gone");
        });
        refused(
                () -> Exports.recording(Recording.of("run", LAYOUT, List.of(new Segment(0, broken)), List.of()), file),
                "gone");
        assertThat(dir.toFile().list()).containsExactly("out.edf");
        assertThat(file).hasContent("old");
    }
}
