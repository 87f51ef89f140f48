package eeg.io;

import static eeg.io.Fixtures.bytes;
import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.inputs;
import static eeg.io.Fixtures.labels;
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
import eeg.api.data.Subject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FifTest {
    private static final double STEP = 0x1p-20 * 1e6;

    @TempDir
    Path dir;

    /** Two seconds that start 5 s into the acquisition. */
    private static FifFile cropped(FifFile header) {
        return header.open(FifFile.RAW).ints(208, 50).buffer(0).buffer(10);
    }

    private Path raw(String name, FifFile file) {
        return write(dir.resolve(name), file.end());
    }

    @Test
    void channelsAreAsStatedAndTheStimulusChannelGivesEvents() {
        byte[] bytes = cropped(FifFile.measurement()).end();
        for (Path file :
                List.of(write(dir.resolve("a.fif"), bytes), write(dir.resolve("b.fif.gz"), FifFile.gzip(bytes)))) {
            Recording run = read(file);
            assertThat(run.layout().names()).containsExactly("C3", "C4", FifFile.LONG_NAME, "STI 014");
            assertThat(run.layout().channels())
                    .extracting(Channel::type)
                    .containsExactly(Channel.Type.EEG, Channel.Type.EEG, Channel.Type.EOG, Channel.Type.STATUS);
            assertThat(run.layout().where(Channel::bad)).containsExactly(1);
            assertThat(channel(run, 1)).hasSize(20).contains(2009 * STEP, 2010 * STEP);
            assertThat(run.events()).containsExactly(Event.at(0.3, "7"));
            assertThat(notes(run)).contains("1 inactive projection");
        }
    }

    @Test
    void annotationsCountFromTheFirstSampleAndOnlyCuesDisplaceTheStimulusChannel() {
        Path named = raw("a.fif", cropped(FifFile.measurement().annotation(6.5f, 0.25f, "cue{COLON}ü")));
        assertThat(read(named).events()).containsExactly(Event.of(1.5, 0.25, "cue:ü"));
        assertThat(labels(read(named, "marker", "STI 014"))).containsExactly("7", "cue:ü");
        assertThat(labels(read(raw("b.fif", cropped(FifFile.measurement().annotation(6, 1, "BAD_blink"))))))
                .containsExactly("7", "BAD_blink");
    }

    @Test
    void skipsAndJoinsStartSegmentsAndKeepTheClock() {
        FifFile skipping =
                FifFile.measurement().annotation(7.5f, 0, "EDGE boundary").open(FifFile.RAW);
        Recording run =
                read(raw("a.fif", skipping.ints(301, 4).buffer(0).ints(301, 2).buffer(10)));
        assertThat(run.segments()).extracting(Segment::start).containsExactly(0.0, 3.0, 3.5);
        assertThat(lengths(run)).containsExactly(10, 5, 5);
        assertThat(lengths(read(raw("b.fif", cropped(FifFile.measurement().annotation(5.5f, 1, "BAD_ACQ_SKIP"))))))
                .containsExactly(5, 5);
    }

    @Test
    void eventFilesAreFoundBesideTheirRunAndCountFromTheAcquisition() {
        Path run = raw("S1/rec[1]_raw.fif", cropped(FifFile.measurement()));
        Path list = write(dir.resolve("S1/rec[1]-eve.fif"), FifFile.eventList(55, 0, 1, 65, 0, 2));
        Subject subject = inputs().subjects(List.of(dir)).get(0);
        assertThat(subject.files()).containsExactly(run, list);
        assertThat(subject.runs().get().get(0).events()).containsExactly(Event.at(0.5, "1"), Event.at(1.5, "2"));
        refused(() -> read(list), "events but no signal");

        Path other = write(dir.resolve("cues.fif"), FifFile.eventList(60, 0, 3));
        assertThat(read(run, "events", other).events()).containsExactly(Event.at(1, "3"));
        assertThat(read(run, "events", write(dir.resolve("cues.eve"), "60 0 3\n"))
                        .events())
                .containsExactly(Event.at(1, "3"));
        assertThat(read(run, "events", write(dir.resolve("cues.csv"), "onset,label\n1,3\n"))
                        .events())
                .containsExactly(Event.at(1, "3"));
    }

    @Test
    void annotationsInAFileOfTheirOwnCountFromTheAcquisitionIfTheyAreDated() {
        Path run = raw("a_raw.fif", cropped(FifFile.measurement()));
        String dated =
                "# MNE-Annotations\n# orig_time : 2020-09-13 12:26:40.25\n# onset, duration, description\n6.0,0.0,a\n";
        assertThat(read(run, "events", write(dir.resolve("cues.txt"), dated)).events())
                .containsExactly(Event.at(1, "a"));
        Path undated = write(
                dir.resolve("a-annot.fif"), new FifFile().annotation(1, 0, "a").bytes());
        assertThat(read(run, "events", undated).events()).containsExactly(Event.at(1, "a"));
        assertThat(notes(read(run, "events", undated))).contains("no date", "5 s late");
    }

    @Test
    void epochsBesideARecordingAreNoFurtherRun() {
        write(dir.resolve("a-epo.fif"), FifFile.epochs(0, -1));
        assertThat(inputs().subjects(List.of(dir)).get(0).runs().get()).hasSize(1);
        raw("a_raw.fif", cropped(FifFile.measurement()));
        List<Recording> runs = inputs().subjects(List.of(dir)).get(0).runs().get();
        assertThat(runs).extracting(Recording::form).containsExactly(Recording.Form.CONTINUOUS);
        assertThat(notes(runs.get(0))).contains("passed over a-epo.fif");
    }

    @Test
    void aSplitFileIsOneRunEvenAfterRenaming() {
        Path first = raw("new_raw.fif", cropped(FifFile.measurement()).next("old_raw-1.fif"));
        refused(() -> read(first), "next part 'old_raw-1.fif'");
        Path second = raw(
                "new_raw-1.fif",
                FifFile.measurement().open(FifFile.RAW).ints(208, 70).buffer(20));
        List<Recording> runs = inputs().subjects(List.of(dir)).get(0).runs().get();
        assertThat(runs).hasSize(1);
        assertThat(lengths(runs.get(0))).containsExactly(30);
        assertThat(channel(runs.get(0), 0)).endsWith(1029 * STEP);
        refused(() -> read(second), "a part of the recording");
        refused(() -> read(raw("loop.fif", cropped(FifFile.measurement()).next("loop.fif"))), "circle");
    }

    @Test
    void epochsHaveTheirNamesAtTimeZeroAndAreScaledWithoutTheRange() {
        Recording run = read(write(dir.resolve("a-epo.fif"), FifFile.epochs(-2, -1)));
        assertThat(run.form()).isEqualTo(Recording.Form.TRIALS);
        assertThat(run.events()).contains(Event.of(0.7, 0.3, "cue:left")).hasSize(3);
        assertThat(run.segments().get(2).signal().read(0)[0]).startsWith(4 * 40 * STEP, 4 * 41 * STEP);
    }

    @Test
    void anEpochWithNanNeverLendsItsLabelToAnother() {
        assertThat(read(write(dir.resolve("a-epo.fif"), FifFile.epochs(-2, 21))).events())
                .extracting(Event::rejected)
                .containsExactly(false, true, false);
        assertThat(read(write(dir.resolve("late-epo.fif"), FifFile.epochs(3, 21)))
                        .events())
                .containsExactly(Event.of(-0.3, 0.8, "right"), Event.of(0.7, 0.8, "right"));
    }

    @Test
    void aCutFileKeepsItsWholeBuffersAndOtherContentIsExplained() {
        byte[] bytes = cropped(FifFile.measurement()).bytes();
        Recording run = read(write(dir.resolve("a.fif"), Arrays.copyOf(bytes, bytes.length - 1)));
        assertThat(run.samples()).isEqualTo(10);
        assertThat(notes(run)).contains("TRUNCATED");
        refused(() -> read(write(dir.resolve("b.fif"), Arrays.copyOf(bytes, 300))), "truncated");
        byte[] averages = FifFile.measurement().open(104).close(104).close(100).bytes();
        refused(() -> read(write(dir.resolve("c-ave.fif"), averages)), "averages");
    }
}
