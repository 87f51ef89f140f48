package eeg.io;

import static eeg.io.BinaryFiles.cells;
import static eeg.io.BinaryFiles.doubles;
import static eeg.io.BinaryFiles.mat;
import static eeg.io.BinaryFiles.npy;
import static eeg.io.BinaryFiles.npyHeader;
import static eeg.io.BinaryFiles.npz;
import static eeg.io.BinaryFiles.row;
import static eeg.io.BinaryFiles.text;
import static eeg.io.Fixtures.bytes;
import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.io.common.SampleType;
import eeg.io.common.Spool;
import eeg.io.common.StridedSamples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArraysTest {
    private static final byte[] LABELS = npy("4,", false, 4, i -> i % 2);

    @TempDir
    Path dir;

    /** Four trials of 2 channels and 10 samples, whose values are their index in the file. */
    private static byte[] trials() {
        return npy("4, 2, 10", false, 80, i -> i);
    }

    private Path archive(Map<String, byte[]> arrays) {
        return write(dir.resolve("set.npz"), npz(arrays));
    }

    @Test
    void labelsShowTheAxisOfTrials() {
        Recording run = read(archive(Map.of("X", trials(), "y", LABELS, "sfreq", npy("", false, 1, i -> 10))));
        assertThat(run.form()).isEqualTo(Recording.Form.TRIALS);
        assertThat(run.segments().get(3).signal().read(1)[0]).startsWith(70, 71);
        assertThat(run.events().get(3)).isEqualTo(Event.of(3, 1, "1"));

        Path columns = write(dir.resolve("x.npy"), npy("10, 4, 2", true, 80, i -> i));
        Path labels = write(dir.resolve("y.npy"), LABELS);
        assertThat(read(columns, "labels", labels, "rate", 10)
                        .segments()
                        .get(3)
                        .signal()
                        .read(1)[0])
                .startsWith(70, 71);
        refused(() -> read(columns, "labels", labels), "--rate");
    }

    @Test
    void oneHotLabelsAreTheirColumns() {
        byte[] hot = npy("4, 3", false, 12, i -> Set.of(0, 5, 7, 9).contains(i) ? 1 : 0);
        assertThat(labels(read(archive(Map.of("X", trials(), "y", hot)), "rate", 10)))
                .containsExactly("0", "2", "1", "0");
    }

    @Test
    void ambiguitiesListWhatWasFoundAndNameTheOption() {
        Path two = archive(Map.of("raw", trials(), "clean", trials(), "y", LABELS));
        refused(() -> read(two, "rate", 10), "raw (4 x 2 x 10)", "clean", "--variable");
        assertThat(read(two, "rate", 10, "variable", "raw").segments()).hasSize(4);
        Path square = archive(Map.of("X", npy("4, 4, 10", false, 160, i -> i), "y", LABELS));
        refused(() -> read(square, "rate", 10), "4 x 4 x 10", "--axes");
        assertThat(channel(read(square, "rate", 10, "axes", "channels,trials,samples"), 1)[0])
                .isEqualTo(40);
        Path labelled = archive(Map.of("X", trials(), "hand", LABELS, "block", LABELS));
        refused(() -> read(labelled, "rate", 10), "hand", "block", "--label-variable");
    }

    @Test
    void labelsThatAreOneShortAreRefusedWithBothCounts() {
        byte[] six = npy("6, 2, 20", false, 240, i -> i);
        Path inside = archive(Map.of("X", six, "y", npy("5,", false, 5, i -> i)));
        refused(() -> read(inside, "rate", 10), "6 trials", "5 labels");
        Path labels = write(dir.resolve("labels.txt"), "a\nb\na\nb\na\n");
        refused(
                () -> read(write(dir.resolve("x.npy"), six), "rate", 10, "labels", labels),
                "5 labels",
                "6 test or unlabelled trials");
    }

    @Test
    void aTrialWithNanIsFlaggedAndTheOthersKeepTheirLabels() {
        Recording run = read(
                archive(Map.of("X", npy("4, 2, 10", false, 80, i -> i == 25 ? Double.NaN : i), "y", LABELS)),
                "rate",
                10);
        assertThat(run.segments()).extracting(Segment::start).containsExactly(0.0, 2.0, 3.0);
        assertThat(run.events()).extracting(Event::rejected).containsExactly(false, true, false, false);
    }

    @Test
    void picklesAndImpossibleSizesAreRefused() {
        byte[] pickle = bytes(npyHeader("|O", "4,", false).put(new byte[20]));
        refused(() -> read(write(dir.resolve("x.npy"), pickle)), "pickled");
        refused(() -> read(archive(Map.of("X", trials(), "y", pickle)), "rate", 10), "'y'", "pickled");
        refused(() -> read(write(dir.resolve("x.npy"), npy("90000, 64, 1000", false, 8, i -> i))), "truncated");
        byte[] bomb = doubles("x", i -> 0, 2, 2);
        bomb[7] = 0x7F;
        refused(() -> read(write(dir.resolve("x.mat"), mat(true, bomb))), "claim to unpack");
    }

    @Test
    void matlabTrainingAndTestArraysAreOneRunWithASplit() {
        Path file = write(
                dir.resolve("set.mat"),
                mat(
                        false,
                        doubles("x_train", i -> i, 10, 2, 4),
                        row("y_train", 1, 2, 1, 2),
                        doubles("x_test", i -> -i, 10, 2, 3),
                        cells("clab", text("", "C3"), text("", "C4")),
                        row("fs", 10)));
        Recording run = read(file);
        assertThat(labels(run)).containsExactly("1", "2", "1", "2", "?", "?", "?");
        assertThat(run.segments().get(5).signal().read(1)[0]).startsWith(-30, -31);
        Recording labelled = read(file, "labels", write(dir.resolve("labels.txt"), "2.0000e+00\n1\n2\n"));
        assertThat(labelled.events().get(4)).isEqualTo(Event.of(4, 1, "2").in(Event.Part.TEST));
        assertThat(notes(read(file, "labels", write(dir.resolve("labels.txt"), "-1 1 1"))))
                .contains("LABELS DIFFER");
    }

    @Test
    void moreSamplesThanTheHeapHoldsGoThroughATemporaryFile() throws IOException {
        try (Spool spool = new Spool()) {
            for (int i = 0; i < 1_200_000; i++) {
                spool.put(i);
            }
            assertThat(StridedSamples.interleaved(spool.finish(), 0, SampleType.FLOAT64, 2)
                            .read(1, 599_998, 2))
                    .containsExactly(1_199_997, 1_199_999);
        }
    }
}
