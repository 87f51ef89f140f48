package eeg.io;

import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.inputs;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classes that only the names of files and folders give. */
class ClassFoldersTest {
    @TempDir
    Path dir;

    private final Random random = new Random(1);

    /** A table at 10 Hz whose first column starts at 100 and whose second at 200. */
    private void table(String name, String titles, int samples) {
        StringBuilder text = new StringBuilder("time (s)," + titles + "\n0,100,200\n");
        for (int i = 1; i < samples; i++) {
            text.append(i / 10.0 + "," + random.nextGaussian() + "," + random.nextGaussian() + "\n");
        }
        write(dir.resolve(name), text.toString());
    }

    private void trials(String... names) {
        List.of(names).forEach(name -> table(name + ".csv", "C3,C4", 20));
    }

    /** Three unlabelled trials of 2 channels and 40 samples. */
    private void array(String name) {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (3, 2, 40), }\n";
        ByteBuffer bytes = Fixtures.buffer().put(Fixtures.latin("\u0093NUMPY\1\0"));
        bytes.putShort((short) header.length()).put(Fixtures.latin(header));
        random.doubles(240).forEach(bytes::putDouble);
        write(dir.resolve(name), Fixtures.bytes(bytes));
    }

    @Test
    void timeMayStartAheadOfTheCue() {
        for (String name : List.of("left/1", "left/2", "right/3")) {
            write(dir.resolve(name + ".csv"), "time,C3,C4\n" + Wave.rows(100, i -> (i - 25) / 50.0 + Wave.cells(2, i)));
        }
        assertThat(runs("left,right").get(0).events())
                .extracting(event -> event.onset())
                .containsExactly(0.5, 2.5, 4.5);
    }

    private List<Subject> subjects(String classes, Object... options) {
        Inputs inputs = inputs(options);
        return (classes == null ? inputs : inputs.expecting(Classes.parse(classes))).subjects(List.of(dir));
    }

    private List<Recording> runs(String classes, Object... options) {
        List<Subject> subjects = subjects(classes, options);
        assertThat(subjects).hasSize(1);
        return subjects.get(0).runs().get();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "left/t1 left/t10 right/t2           |                   | left right left",
                "Left/t1 Left/t3 RIGHT/t2            | left,right        | left right left",
                "0/1 0/2 1/1                         | 0=no,1=yes        | 0 1 0",
                "class_1/a class_1/b class_-1/c      | 1,-1              | 1 1 -1",
                "cat/1 dog/2 owl/3 cat/4             | cat,dog           | cat dog owl cat",
                "yes_1 no_2 yes_3                    | yes,no            | yes no yes",
                "1_target 2_non-target 3_target      | target,non-target | target non-target target",
            })
    void filesOfOneTrialJoinIntoARunInTheOrderOfTheirNames(String files, String classes, String expected) {
        trials(files.split(" "));
        List<Recording> runs = runs(classes);
        assertThat(runs).hasSize(1);
        assertThat(runs.get(0).form()).isEqualTo(Recording.Form.TRIALS);
        assertThat(labels(runs.get(0))).containsExactly(expected.split(" "));
        assertThat(notes(runs.get(0))).contains("each file is taken for one trial");
    }

    @Test
    void trialsKeepTheirLengthsAndTheirChannelsGoByName() {
        table("left/1.csv", "C3,C4", 20);
        table("right/2.csv", "C4,C3", 30);
        table("left/3.csv", "C3,C4", 25);
        Recording run = runs("left,right").get(0);
        assertThat(lengths(run)).containsExactly(20, 30, 25);
        assertThat(run.events()).extracting(Event::onset).containsExactly(0.0, 2.0, 5.0);
        double[] c3 = channel(run, 0);
        assertThat(List.of(c3[0], c3[20], c3[50])).containsExactly(100.0, 200.0, 100.0);
        table("right/4.csv", "C3,Cz", 20);
        refused(() -> runs("left,right"), "4.csv", "Cz", "1.csv", "same channels");
    }

    @Test
    void classFoldersLieAboveOrBelowSubjectsAndSessions() {
        for (String name : List.of("left/1", "left/2", "right/1")) {
            trials("a/ann/day1/" + name, "a/ann/day2/" + name, "a/bo/day1/" + name);
            trials("b/" + name.replace("/", "/S1/"), "b/" + name.replace("/", "/S2/"));
        }
        Inputs inputs = inputs().expecting(Classes.parse("left,right"));
        List<Subject> above = inputs.subjects(List.of(dir.resolve("a")));
        assertThat(above).extracting(Subject::name).containsExactly("ann", "bo");
        assertThat(above.get(0).runs().get()).extracting(Recording::session).containsExactly("day1", "day2");
        List<Subject> below = inputs.subjects(List.of(dir.resolve("b")));
        assertThat(below).extracting(Subject::name).containsExactly("S1", "S2");
        assertThat(labels(below.get(1).runs().get().get(0))).containsExactly("left", "right", "left");
    }

    @Test
    void anArrayForEachClassStaysARunOfItsOwn() {
        array("X_cat.npy");
        array("X_dog.npy");
        assertThat(labels(runs(null, "rate", 10).get(0))).containsExactly("?", "?", "?");
        List<Recording> runs = runs("cat,dog", "rate", 10);
        assertThat(runs.stream().map(Fixtures::labels))
                .containsExactly(List.of("cat", "cat", "cat"), List.of("dog", "dog", "dog"));
        assertThat(notes(runs.get(0))).contains("give the classes");
    }

    @Test
    void aLongFileIsABlockOfItsClass() {
        table("relaxed.csv", "C3,C4", 400);
        table("task.csv", "C3,C4", 500);
        List<Recording> runs = runs(null);
        assertThat(runs.stream().map(Recording::events))
                .containsExactly(List.of(Event.of(0, 40, "relaxed")), List.of(Event.of(0, 50, "task")));
        assertThat(notes(runs.get(0))).contains("--windows");
    }

    @Test
    void namesGiveNoClassWhereTheFilesSayOtherwise() {
        EdfFile.usual(3, "+0|1|~+1|2|~").write(dir.resolve("1/run.edf"));
        EdfFile.usual(3, "+0|1|~+1|2|~").write(dir.resolve("2/run.edf"));
        assertThat(subjects("1,2")).extracting(Subject::name).containsExactly("1", "2");
    }

    @Test
    void aLoneRestFileAndTheNumbersOfRunsAreNoClasses() {
        trials("rest", "run1", "run2");
        assertThat(runs("rest,task")).allMatch(run -> run.events().isEmpty());
        assertThat(runs("1,2")).allMatch(run -> run.events().isEmpty());
    }

    @Test
    void unknownNamesAreClassesOnlyOverManyFilesWithoutEvents() {
        trials("cat/0", "dog/0");
        assertThat(subjects(null)).hasSize(2);
        for (int i = 1; i < 10; i++) {
            trials("cat/" + i, "dog/" + i);
        }
        assertThat(labels(runs(null).get(0))).hasSize(20).startsWith("cat", "dog");
        assertThat(subjects("left,right")).hasSize(2);
    }

    @Test
    void aPatternNamesClassesOrUnlabelledTrials() {
        trials("ann-a-1", "ann-b-2", "ann-a-3");
        assertThat(labels(runs(null, "group", "{subject}-{class}-*").get(0))).containsExactly("a", "b", "a");
        assertThat(labels(runs(null, "group", "{trial}").get(0))).containsExactly("?", "?", "?");
        Path labels = write(dir.resolve("labels.txt"), "up\ndown\ndown\n");
        assertThat(labels(runs(null, "group", "{trial}", "labels", labels).get(0)))
                .containsExactly("up", "down", "down");
    }
}
