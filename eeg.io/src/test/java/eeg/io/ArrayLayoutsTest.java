package eeg.io;

import static eeg.io.BinaryFiles.cells;
import static eeg.io.BinaryFiles.doubles;
import static eeg.io.BinaryFiles.mat;
import static eeg.io.BinaryFiles.npy;
import static eeg.io.BinaryFiles.npz;
import static eeg.io.BinaryFiles.row;
import static eeg.io.BinaryFiles.struct;
import static eeg.io.BinaryFiles.text;
import static eeg.io.Fixtures.buffer;
import static eeg.io.Fixtures.bytes;
import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.inputs;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.latin;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which people lay out arrays, and what is assumed, noted or asked about them. */
class ArrayLayoutsTest {
    private static final byte[] TRIALS = npy("4, 2, 10", false, 80, i -> i);
    private static final byte[] ALTERNATING = npy("4,", false, 4, i -> i % 2);

    @TempDir
    Path dir;

    private Path archive(Map<String, byte[]> arrays) {
        return write(dir.resolve("set.npz"), npz(arrays));
    }

    private Path matlab(byte[]... variables) {
        return write(dir.resolve("set.mat"), mat(true, variables));
    }

    /** Version 4, with 20 samples of C3 and Cz as short integers, and their rate. */
    static byte[] version4(ByteOrder order) {
        int machine = order == ByteOrder.BIG_ENDIAN ? 1000 : 0;
        ByteBuffer out = buffer().order(order);
        out.putInt(machine + 30).putInt(20).putInt(2).putInt(0).putInt(2).put(latin("X\0"));
        for (int i = 0; i < 40; i++) {
            out.putShort((short) Fixtures.value(i / 20, i % 20));
        }
        out.putInt(machine + 51).putInt(2).putInt(2).putInt(0).putInt(5).put(latin("clab\0CC3z"));
        return bytes(out.putInt(machine)
                .putInt(1)
                .putInt(1)
                .putInt(0)
                .putInt(3)
                .put(latin("fs\0"))
                .putDouble(10));
    }

    @Test
    void version4IsReadInEitherByteOrder() {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            Recording run = read(write(dir.resolve("old.mat"), version4(order)));
            assertThat(run.layout().names()).containsExactly("C3", "Cz");
            assertThat(run.layout().rate()).isEqualTo(10);
            assertThat(channel(run, 1)).hasSize(20).endsWith(2019);
        }
    }

    @Test
    void trialsOfUnequalLengthComeInCellsInStructuresOrPadded() {
        byte[] first = doubles("", i -> i, 7, 2);
        byte[] second = doubles("", i -> 100 + i, 9, 2);
        for (byte[][] variables : new byte[][][] {
            {cells("trials", first, second), row("y", 1, 2), doubles("positions", i -> i, 2, 3)},
            {struct("trials", "data,label", first, row("", 1), second, row("", 2))}
        }) {
            Recording run = read(matlab(variables), "rate", 10);
            assertThat(run.events()).containsExactly(Event.of(0, 0.7, "1"), Event.of(0.7, 0.9, "2"));
            assertThat(run.segments().get(1).signal().read(1)[0]).hasSize(9).startsWith(109);
        }
        byte[] padded = npy("4, 2, 10", false, 80, i -> i < 20 && i % 10 >= 6 ? Double.NaN : i);
        Recording run = read(archive(Map.of("X", padded, "y", ALTERNATING)), "rate", 10);
        assertThat(lengths(run)).containsExactly(6, 10, 10, 10);
        assertThat(notes(run)).contains("padding");
    }

    @Test
    void aVectorThatIsNotNamedLikeLabelsIsOnlyOffered() {
        Path file = archive(Map.of("X", TRIALS, "reaction_bin", ALTERNATING));
        refused(() -> read(file, "rate", 10), "--label-variable reaction_bin");
        assertThat(labels(read(file, "rate", 10, "label-variable", "reaction_bin")))
                .containsExactly("0", "1", "0", "1");
        assertThat(labels(read(file, "rate", 10, "label-variable", "none"))).containsOnly(Event.UNLABELLED);
        assertThat(labels(read(file, "rate", 10, "labels", write(dir.resolve("l.txt"), "a\na\nb\nb\n"))))
                .containsExactly("a", "a", "b", "b");
        assertThat(notes(read(archive(Map.of("X", TRIALS, "condition", ALTERNATING, "rt", ALTERNATING)), "rate", 10)))
                .contains("'condition' is taken for the labels");
    }

    @Test
    void namesOfElectrodesAreChannelsWhateverTheirVariableIsCalled() {
        byte[] names = cells("labels", text("", "C3"), text("", "C4"), text("", "VEOG"));
        Recording run = read(matlab(doubles("X", i -> i, 3, 10, 4), names, row("y", 1, 2, 1, 2)), "rate", 10);
        assertThat(run.layout().where(Channel::isGoodEeg)).containsExactly(0, 1);
        assertThat(notes(run)).contains("'labels' is taken for the names");
    }

    @Test
    void ratesThatDisagreeAreAskedAbout() {
        Path file = matlab(doubles("X", i -> i, 2, 40), row("fs", 10), row("srate", 20));
        refused(() -> read(file), "fs", "srate", "--rate");
        assertThat(read(file, "rate", 20).layout().rate()).isEqualTo(20);
    }

    @Test
    void zeroIsAClassAmongHeldLabelsAndNoEventAmongTriggers() {
        byte[] signal = npy("2, 40", false, 80, i -> i);
        Recording held = read(archive(Map.of("X", signal, "y", npy("40,", false, 40, i -> i / 15 % 2))), "rate", 10);
        assertThat(held.events()).containsExactly(Event.of(0, 1.5, "0"), Event.of(1.5, 1.5, "1"), Event.of(3, 1, "0"));
        byte[] pulses = npy("40,", false, 40, i -> i % 20 == 5 ? 3 : 0);
        assertThat(read(archive(Map.of("X", signal, "y", pulses)), "rate", 10).events())
                .containsExactly(Event.at(0.5, "3"), Event.at(2.5, "3"));
    }

    @Test
    void aVectorNamedLikeATriggerGivesTheEventsOfAContinuousArray() {
        byte[] signal = npy("2, 40", false, 80, i -> i);
        byte[] pulses = npy("40,", false, 40, i -> i % 20 == 5 ? 3 : 0);
        Recording run = read(archive(Map.of("X", signal, "trig", pulses)), "rate", 10);
        assertThat(run.events()).containsExactly(Event.at(0.5, "3"), Event.at(2.5, "3"));
        assertThat(notes(run)).contains("'trig' is taken");
        assertThat(read(archive(Map.of("X", signal, "speed", pulses)), "rate", 10)
                        .events())
                .isEmpty();
    }

    @Test
    void vectorsSortTrialsIntoSubjectsAndSessions() {
        byte[] trials = doubles("X", i -> i, 10, 2, 6);
        Path file = matlab(
                trials,
                row("y", 1, 2, 3, 4, 5, 6),
                row("subject_id", 7, 8, 7, 8, 7, 7),
                row("Session", 1, 1, 1, 1, 2, 2));
        List<Subject> subjects = inputs("rate", 10).subjects(List.of(file));
        assertThat(subjects).hasSize(2);
        List<Recording> runs = subjects.get(0).runs().get();
        assertThat(runs).extracting(Fixtures::labels).containsExactly(List.of("1", "3"), List.of("5", "6"));
        assertThat(runs).extracting(Recording::session).containsExactly("1", "2");
        assertThat(subjects.get(1)
                        .runs()
                        .get()
                        .get(0)
                        .segments()
                        .get(1)
                        .signal()
                        .read(0)[0])
                .startsWith(60);
        assertThat(inputs("rate", 10).subjects(List.of(archive(Map.of("X", TRIALS, "subjects", ALTERNATING)))))
                .hasSize(2);
        assertThat(notes(read(archive(Map.of("X", TRIALS, "groups", ALTERNATING)), "rate", 10)))
                .contains("'groups' is not used");
    }

    @Test
    void formatsThatAreNotReadAreNamedWithAWayToConvertThem() {
        Path cnt = write(dir.resolve("a/run.cnt"), Arrays.copyOf(latin("Version 3.0"), 900));
        refused(() -> read(cnt), "CNT", "read_raw_cnt");
        refused(() -> inputs().subjects(List.of(dir.resolve("a"))), "run.cnt", "read_raw_cnt");
        write(dir.resolve("b/run.mff/log.txt"), "1,2\n3,4\n5,6\n");
        refused(() -> inputs().subjects(List.of(dir.resolve("b"))), "MFF", "read_raw_egi");
        refused(() -> read(dir.resolve("b/run.mff")), "MFF");
        refused(() -> read(write(dir.resolve("c.eeg"), Arrays.copyOf(latin("EEG-1100A"), 900))), "Nihon Kohden");
        refused(() -> read(write(dir.resolve("d.mat"), "# Created by Octave 8\n")), "save -v7");
    }
}
