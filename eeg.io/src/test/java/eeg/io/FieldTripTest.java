package eeg.io;

import static eeg.io.BinaryFiles.cells;
import static eeg.io.BinaryFiles.doubles;
import static eeg.io.BinaryFiles.mat;
import static eeg.io.BinaryFiles.row;
import static eeg.io.BinaryFiles.struct;
import static eeg.io.BinaryFiles.text;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldTripTest {
    private static final byte[] NAMES = cells("", text("", "C3"), text("", "E2"));

    @TempDir
    Path dir;

    private static byte[] times(int count, double first) {
        return doubles("", i -> first + i / 10.0, 1, count);
    }

    /** Two trials of 6 and 8 samples, with a stale rate, two columns of trialinfo and the original header. */
    static byte[] raw(String name) {
        return struct(
                name,
                "label,fsample,trial,time,trialinfo,hdr",
                NAMES,
                row("", 500),
                cells("", doubles("", i -> i, 2, 6), doubles("", i -> 100 + i, 2, 8)),
                cells("", times(6, -0.2), times(8, -0.3)),
                doubles("", i -> i + 1, 2, 2),
                struct(
                        "",
                        "label,chanunit,chantype",
                        cells("", text("", "E2"), text("", "Cz"), text("", "C3")),
                        cells("", text("", "uV"), text("", "uV"), text("", "mV")),
                        cells("", text("", "eog"), text("", "eeg"), text("", "eeg"))));
    }

    private Path file(byte[]... variables) {
        return write(dir.resolve("data.mat"), mat(true, variables));
    }

    @Test
    void aColumnThatNumbersTheTrialsHoldsNoClasses() {
        byte[][] trials = Collections.nCopies(6, doubles("", i -> i, 2, 6)).toArray(byte[][]::new);
        byte[][] times = Collections.nCopies(6, times(6, 0)).toArray(byte[][]::new);
        byte[] info = doubles("", i -> i < 6 ? i + 1 : 7 + i % 2, 6, 2);
        assertThat(labels(read(file(struct(
                        "data", "label,trial,time,trialinfo", NAMES, cells("", trials), cells("", times), info)))))
                .containsExactly("7", "8", "7", "8", "7", "8");
    }

    @Test
    void eachTrialHasItsOwnLengthAndTimeZero() {
        Path file = file(raw("data"));
        Recording run = read(file);
        assertThat(run.events()).containsExactly(Event.of(0.2, 0.4, "1"), Event.of(0.9, 0.5, "2"));
        assertThat(run.segments().get(1).signal().read(0)[0]).hasSize(8).startsWith(100_000, 102_000);
        assertThat(run.layout().channels().get(1).type()).isEqualTo(Channel.Type.EOG);
        assertThat(notes(run)).contains("does not fit the times", "column 1 of the 2");
        assertThat(labels(read(file, "label-variable", "2"))).containsExactly("3", "4");
        refused(() -> read(file, "label-variable", "3"), "2 columns");
    }

    @Test
    void severalStructuresAreChosenFromOrBecomeTheClasses() {
        Path file = file(raw("left"), raw("right"));
        refused(() -> read(file), "left", "right", "--variable");
        assertThat(labels(read(file, "variable", "right"))).containsExactly("1", "2");
        assertThat(labels(read(file, "variable", "left,right"))).containsExactly("left", "left", "right", "right");
    }

    @Test
    void aTimelockStructureNeedsItsTrials() {
        byte[] order = text("", "rpt_chan_time");
        Recording run = read(file(
                struct("t", "label,dimord,time,trial", NAMES, order, times(5, -0.1), doubles("", i -> i, 3, 2, 5))));
        assertThat(run.segments().get(2).signal().read(1)[0]).containsExactly(5, 11, 17, 23, 29);
        assertThat(run.events()).contains(Event.of(1.1, 0.4, Event.UNLABELLED));
        Path average = file(struct(
                "t", "label,dimord,time,avg", NAMES, text("", "chan_time"), times(5, 0), doubles("", i -> i, 2, 5)));
        refused(() -> read(average), "keeptrials");
    }

    @Test
    void oneLongTrialIsContinuousWithTheEventsOfItsStretch() {
        Recording run = read(file(
                struct(
                        "data",
                        "label,trial,time,sampleinfo",
                        NAMES,
                        cells("", doubles("", i -> i, 2, 30)),
                        cells("", times(30, 10)),
                        row("", 101, 130)),
                struct("event", "type,sample,value", text("", "cue"), row("", 111), row("", 7))));
        assertThat(run.form()).isEqualTo(Recording.Form.CONTINUOUS);
        assertThat(run.events()).containsExactly(Event.at(1, "7"));
    }
}
