package eeg.io;

import static eeg.io.Fixtures.inputs;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Registry;
import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    @TempDir
    Path dir;

    private Path run(String name) {
        return EdfFile.usual(3, name.contains("R01") ? "+0|T0|~" : "+0|T0|~+1|T1|~+2|T2|~")
                .write(dir.resolve(name));
    }

    private static List<String> names(Subject subject) {
        return subject.runs().get().stream().map(Recording::name).toList();
    }

    private List<Subject> subjects(Object... options) {
        return inputs(options).subjects(List.of(dir));
    }

    @Test
    void aFolderIsASubjectWithItsRunsInNaturalOrder() throws IOException {
        List.of("a/ann/run10.edf", "a/ann/run2.EDF", "b/ann/run1.edf", "b/bo/no-extension", "b/bo/._run.edf")
                .forEach(this::run);
        write(dir.resolve("a/ann/README.txt"), "12345\n678");
        write(dir.resolve("a/ann/scores.csv"), "1,2\n3,4\n");
        Path events = write(dir.resolve("a/ann/run2_events.csv"), "onset,label\n1,go\n");
        Files.createSymbolicLink(dir.resolve("b/loop"), dir);
        List<Subject> subjects = subjects();
        assertThat(subjects).extracting(Subject::name).containsExactly("a/ann", "b/ann", "bo");
        assertThat(names(subjects.get(0))).containsExactly("run2.EDF", "run10.edf");
        assertThat(subjects.get(0).files()).hasSize(3).contains(events);
        assertThat(labels(subjects.get(0).runs().get().get(0))).containsExactly("go");
        assertThat(notes(subjects.get(0).runs().get().get(0))).contains("passed over scores.csv");
    }

    @Test
    void wrongInputsAreRefusedAtOnceAndWrongContentWhenItIsRead() {
        Path run = run("s/run.edf");
        refused(() -> inputs().subjects(List.of(run, dir)), "given twice");
        refused(() -> inputs().subjects(List.of(dir.resolve("gone.edf"))), "gone.edf", "no such file");
        write(dir.resolve("t/notes.md"), "nothing");
        refused(() -> inputs().subjects(List.of(dir.resolve("t"))), "no recording");
        refused(() -> read(dir.resolve("t/notes.md")), "notes.md", "not an EEG recording");
        write(run, "");
        Subject subject = subjects().get(0);
        refused(() -> names(subject), "run.edf", "empty");
    }

    /** A plugin's reader that claims every file and then fails. */
    public static final class Broken implements RecordingReader {
        @Override
        public String id() {
            return "zz";
        }

        @Override
        public String summary() {
            return "fails";
        }

        @Override
        public Match match(Path file, byte[] head) {
            return Match.CONTENT;
        }

        @Override
        public Recording read(Path file, ReadOptions options) {
            throw new ArithmeticException("oops");
        }

        @Override
        public List<Path> sideFiles(Path file, ReadOptions options) {
            return options.get("gains").map(file::resolveSibling).stream().toList();
        }

        @Override
        public Set<String> options() {
            return Set.of("gains");
        }
    }

    @Test
    void aPluginHasOptionsAndSideFilesOfItsOwn() throws IOException {
        write(dir.resolve("META-INF/services/" + RecordingReader.class.getName()), Broken.class.getName());
        Path run = run("run.edf");
        Path gains = write(dir.resolve("amplifier.ini"), "1");
        try (var loader =
                new URLClassLoader(new URL[] {dir.toUri().toURL()}, getClass().getClassLoader())) {
            Registry registry = Registry.of(loader);
            Inputs inputs = Inputs.of(registry, ReadOptions.none().with("gains", "amplifier.ini"));
            assertThat(inputs.subjects(List.of(run)).get(0).files()).containsExactly(run, gains);
            refused(() -> Inputs.of(registry, ReadOptions.none().with("gain", "2")), "Did you mean 'gains'?");
        }
    }

    @Test
    void aPluginGoesFirstAndIsNamedWhenItFails() throws IOException {
        write(dir.resolve("META-INF/services/" + RecordingReader.class.getName()), Broken.class.getName());
        try (var loader =
                new URLClassLoader(new URL[] {dir.toUri().toURL()}, getClass().getClassLoader())) {
            Inputs inputs = Inputs.of(Registry.of(loader), ReadOptions.none());
            assertThatThrownBy(() -> inputs.read(run("run.edf")))
                    .hasMessageContainingAll("run.edf", "'zz'", "Broken", "oops");
        }
    }

    @Test
    void physioNetTasksGoByName() {
        List.of("S001R01", "S001R03", "S001R04", "S001R06", "S002R03").forEach(name -> run(name + ".edf"));
        List<Recording> mixed = subjects().get(0).runs().get();
        assertThat(mixed.get(0).form()).isEqualTo(Recording.Form.REST);
        assertThat(labels(mixed.get(3))).containsExactly("T0", "T1", "T2");
        assertThat(notes(mixed.get(0))).contains("DIFFERENT TASKS", "--task");

        List<Subject> chosen = subjects("task", "imagined");
        assertThat(chosen).extracting(Subject::name).containsExactly("S001");
        assertThat(chosen.get(0).runs().get().stream().map(Fixtures::labels))
                .containsExactly(List.of("T0"), List.of("T0", "left", "right"), List.of("T0", "fists", "feet"));
        assertThat(inputs("task", "imagined").classes().orElseThrow().names())
                .containsExactly("left", "right", "fists", "feet");
        assertThat(subjects("task", "executed-left-right")).hasSize(2);
        refused(() -> subjects("task", "imagined-left-rigth"), "Did you mean 'imagined-left-right'");
        refused(() -> subjects("task", "executed-fists-feet"), "no run has the task", "imagined-fists-feet");
    }

    @Test
    void bidsGivesSubjectsSessionsEventsAndBadChannels() {
        write(dir.resolve("dataset_description.json"), "{}");
        write(dir.resolve("participants.tsv"), "participant_id\tage\nsub-01\t20\n");
        write(dir.resolve("task-mi_events.tsv"), "onset\tduration\ttrial_type\n2\tn/a\tinherited\n");
        List.of(
                        "sub-01/ses-a/eeg/sub-01_ses-a_task-mi",
                        "sub-01/ses-b/eeg/sub-01_ses-b_task-mi",
                        "sub-01/ses-b/eeg/sub-01_ses-b_task-rest",
                        "sub-02/eeg/sub-02_task-mi",
                        "derivatives/sub-01/eeg/sub-01_task-mi")
                .forEach(name -> run(name + "_eeg.edf"));
        write(
                dir.resolve("sub-01/ses-a/eeg/sub-01_ses-a_task-mi_events.tsv"),
                "onset\tduration\ttrial_type\thand\n1.5\t1\tcue\tleft\n");
        write(
                dir.resolve("sub-01/ses-a/eeg/sub-01_ses-a_channels.tsv"),
                "name\ttype\tstatus\nC3\tEEG\tbad\nC4\tVEOG\tgood\n");
        List<Subject> subjects = subjects("task", "mi");
        assertThat(subjects).extracting(Subject::name).containsExactly("sub-01", "sub-02");
        List<Recording> runs = subjects.get(0).runs().get();
        assertThat(runs).extracting(Recording::session).containsExactly("a", "b");
        assertThat(runs.get(0).events()).containsExactly(Event.of(1.5, 1, "cue"));
        assertThat(labels(runs.get(1))).containsExactly("inherited");
        assertThat(runs.get(0).layout().channels())
                .containsExactly(Channel.eeg("C3").markedBad(), Channel.of("C4", Channel.Type.EOG, "uV"));
        assertThat(labels(read(subjects.get(0).files().get(0), "event-column", "hand")))
                .containsExactly("left");
    }

    @Test
    void bidsSuppliesAMissingUnit() {
        Path file = new EdfFile(1).signal("C3", "", 10).write(dir.resolve("sub-1_eeg.edf"));
        write(dir.resolve("sub-1_channels.tsv"), "name\ttype\tunits\nC3\tEEG\tmV\n");
        assertThat(Fixtures.channel(read(file), 0)).startsWith(1e6);
        assertThat(read(file).notes()).isEmpty();
    }

    @Test
    void competitionFourHasSessionsLabelFilesAndRejectedTrials() {
        for (String subject : List.of("A01", "A02")) {
            write(
                    dir.resolve(subject + "T.gdf"),
                    BinaryFiles.gdf(false, 90, Fixtures::value, 1, 768, 21, 769, 41, 768, 41, 1023, 61, 770));
            write(
                    dir.resolve(subject + "E.gdf"),
                    BinaryFiles.gdf(false, 90, Fixtures::value, 1, 768, 1, 1023, 21, 783, 41, 768, 61, 783));
        }
        write(dir.resolve("true_labels/A01E.mat"), BinaryFiles.mat(true, BinaryFiles.row("classlabel", 4, 1)));
        List<Subject> subjects = subjects();
        assertThat(subjects).extracting(Subject::name).containsExactly("A01", "A02");
        List<Recording> runs = subjects.get(0).runs().get();
        assertThat(runs).extracting(Recording::session).containsExactly("T", "E");
        assertThat(runs.get(0).events())
                .contains(
                        Event.at(2, "769").in(Event.Part.TRAIN),
                        Event.at(6, "770").in(Event.Part.TRAIN).markedRejected());
        assertThat(runs.get(1).events())
                .contains(
                        Event.at(2, "772").in(Event.Part.TEST).markedRejected(),
                        Event.at(6, "769").in(Event.Part.TEST));

        Path labels = write(dir.resolve("labels.txt"), "2\n3\n");
        List<Recording> second = inputs("labels", labels)
                .subjects(subjects.get(1).files())
                .get(0)
                .runs()
                .get();
        assertThat(labels(second.get(1))).containsExactly("768", "1023", "770", "768", "771");
        refused(() -> subjects("labels", labels), "2 subjects", "folder");
        write(labels, "2\n");
        refused(() -> read(dir.resolve("A02E.gdf"), "labels", labels), "1 label,", "2 test or unlabelled trials");
    }

    @Test
    void eventFilesFindTheirRunsByName() {
        List<Path> runs = List.of(run("s/run1.edf"), run("s/run10.edf"));
        write(dir.resolve("cues/run1.csv"), "0.5,one\n");
        new EdfFile(1).annotations("+0||~+1^2|ten|~").write(dir.resolve("cues/run10-Hypnogram.edf"));
        assertThat(inputs("events", dir.resolve("cues")).subjects(runs).get(0).runs().get().stream()
                        .map(Recording::events))
                .containsExactly(List.of(Event.at(0.5, "one")), List.of(Event.of(1, 2, "ten")));
        Path lone = write(dir.resolve("lone.csv"), "sample,label\n15,go\n");
        assertThat(read(runs.get(0), "events", lone).events()).containsExactly(Event.at(1.5, "go"));
        refused(() -> inputs("events", lone).subjects(runs), "which run");
        write(lone, "15,go\n");
        refused(() -> read(runs.get(0), "events", lone), "beyond the end", "'sample'");
    }

    @Test
    void everyFileOfEventsOrLabelsMustFindItsRun() {
        List<Path> runs = List.of(run("s/run1.edf"), run("s/run2.edf"));
        String paths = write(dir.resolve("run1.csv"), "0.5,one\n") + "\n" + write(dir.resolve("rnu2.csv"), "0.5,two\n");
        refused(() -> inputs("events", paths).subjects(runs), "rnu2.csv", "which run");
        refused(() -> inputs("labels", paths).subjects(runs), "rnu2.csv", "which run");
    }
}
