package eeg.io;

import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.write;
import static eeg.io.Wave.cells;
import static eeg.io.Wave.rows;
import static eeg.io.Wave.unixTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exports of headsets are read with no option. */
class HeadsetsTest {
    private static final int SAMPLES = 600;

    @TempDir
    Path dir;

    private Recording table(String text, Object... options) {
        return read(write(dir.resolve("run.csv"), text), options);
    }

    private static void holds(Recording run, double rate, List<String> eeg) {
        assertThat(run.layout().select(run.layout().where(Channel::isGoodEeg))).isEqualTo(Layout.eeg(eeg, rate));
        assertThat(lengths(run)).containsExactly(SAMPLES);
        assertThat(channel(run, 1)[50]).isEqualTo(Wave.at(1, 50) + 0.5);
        assertThat(run.events().get(0)).isEqualTo(Event.at(50 / rate, "7"));
    }

    private static List<String> numbered(int count) {
        return IntStream.range(0, count).mapToObj(c -> "EXG Channel " + c).toList();
    }

    @Test
    void openBciHasItsLostPacketsBridged() {
        Recording run = table(HeadsetFiles.openBci(SAMPLES));
        holds(run, 250, numbered(2));
        double before = Wave.at(0, 19) + 0.5;
        double after = Wave.at(0, 30) + 0.5;
        assertThat(channel(run, 0)[22]).isCloseTo(before + 3 * (after - before) / 11, within(1e-9));
        assertThat(notes(run)).contains("lost 1 time", "10 samples");
    }

    @Test
    void aLossOfWholeCyclesShowsInTheStampsAndSplits() {
        Recording run = table("%OpenBCI Raw EEG Data\n%Number of channels = 2\n%Sample Rate = 250 Hz\n"
                + rows(1500, i -> i >= 500 && i < 1015 ? "" : i % 256 + cells(2, i) + "," + unixTime(i / 250.0)));
        assertThat(lengths(run)).containsExactly(500, 485);
        assertThat(run.segments().get(1).start()).isCloseTo(1015 / 250.0, within(1e-4));
        assertThat(notes(run)).contains("pause 1 time");
    }

    @Test
    void aCommentThatMentionsOpenBciCostsNoChannel() {
        String comment = "# recorded with two OpenBCI boards\n";
        String body = rows(80, i -> cells(10, i).substring(1));
        for (String titles : List.of("", "Fp1,Fp2,F3,F4,C3,C4,P3,P4,O1,O2\n")) {
            assertThat(table(comment + titles + body, "rate", 250).layout().where(Channel::isGoodEeg))
                    .hasSize(10);
        }
    }

    @ParameterizedTest
    @CsvSource({"8,22,250", "16,30,125", "4,13,200", "4,6,256", "8,10,256", "32,34,500"})
    void brainFlowIsKnownByItsShape(int eeg, int timeColumn, int rate) {
        Recording run = table(HeadsetFiles.brainFlow(SAMPLES, eeg, timeColumn, rate));
        holds(run, rate, numbered(eeg));
        assertThat(notes(run)).contains("BrainFlow");
    }

    @Test
    void brainFlowMayHaveBeenSavedWithThousandsMarks() {
        holds(table(HeadsetFiles.brainFlow(SAMPLES, 8, 22, 250).replace("1709633", "1,709,633,")), 250, numbered(8));
    }

    @Test
    void anUnknownBoardsAccelerometerIsNoEeg() {
        holds(
                table(rows(
                        SAMPLES,
                        i -> i % 256 + cells(6, i) + "," + Wave.at(9, i) / 1e4 + "," + unixTime(i / 250.0)
                                + (i == 50 ? ",7" : ",0"))),
                250,
                numbered(6));
    }

    @Test
    void wholeNumbersOfEegAreNoPacketNumbers() {
        Recording run = table(rows(SAMPLES, i -> Wave.at(0, i) + cells(3, i) + "," + unixTime(i / 500.0)));
        assertThat(run.layout().where(Channel::isGoodEeg)).hasSize(4);
    }

    @Test
    void theUnicornHasItsCounterLater() {
        holds(
                table(rows(
                        SAMPLES,
                        i -> cells(14, i).substring(1) + ",87," + i + ",1," + unixTime(i / 250.0)
                                + (i == 50 ? ",7" : ",0"))),
                250,
                List.of("Fz", "C3", "Cz", "C4", "Pz", "PO7", "Oz", "PO8"));
    }

    @Test
    void emotiv() {
        holds(table(HeadsetFiles.emotivPro(SAMPLES)), 128, List.of("EEG.AF3", "EEG.Pz"));
        holds(table(HeadsetFiles.testBench(SAMPLES)), 128, List.of("AF3", "O1"));
    }

    @Test
    void museLsl() {
        Recording run = table(HeadsetFiles.museLsl(SAMPLES));
        holds(run, 256, List.of("TP9", "AF7", "AF8", "TP10"));
        assertThat(run.notes()).isEmpty();
    }

    @Test
    void openVibe() {
        Recording run = table(HeadsetFiles.openVibe(SAMPLES), "unit", "uV");
        holds(run, 200, List.of("C3", "C4"));
        assertThat(run.events()).containsExactly(Event.at(0.25, "7"), Event.of(0.375, 1.5, "786"));
        Recording old = table("Time (s);C3;C4;Sampling Rate\n"
                + rows(80, i -> (i / 333.0 + cells(2, i)).replace(',', ';') + (i == 0 ? ";333" : ";")));
        assertThat(old.layout().names()).containsExactly("C3", "C4");
        assertThat(old.layout().rate()).isEqualTo(333);
    }

    @Test
    void aScriptsOwnCounterShowsLosses() {
        Recording run = table(
                "packet,C3,C4,marker\n"
                        + rows(SAMPLES, i -> i / 4 == 5 ? "" : i / 4 + cells(2, i) + (i == 50 ? ",7" : ",0")),
                "rate",
                200,
                "unit",
                "uV");
        assertThat(lengths(run)).containsExactly(SAMPLES);
        assertThat(run.events()).containsExactly(Event.at(0.25, "7"));
    }
}
