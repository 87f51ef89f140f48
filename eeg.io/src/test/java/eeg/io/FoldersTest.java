package eeg.io;

import static eeg.io.Fixtures.inputs;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Subjects and sessions. A grouping is written as "ann[day1, day2] bo[day1]", with the session of each run. */
class FoldersTest {
    @TempDir
    Path dir;

    private Path study(String... files) {
        Path study = dir.resolve("study");
        for (String file : files) {
            EdfFile.usual(3, "+0|T0|~+1|T1|~+2|T2|~")
                    .write(study.resolve(file.endsWith(".edf") ? file : file + "/r.edf"));
        }
        return study;
    }

    private static String grouping(List<Subject> subjects) {
        return subjects.stream()
                .map(s -> s.name()
                        + s.runs().get().stream().map(Recording::session).toList())
                .collect(Collectors.joining(" "));
    }

    private static String guesses(List<Subject> subjects) {
        return subjects.get(0).runs().get().get(0).notes().stream()
                .filter(note -> note.source().equals("folders"))
                .map(Note::message)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "session2, session10",
        "Session_01, Session_02",
        "ses-a, ses-b",
        "ses01, ses02",
        "sess 1, sess 2",
        "day1, day2",
        "Day_A, Day_B",
        "SessionA, SessionB",
        "visit-1, visit-2",
        "Sitzung1, Sitzung2",
        "1st_session, 2nd_session",
        "week1_pre, week2_post"
    })
    void numberedSessionsAreCertain(String first, String second) {
        List<Subject> subjects = inputs().subjects(List.of(study("ann/" + second, "ann/" + first, "bo/" + first)));
        assertThat(grouping(subjects)).isEqualTo("ann[%s, %s] bo[%s]".formatted(first, second, first));
        assertThat(guesses(subjects)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01-31, 2024-02-01", "20240131, 20240201", "31.01.2024, 01.02.2024", "12-31-2023, 01-02-2024",
        "2024_1_5, 2024_1_12", "2024-01-31_09-30-00, 2024-01-31_14-00-00", "05Jan2024, 12Jan2024", "pre, post",
        "train, test", "morning, evening", "OpenBCISession_2024-01-31_09-30-00, OpenBCISession_2024-02-01_09-30-00"
    })
    void datesAndOccasionsAreSessionsInOrderAndNotedUnlessThePersonIsClear(String first, String second) {
        Path study = study("ann/" + first, "ann/" + second, "S02/" + first, "S02/" + second);
        List<Subject> ann = inputs().subjects(List.of(study.resolve("ann")));
        assertThat(grouping(ann)).isEqualTo("ann[%s, %s]".formatted(first, second));
        assertThat(guesses(ann)).contains("taken for sessions", "--group");
        List<Subject> numbered = inputs().subjects(List.of(study.resolve("S02")));
        assertThat(grouping(numbered)).isEqualTo("S02[%s, %s]".formatted(first, second));
        assertThat(guesses(numbered)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sub1 sub2 sub10                         | sub1[] sub2[] sub10[]                  |",
                "1 2 s3 days sessions                    | 1[] 2[] days[] s3[] sessions[]         |",
                "20240105_01 20240105_02                 | 20240105_01[] 20240105_02[]            |",
                "P300/ann P300/bo                        | ann[] bo[]                             |",
                "patients/S01 patients/S02 controls/S03  | S03[] S01[] S02[]                      |",
                "S01/day1/eeg S01/day2/eeg S02/raw       | S01[day1, day2] S02[]                  |",
                "ann/run1 ann/run2 bo/run1               | ann[, ] bo[]                           |",
                "S01_day1 S01_day2 S02_pre S02_post      | S01[day1, day2] S02[pre, post]         |",
                "ann_day1 ann_day2 bo_day1               | ann[day1, day2] bo[day1]               |",
                "day1/S01 day2/S01 day2/S02              | S01[day1, day2] S02[day2]              | sessions of one",
                "day1/ann day2/ann day2/bo               | ann[day1, day2] bo[day2]               | sessions of one",
                "subject1/1 subject1/2 subject2/1        | subject1[1, 2] subject2[1]             | sessions of one",
                "P01/S1 P01/S2 P02/S1                    | P01[S1, S2] P02[S1]                    | sessions of one",
                "S1/P01 S2/P01 S1/P02                    | P01[S1, S2] P02[S1]                    | sessions of one",
                "ann/1 ann/2 bo/1 bo/2                   | ann[1, 2] bo[1, 2]                     | sessions of one",
                "patients/1 patients/2 controls/1        | controls/1[] patients/1[] 2[]          | different people",
                "ann/Jan30 ann/Jan31 bo/Feb01            | ann[Jan30, Jan31] bo[Feb01]            | sessions of one",
                "S01_a.edf S01_b.edf S02_a.edf           | S01[, ] S02[]                          | '{run}'",
                "ann/S01.edf ann/S02.edf bo/S01.edf      | ann[, ] bo[]                           | runs of one",
                "ann_day1.edf bo_day1.edf                | study[day1, day1]                      | '{subject}_*'",
                "ann/S1 ann/S2 bo/S1 cy/S2               | ann[S1, S2] bo[S1] cy[S2]              | sessions of one",
                "a/P1 a/P2 b/P1 c/P1                     | a/P1[] P2[] b/P1[] c/P1[]              | different people",
                "subject1_a.edf subject1_b.edf sub_2.edf | sub_2[] subject1[, ]                   |",
                "S1_day1.edf S1_day2.edf S2_day1.edf     | S1[day1, day2] S2[day1]                |",
                "S1_a.edf S1_b.edf S2_a.edf              | study[, , ]                            | '{subject}_*'",
                "P1/s1.edf P1/s2.edf                     | P1[, ]                                 |",
                "sub-1/day1/sub-1_a.edf sub-1/day2/sub-1_a.edf | sub-1[day1, day2]                |",
            })
    void layoutsAreUnderstoodAndGuessesNoted(String files, String expected, String note) {
        List<Subject> subjects = inputs().subjects(List.of(study(files.split(" "))));
        assertThat(grouping(subjects)).isEqualTo(expected);
        assertThat(guesses(subjects)).matches(text -> note == null ? text.isEmpty() : text.contains(note));
    }

    @Test
    void aSubjectIsTheSameWhicheverOfItsFoldersAreNamed() {
        Path study = study("S01/day1/eeg", "S01/day2/eeg", "S02/day1/eeg");
        for (String inputs : List.of("S01/day2", "S01/day2/eeg", "S01/day2/eeg/r.edf")) {
            assertThat(grouping(inputs().subjects(List.of(study.resolve(inputs)))))
                    .isEqualTo("S01[day2]");
        }
        List<Path> days = List.of(study.resolve("S01/day2"), study.resolve("S02/day1"), study.resolve("S01/day1"));
        List<Subject> subjects = inputs().subjects(days);
        assertThat(grouping(subjects)).isEqualTo("S01[day1, day2] S02[day1]");
        assertThat(subjects.get(0).runs().get())
                .extracting(Recording::name)
                .containsExactly("day1/eeg/r.edf", "day2/eeg/r.edf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"s3/data", "subject1/old", "pilot_2024-01-05"})
    void foldersAroundTheStudySayNothing(String place) {
        Path study = study(place + "/ann", place + "/bo");
        write(study.resolve(place + "/participants.csv"), "id,age\n1,20\n2,30\n");
        assertThat(grouping(inputs().subjects(List.of(study.resolve(place))))).isEqualTo("ann[] bo[]");
    }

    @Test
    void aFolderOfRecordingsBelongsOnlyToAPersonAboveIt() {
        Path study = study("S01/eeg", "ann_day1/eeg", "lab/eeg");
        assertThat(Stream.of("S01/eeg", "ann_day1/eeg", "lab/eeg")
                        .map(name -> grouping(inputs().subjects(List.of(study.resolve(name))))))
                .containsExactly("S01[]", "eeg[]", "eeg[]");
        assertThat(grouping(inputs().subjects(List.of(study("S01/x").resolve("S01")))))
                .isEqualTo("S01[, x]");
    }

    @Test
    void aFileOnBothSidesOfASplitIsRefused() {
        Path study = study("S01/day1", "S01/day2");
        refused(() -> inputs().beside(List.of(study.resolve("S01/day2"))).subjects(List.of(study)), "day2", "one side");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{subject}/{session}/*   | a/1 a/2 b/1                   | a[1, 2] b[1]",
                "{subject}\\{session}\\  | x/a/1 x/a/2                   | a[1, 2]",
                "{session}/{subject}/*   | a/1 a/2 b/1                   | 1[a, b] 2[a]",
                "{subject}/*             | a/day1 a/day2                 | day1[] day2[]",
                "{subject}/**            | a/x/y a/z b                   | a[, ] b[]",
                "{subject}/**/{session}  | a/x/1.edf a/2.edf             | a[1, 2]",
                "{subject}/{subject}/*   | x/1 y/1                       | x/1[] y/1[]",
                "{session}/*             | a/1 a/2 b/1                   | a[1, 2] b[1]",
                "{run}                   | S01_a.edf S02_a.edf           | study[, ]",
                "{subject}_{session}     | a_1.edf a_2.edf b_1.edf       | a[1, 2] b[1]",
                "(x){subject}_*.EDF      | (x)a_1_1.edf (x)b_1_2.edf     | a[] b[]",
            })
    void aPatternSaysWhatThePathsMean(String pattern, String files, String expected) {
        List<Subject> subjects = inputs("group", pattern).subjects(List.of(study(files.split(" "))));
        assertThat(grouping(subjects)).isEqualTo(expected);
        assertThat(guesses(subjects)).isEmpty();
    }

    @Test
    void filesThatAPatternDoesNotFitAreNamedAndABadPatternIsRefused() {
        List<Path> study = List.of(study("a/run1.edf", "a/pilot.edf"));
        List<Subject> subjects = inputs("group", "{subject}/run*").subjects(study);
        assertThat(grouping(subjects)).isEqualTo("a[]");
        assertThat(guesses(subjects)).contains("1 file", "pilot.edf");
        refused(() -> inputs("group", "{subject}/*.bdf").subjects(study), "fits no file", "pilot.edf");
        refused(() -> inputs("group", "{subjet}/*").subjects(study), "Did you mean 'subject'");
        for (String pattern : Arrays.asList("{subject/*", "subject}/*", "", "a", "*a".repeat(30))) {
            refused(() -> inputs("group", pattern).subjects(study), "--group", "{subject}/{session}/*");
        }
    }
}
