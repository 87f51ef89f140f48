package eeg.io;

import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdfTest {
    @TempDir
    Path dir;

    private Recording open(EdfFile file, Object... options) {
        return read(file.write(dir.resolve("run.edf")), options);
    }

    @ParameterizedTest
    @CsvSource({"uV,1", "\u00b5V,1", "\u00c2\u00b5V,1", "\u00ce\u00bcV,1", "nV,0.001", "mV,1000", "V,1000000"})
    void voltagesBecomeMicrovolts(String unit, double microvolts) {
        Recording run = open(new EdfFile(1).signal("C3", unit, 10));
        assertThat(channel(run, 0)[3]).isEqualTo(1003 * microvolts);
        assertThat(run.layout().channels()).containsExactly(Channel.eeg("C3"));
        assertThat(run.notes()).isEmpty();
    }

    @Test
    void aBlankUnitIsAWarningAndNoGuess() {
        EdfFile file = new EdfFile(1).signal("C3", "", 10);
        assertThat(channel(open(file), 0)[0]).isEqualTo(1000);
        assertThat(notes(open(file))).contains("no unit", "--unit");
        assertThat(channel(open(file, "unit", "mV"), 0)[0]).isEqualTo(1e6);
        refused(() -> open(file, "unit", "kg"), "--unit");
        refused(() -> open(file, "rate", "20"), "10 Hz", "20");
    }

    /** Whole records, one span of each, or each channel by itself are read, whichever is quickest. */
    @Test
    void anyChannelsOfWideRecordsComeOutRight() {
        EdfFile file = new EdfFile(9);
        for (int c = 0; c < 21; c++) {
            int channel = c;
            file.signal("E" + c, "uV", 500, -32768, 32767, i -> (i * i + 997 * channel) % 20_001 - 10_000);
        }
        Signal signal = open(file).segments().get(0).signal();
        assertThat(signal.batches()).extracting(batch -> batch.length).containsExactly(8, 8, 5);
        List<int[]> choices = new ArrayList<>(signal.batches());
        choices.addAll(List.of(
                new int[] {20, 0},
                new int[] {13, 11, 11},
                IntStream.range(1, 20).toArray()));
        for (int[] channels : choices) {
            double[][] rows = signal.read(channels);
            for (int k = 0; k < channels.length; k++) {
                double[] expected = new double[4500];
                int channel = channels[k];
                Arrays.setAll(expected, i -> (i * i + 997 * channel) % 20_001 - 10_000);
                assertThat(rows[k]).containsExactly(expected);
            }
        }
    }

    @Test
    void aGainMayBeNegative() {
        assertThat(channel(open(new EdfFile(1).signal("C3", "uV", 10, 32768, -32767, i -> i)), 0))
                .startsWith(0, -1, -2);
    }

    @Test
    void annotationsComeFromAllSignalsInBothEncodingsAndFollowALateStart() {
        Recording run = open(new EdfFile(3)
                .reserved("EDF+D")
                .signal("C3", "uV", 10)
                .annotations("+0.25||~+0.75^2|gr\u00fcn|both|~", "+1.25||~", "+5.25||~")
                .annotations("+5.5|gr\u00c3\u00bcn|~"));
        assertThat(run.events())
                .containsExactly(Event.of(0.5, 2, "gr\u00fcn"), Event.of(0.5, 2, "both"), Event.at(5.25, "gr\u00fcn"));
        assertThat(run.segments()).extracting(Segment::start).containsExactly(0.0, 5.0);
        assertThat(run.segments().get(1).signal().read(0)[0]).startsWith(1020, 1021);
    }

    @Test
    void aCutFileKeepsItsWholeRecords() {
        assertThat(open(EdfFile.usual(3, "").promising(-1)).samples()).isEqualTo(30);
        byte[] bytes = EdfFile.usual(3, "").bytes();
        Path file = dir.resolve("cut.edf");
        Recording run = read(write(file, Arrays.copyOf(bytes, bytes.length - 1)));
        assertThat(run.samples()).isEqualTo(20);
        assertThat(notes(run)).contains("TRUNCATED", "2 of the 3 records");
        assertThat(open(EdfFile.usual(3, "").promising(99_999_999)).samples()).isEqualTo(30);
        refused(() -> read(write(file, Arrays.copyOf(bytes, 1030))), "cut.edf", "first whole record");
        refused(() -> read(write(file, Arrays.copyOf(bytes, 600))), "inside its header");
    }

    @Test
    void eegKeepsItsRateAmongFasterAndSlowerChannels() {
        Recording run = open(new EdfFile(2)
                .signal("EMG chin", "uV", 20)
                .signal("C3", "uV", 10)
                .signal("Resp", "", 2));
        assertThat(run.layout().rate()).isEqualTo(10);
        assertThat(channel(run, 0)).startsWith(1000.5, 1002.5);
        assertThat(channel(run, 1)).startsWith(2000, 2001).hasSize(20);
        assertThat(channel(run, 2)).startsWith(3000, 3000, 3000, 3000, 3000, 3001);
    }

    @Test
    void saturationOfAllEegIsAGapButThatOfOneChannelIsNot() {
        Recording run = open(new EdfFile(6)
                .signal("C3", "uV", 10, -100, 100, i -> i >= 10 && i < 40 ? -32768 : i)
                .signal("C4", "uV", 10, -100, 100, i -> i >= 20 && i < 50 ? -32768 : i));
        assertThat(lengths(run)).containsExactly(20, 20);
        assertThat(run.segments().get(1).start()).isEqualTo(4);
    }

    @Test
    void statusGivesEventsWithoutItsDeviceBits() {
        Recording run = open(new EdfFile(1)
                .bdf()
                .signal("C3", "uV", 10)
                .signal("Status", "Boolean", 10, 0, 1, i -> 0x900000 | (i == 4 ? 7 : 0)));
        assertThat(run.events()).containsExactly(Event.at(0.4, "7"));
    }

    @ParameterizedTest
    @CsvSource({
        "hEOG,EOG", "EOG-left,EOG", "EMG 1,EMG", "EKG,ECG", "STI 014,STATUS", "Trigger,STATUS", "ACC_X,OTHER",
                "Accel Z,OTHER",
        "x_dir acc,OTHER", "GyroY,OTHER", "Right AUX,OTHER", "EEG Fp1-Ref,EEG", "T7,EEG", "A1,EEG", "Channel 5,EEG",
                "E12,EEG"
    })
    void namesTellWhatIsNotEeg(String name, Channel.Type type) {
        assertThat(open(new EdfFile(1).signal(name, "uV", 10))
                        .layout()
                        .channels()
                        .get(0)
                        .type())
                .isEqualTo(type);
    }
}
