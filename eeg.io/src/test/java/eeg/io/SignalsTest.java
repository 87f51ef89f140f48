package eeg.io;

import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static eeg.io.Wave.cells;
import static eeg.io.Wave.rows;
import static eeg.io.Wave.unixTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.io.common.ChannelTypes;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What counts as EEG, and where events come from, in any format. */
class SignalsTest {
    @TempDir
    Path dir;

    /** Ten seconds of EEG at 100 Hz, from midnight on 1 January 2000. */
    private static EdfFile eeg() {
        return with(new EdfFile(10), "C3", i -> Wave.at(0, i));
    }

    private static EdfFile with(EdfFile file, String name, IntUnaryOperator values) {
        return file.signal(name, "uV", 100, -32768, 32767, values);
    }

    private Recording open(EdfFile file, Object... options) {
        return read(file.write(dir.resolve("run.edf")), options);
    }

    private Recording table(String text, Object... options) {
        return read(write(dir.resolve("run.csv"), text), options);
    }

    private Path cues(String text) {
        return write(dir.resolve("cues.csv"), text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EOG|HEO,VEOU,Left Eye,EEG LOC-A2,E1-M2,IO1,eye_v,LHE,VE",
                "ECG|Heart,EKG1",
                "EMG|Masseter,Left Leg",
                "STATUS|MarkerValueInt,MARKER_HARDWARE,TRG",
                "OTHER|EEG.Counter,RAW_CQ,EEG.RawCq,EEG.RAWCQ,EQ_AF3,POW.AF3.Theta,Alpha_TP9,HSI_AF7,MOT.Q0,OR_TIME_STAMP_s,HeadBandOn,"
                        + "Battery Level,Heart Rate,AccX",
                "EEG|FpZ,AFz,POz,Iz,FCC4h,E1,EEG C3-LE,C4:M1,EEG.AF3,RAW_TP9,EXG Channel 0,EEG 001,Ch1,Electrode"
            })
    void namesTellTheType(Channel.Type type, String names) {
        for (String name : names.split(",", -1)) {
            assertThat(ChannelTypes.of(name, "uV")).as(name).isEqualTo(type);
        }
    }

    @Test
    void countersAndCodesAreNoEegWhateverTheyAreCalled() {
        EdfFile file = eeg();
        with(file, "Cz", i -> i % 128);
        with(file, "Ch3", i -> i > 900 && i < 950 ? 2 : 0);
        with(file, "Ch4", i -> Wave.at(3, i / 12));
        with(file, "dead", i -> 5);
        with(file, "railed", i -> i < 900 ? 30_000 : Wave.at(5, i));
        with(file, "drifting", i -> 20 * i + Wave.at(6, i) / 10);
        Recording run = open(file);
        assertThat(run.layout().select(run.layout().where(Channel::isGoodEeg)).names())
                .containsExactly("C3", "dead", "railed", "drifting");
        assertThat(notes(run)).contains("Cz", "Ch3, Ch4");
    }

    @Test
    void aCodeInPassingIsNoEvent() {
        int[] port = {0, 1, 3, 3, 3, 2, 0, 0, 4, 0, 5, 5, 7, 6, 6, 0};
        IntUnaryOperator line = i -> i < port.length ? port[i] : 0;
        Recording run = open(with(eeg(), "Trigger", line));
        assertThat(run.events())
                .containsExactly(Event.at(0.01, "3"), Event.at(0.08, "4"), Event.at(0.1, "5"), Event.at(0.12, "6"));
        assertThat(notes(run)).contains("1, 2, 7");
        assertThat(labels(table("C3,trigger\n" + rows(99, i -> Wave.at(0, i) + "," + line.applyAsInt(i)), "rate", 100)))
                .isEqualTo(labels(run));
    }

    @Test
    void aHeldCodeHasItsDuration() {
        assertThat(open(with(eeg(), "Marker", i -> i >= 200 && i < 650 ? 2 : 0)).events())
                .containsExactly(Event.of(2, 4.5, "2"));
    }

    @Test
    void blocksOfTheFirstCodeHaveTheirDurationToo() {
        assertThat(open(with(eeg(), "Marker", i -> 1 + i / 250 % 2)).events())
                .containsExactly(Event.of(2.5, 2.5, "2"), Event.of(5, 2.5, "1"), Event.of(7.5, 2.5, "2"));
    }

    @ParameterizedTest
    @CsvSource({"255", "-1"})
    void aLineMayRestAtAnotherCodeThanZero(int rest) {
        IntUnaryOperator line = i -> i / 4 == 50 ? 3 : i == 600 ? 5 : rest;
        Recording run = open(with(eeg(), "Trigger", line));
        assertThat(run.events()).containsExactly(Event.at(2, "3"), Event.at(6, "5"));
        assertThat(notes(run)).contains("rest at");
        assertThat(labels(table("C3,marker\n" + rows(999, i -> Wave.at(0, i) + "," + line.applyAsInt(i)), "rate", 100)))
                .containsExactly("3", "5");
    }

    @Test
    void theOnlyChannelWithPulsesGivesTheEventsWhateverItIsCalled() {
        EdfFile file = with(eeg(), "Ch2", i -> i == 200 ? 3 : i == 600 ? 5 : 0);
        assertThat(open(file).events()).containsExactly(Event.at(2, "3"), Event.at(6, "5"));
        assertThat(notes(open(file))).contains("'Ch2' are taken");
        Recording two = open(with(file, "Ch3", i -> i % 300 == 7 ? 1 : 0));
        assertThat(two.events()).isEmpty();
        assertThat(notes(two)).contains("Ch2, Ch3", "--marker");
    }

    @Test
    void emotivsCounterShowsLossesButNotPadding() {
        IntUnaryOperator sent = i -> i < 300 ? i : i + 8;
        EdfFile file =
                with(with(eeg(), "COUNTER", i -> i > 960 ? 0 : sent.applyAsInt(i) % 128), "INTERPOLATED", i -> 0);
        with(file, "MARKER", i -> sent.applyAsInt(i) == 500 ? 2 : 0);
        Recording run = open(file);
        assertThat(Fixtures.lengths(run)).containsExactly(1008);
        assertThat(run.events())
                .singleElement()
                .satisfies(event -> assertThat(event.onset()).isCloseTo(5, within(1e-9)));
        assertThat(open(file, "events", cues("sample,label\n492,a\n"))
                        .events()
                        .get(0)
                        .onset())
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void theLikeliestTriggerThatMovesIsRead() {
        EdfFile file = with(with(eeg(), "MARKER_HARDWARE", i -> i == 30 ? 1 : 0), "MarkerIndex", i -> i == 50 ? 1 : 0);
        assertThat(open(with(file, "MARKER", i -> 0)).events()).containsExactly(Event.at(0.3, "1"));
        Recording both = open(with(file, "MarkerValueInt", i -> i == 50 ? 9 : 0));
        assertThat(both.events()).containsExactly(Event.at(0.5, "9"));
        assertThat(notes(both)).contains("MARKER_HARDWARE", "--marker");
    }

    @Test
    void anAnalogueTriggerGivesAnEventForEachPulse() {
        IntUnaryOperator line =
                i -> Wave.at(1, i) / 10 + (i / 10 == 20 || i / 10 == 80 ? 5000 : i / 10 == 50 ? 2000 : 0);
        Recording run = open(with(eeg(), "Trigger", line));
        assertThat(run.events()).containsExactly(Event.at(2, "2"), Event.at(5, "1"), Event.at(8, "2"));
        assertThat(notes(run)).contains("analogue", "3 pulses");
        assertThat(table(
                                "C3,Trigger\n" + rows(1000, i -> Wave.at(0, i) + "," + line.applyAsInt(i) / 1000.0),
                                "rate",
                                100)
                        .events())
                .containsExactly(Event.at(2, "5"), Event.at(5, "2"), Event.at(8, "5"));
        assertThat(open(with(eeg(), "Trigger", i -> Wave.at(1, i) + (i / 30 == 10 ? 1800 : 0)))
                        .events())
                .singleElement()
                .satisfies(weak -> assertThat(weak.onset()).isCloseTo(3, within(0.015)));
        IntUnaryOperator undershoot = i -> Wave.at(1, i) / 10 + (i / 10 == 20 ? 5000 : i / 10 == 22 ? -900 : 0);
        assertThat(open(with(eeg(), "Trigger", undershoot)).events()).containsExactly(Event.at(2, "1"));
        Recording silent = open(with(eeg(), "Trigger", i -> Wave.at(1, i)));
        assertThat(silent.events()).isEmpty();
        assertThat(notes(silent)).contains("no pulse");
    }

    @ParameterizedTest
    @CsvSource({
        "2000-01-01 00:00:02.500000",
        "2000-01-01T01:00:02.5+01:00",
        "1970-01-01 00:00:02.500",
        "00:00:02.5",
        "946684802.5",
        "946684802500",
        "2.5"
    })
    void onsetsMayBeClockTimes(String onset) {
        assertThat(open(eeg(), "events", cues("onset,duration,description\n" + onset + ",1.0,left\n"))
                        .events())
                .containsExactly(Event.of(2.5, 1, "left"));
    }

    @Test
    void clockTimesThatMissTheRecordingAreRefused() {
        Path cues = cues("onset,duration,description\n2000-01-01 02:00:02,0,left\n");
        refused(() -> open(eeg(), "events", cues), "cues.csv", "2000-01-01 00:00:00", "time zone");
        refused(() -> table("C3\n1\n5\n2\n", "rate", 1, "events", cues), "does not say when");
    }

    @Test
    void loggedCuesMeetTheirSamplesWhenTheRateIsRounded() {
        String fast = "timestamp,C3,C4\n" + rows(3000, i -> unixTime(i / 251.0) + cells(2, i));
        for (String onset : new String[] {"10", unixTime(10)}) {
            Recording run = table(fast, "events", cues("time,label\n" + onset + ",go\n"));
            assertThat(run.layout().rate()).isEqualTo(250);
            assertThat(run.events().get(0).onset() * 250).isCloseTo(2510, within(0.1));
            assertThat(notes(run)).contains("251 Hz");
        }
    }

    @Test
    void aColumnThatTellsNothingYieldsToOneThatDoes() {
        String events = "onset,duration,trial_type,value\n1,0,stimulus,1\n2,0,stimulus,2\n";
        Recording run = open(eeg(), "events", cues(events));
        assertThat(labels(run)).containsExactly("1", "2");
        assertThat(notes(run)).contains("--event-column trial_type");
        Recording mixed = open(eeg(), "events", cues(events + "3,0,response,9\n"));
        assertThat(labels(mixed)).containsExactly("stimulus", "stimulus", "response");
        assertThat(notes(mixed)).contains("--event-column value");
        assertThat(notes(open(eeg(), "events", cues("onset,label,side\n" + rows(6, i -> i + ",go," + i % 2)))))
                .contains("--event-column", "side");
    }

    @Test
    void samplesCountTheRowsOfTheFileAcrossALoss() {
        assertThat(table(HeadsetFiles.openBci(100), "events", cues("sample,label\n10,a\n40,b\n"))
                        .events())
                .extracting(event -> Math.round(250 * event.onset()))
                .containsExactly(10L, 50L);
    }

    @Test
    void badSpansHideNoTriggerAndOutliveAFileOfCues() {
        EdfFile file = with(eeg(), "Trigger", i -> i == 500 ? 1 : 0).annotations("+0||~+1^2|BAD_blink|~");
        assertThat(labels(open(file))).containsExactly("BAD_blink", "1");
        assertThat(labels(open(file, "events", cues("onset,label\n4,a\n")))).containsExactly("BAD_blink", "a");
    }

    @Test
    void aBlockMayBeGivenByItsEnd() {
        assertThat(open(eeg(), "events", cues("start,end,label\n1,4.5,rest\n")).events())
                .containsExactly(Event.of(1, 3.5, "rest"));
    }
}
