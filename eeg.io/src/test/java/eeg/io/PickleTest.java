package eeg.io;

import static eeg.io.BinaryFiles.npy;
import static eeg.io.BinaryFiles.npyHeader;
import static eeg.io.BinaryFiles.npz;
import static eeg.io.BinaryFiles.text;
import static eeg.io.Fixtures.bytes;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.latin;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Channel;
import eeg.api.data.Recording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** NumPy's arrays of objects. The pickles are spelt out in the codes of Python's pickletools. */
class PickleTest {
    private static final byte[] TRIALS = npy("4, 2, 10", false, 80, i -> i);

    @TempDir
    Path dir;

    private static String string(String text) {
        return "X" + (char) text.length() + "\0\0\0" + text;
    }

    private static String type(String order, String code) {
        return "cnumpy\ndtype\n" + string(code) + "\u0089\u0088\u0087R(K\3" + string(order) + "NNNtb";
    }

    private static String array(String type, String elements, int... shape) {
        StringBuilder sizes = new StringBuilder();
        Arrays.stream(shape).forEach(size -> sizes.append('K').append((char) size));
        return "cnumpy._core.multiarray\n_reconstruct\ncnumpy\nndarray\nK\0\u0085C\1b\u0087R(K\1(" + sizes + "t" + type
                + "\u0089" + elements + "tb";
    }

    private static String counting(int rows, int columns) {
        StringBuilder data = new StringBuilder("C" + (char) (rows * columns));
        for (char value = 0; value < rows * columns; value++) {
            data.append(value);
        }
        return array(type("|", "u1"), data.toString(), rows, columns);
    }

    private static byte[] objects(String elements, int... shape) {
        String pickle = "\u0080\3" + array(type("|", "O8"), "](" + elements + "e", shape) + ".";
        return bytes(
                npyHeader("|O", shape.length == 0 ? "" : shape[0] + ",", false).put(latin(pickle)));
    }

    /** A dictionary with two trials of 7 and 9 samples, their labels, their channels and their rate. */
    static byte[] dictionary() {
        return objects("}(" + string("X") + "](" + counting(2, 7) + counting(2, 9) + "e" + string("y") + "]("
                + string("left") + "Ne" + string("channels") + string("C3") + string("C4") + "\u0086" + string("fs")
                + "K\12u");
    }

    private Recording trialsWith(String name, byte[] array) {
        return read(write(dir.resolve("set.npz"), npz(Map.of("X", TRIALS, name, array))), "rate", 10);
    }

    @Test
    void namesAndLabelsInObjectArraysAreRead() {
        String numpyText = "cnumpy.core.multiarray\nscalar\n" + type("<", "U3") + "C\14E\0\0\0O\0\0\0G\0\0\0\u0086R";
        assertThat(trialsWith("ch_names", objects(string("C3") + numpyText, 2))
                        .layout()
                        .channels())
                .extracting(Channel::type)
                .containsExactly(Channel.Type.EEG, Channel.Type.EOG);
        assertThat(labels(trialsWith("y", objects(string("a") + "q\1K\2h\1N", 4))))
                .containsExactly("a", "2", "a", "?");
    }

    @Test
    void aDictionaryMayHoldTrialsOfUnequalLength() {
        Recording run = read(write(dir.resolve("set.npy"), dictionary()));
        assertThat(lengths(run)).containsExactly(7, 9);
        assertThat(labels(run)).containsExactly("left", "?");
        assertThat(run.segments().get(1).signal().read(1)[0]).startsWith(9, 10);
    }

    @Test
    void anyOtherObjectIsNamedAndNotBuilt() {
        byte[] foreign = objects("cdatetime\ndate\n" + string("x") + "\u0085R", 1);
        refused(() -> trialsWith("ch_names", foreign), "'ch_names'", "datetime.date", "astype(str)");
        assertThat(trialsWith("recorded", foreign).segments()).hasSize(4);
    }

    @Test
    void objectsThatContainThemselvesOrMultiplyAreRefused() {
        refused(() -> trialsWith("y", objects("]q\1h\1a", 1)), "nested too deeply");
        String list = "](" + "N".repeat(100) + "eq\1";
        for (int level = 0; level < 4; level++) {
            list = "](" + list + "h\1".repeat(100) + "eq\1";
        }
        byte[] multiplying = objects(list, 1);
        refused(() -> trialsWith("y", multiplying), "the limit is");
    }
}
