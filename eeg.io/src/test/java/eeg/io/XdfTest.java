package eeg.io;

import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Recording;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XdfTest {
    @TempDir
    Path dir;

    /** Ten seconds at 100 Hz, from 500 s on the clock of the computer "lab". */
    private static XdfBuilder eeg() {
        return new XdfBuilder().stream("EEG", "lab", 100, 1000, i -> 500 + i / 100.0, Wave::at, "C3", "C4");
    }

    /** Adds the cues 1, 1 and 2, two seconds apart. */
    private static XdfBuilder cued(XdfBuilder file, String host, int rate, double first) {
        return file.stream("Markers", host, rate, 3, i -> first + 2 * i, (c, i) -> 1 + i / 2, "cue");
    }

    private Recording open(XdfBuilder file, Object... options) {
        return read(write(dir.resolve("run.xdf"), file.bytes()), options);
    }

    private static List<String> events(Recording run) {
        return run.events().stream()
                .map(e -> e.label() + " at " + Math.round(100 * e.onset()))
                .toList();
    }

    private static void hasTheCues(Recording run) {
        assertThat(events(run)).containsExactly("1 at 200", "1 at 400", "2 at 600");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 100})
    void eachNumberIsAnEventWhateverRateIsDeclared(int rate) {
        hasTheCues(open(cued(eeg(), "lab", rate, 502)));
    }

    @Test
    void aStreamOfNoTypeThatMissesItsRateByFarHoldsMarkers() {
        hasTheCues(open(eeg().stream("", "lab", 100, 3, i -> 502 + 2 * i, (c, i) -> 1 + i / 2, "x")));
    }

    @Test
    void aSampledLineGivesAnEventForEachChange() {
        Recording run = open(
                eeg().stream("Markers", "lab", 50, 400, i -> 500 + i / 50.0, (c, i) -> i / 10 == 10 ? 4 : 0, "line"));
        assertThat(events(run)).containsExactly("4 at 200");
    }

    @Test
    void aChannelOfTheSignalMayHoldTheMarkers() {
        assertThat(events(open(new XdfBuilder()
                        .stream(
                                "EEG",
                                "",
                                100,
                                300,
                                i -> i / 100.0,
                                (c, i) -> c == 0 ? Wave.at(0, i) : i == 70 ? 3 : 0,
                                "C3",
                                "TRG"))))
                .containsExactly("3 at 70");
    }

    @Test
    void lostPacketsLeaveTheMarkersOnTheirSamples() {
        Recording run = open(cued(
                new XdfBuilder()
                        .stream("EEG", "lab", 100, 992, i -> 500 + (i < 300 ? i : i + 8) / 100.0, Wave::at, "C3"),
                "lab",
                0,
                502));
        hasTheCues(run);
        assertThat(lengths(run)).containsExactly(1000);
        assertThat(channel(run, 0)[400]).isEqualTo(Wave.at(0, 392));
    }

    @Test
    void streamsOnDifferentClocksAreBroughtTogether() {
        hasTheCues(open(cued(eeg().offset(3), "screen", 0, 9002).offset(3 - 8500)));
        hasTheCues(open(cued(eeg().offset(3), "lab", 0, 502)));
        Recording assumed = open(cued(eeg().offset(7000), "", 0, 502));
        hasTheCues(assumed);
        assertThat(notes(assumed)).contains("assumed");
    }

    @Test
    void clocksThatNothingJoinsAreRefused() {
        XdfBuilder file = cued(eeg(), "lab", 0, 1_709_633_700);
        refused(() -> open(file), "'s2'", "another clock", "2024-03-05", "local_clock");
        assertThat(events(open(file, "events", write(dir.resolve("cues.csv"), "onset,label\n1,a\n"))))
                .containsExactly("a at 100");
    }

    @Test
    void aPackedFileReadsTheSame() {
        Recording run =
                read(write(dir.resolve("run.xdfz"), cued(eeg(), "lab", 0, 502).packed()));
        hasTheCues(run);
        assertThat(channel(run, 1)).isEqualTo(channel(open(eeg()), 1));
    }
}
