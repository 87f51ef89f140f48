package eeg.io;

import static eeg.io.BinaryFiles.npy;
import static eeg.io.BinaryFiles.npz;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users of MNE, MOABB and pandas save. */
class FromPythonTest {
    private static final byte[] TRIALS = npy("4, 2, 10", false, 80, i -> i);
    private static final byte[] LABELS = npy("4,", false, 4, i -> i % 2);
    private static final byte[] EVENTS =
            npy("4, 3", false, 12, i -> new double[] {5, 0, 7, 10, 0, 8, 15, 0, 8, 20, 0, 7}[i]);

    @TempDir
    Path dir;

    private Recording archive(Map<String, byte[]> arrays) {
        return read(write(dir.resolve("set.npz"), npz(arrays)), "rate", 10);
    }

    private Recording trialsWith(String name, byte[] array) {
        return archive(Map.of("X", TRIALS, "y", LABELS, name, array));
    }

    @Test
    void eventsLieAtTimeZeroOfTheirTrials() {
        Event third = Event.of(2.2, 0.8, "0");
        assertThat(trialsWith("tmin", npy("", false, 1, i -> -0.2)).events()).contains(third);
        assertThat(trialsWith("times", npy("10,", false, 10, i -> (i - 2) / 10.0))
                        .events())
                .contains(third);
        assertThat(trialsWith("times", npy("10,", false, 10, i -> (i - 2) * 100))
                        .events())
                .contains(third);
        assertThat(notes(trialsWith("tmin", npy("", false, 1, i -> 0.5)))).contains("start at 0.5 s", "first sample");
    }

    @Test
    void anArrayOfEventsGivesLabelsOrOnsets() {
        assertThat(labels(archive(Map.of("X", TRIALS, "events", EVENTS)))).containsExactly("7", "8", "8", "7");
        byte[] signal = npy("2, 40", false, 80, i -> i);
        Path file = write(dir.resolve("raw.npy"), signal);
        assertThat(read(file, "rate", 10, "events", write(dir.resolve("cues.npy"), EVENTS))
                        .events())
                .startsWith(Event.at(0.5, "7"), Event.at(1, "8"))
                .isEqualTo(archive(Map.of("data", signal, "events", EVENTS)).events());
        refused(() -> read(file, "rate", 10, "events", write(dir.resolve("cues.npy"), LABELS)), "cues.npy", "x 3");
    }

    @Test
    void aFourthAxisOfOneIsDropped() {
        Recording run = archive(Map.of("X", npy("4, 1, 2, 10", false, 80, i -> i), "y", LABELS));
        assertThat(run.segments().get(3).signal().read(1)[0]).startsWith(70, 71);
    }

    @Test
    void subjectsAreNeitherPooledInSilenceNorTakenForClasses() {
        assertThat(notes(trialsWith("subject", LABELS))).contains("of 2 subjects");
        assertThat(labels(archive(Map.of("X", TRIALS, "subject", LABELS)))).containsOnly(Event.UNLABELLED);
    }

    @Test
    void aSeriesWithoutANameGivesLabels() {
        Path series = write(dir.resolve("classes.csv"), ",0\n0,a\n1,b\n2,b\n3,a\n");
        assertThat(labels(read(write(dir.resolve("set.npy"), TRIALS), "rate", 10, "labels", series)))
                .containsExactly("a", "b", "b", "a");
    }

    @Test
    void whatIsNotReadGetsItsOwnRemedy() {
        refused(() -> read(write(dir.resolve("run.edf.gz"), new byte[100])), "Unpack");
        refused(() -> read(write(dir.resolve("run.xlsx"), new byte[100])), "as CSV");
        Path dated = write(dir.resolve("cues.csv"), "onset,duration,description\n2009-08-12 16:15:04.200,4.1,a\n");
        refused(() -> read(write(dir.resolve("set.npy"), TRIALS), "rate", 10, "events", dated), "clock time", ".txt");
    }
}
