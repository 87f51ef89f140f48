package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.bench.study.Study;
import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
    private static final String OWN = """
            title: Mine
            cv: 1x3
            vary rate: 0, 0.002
            vary pairs: 1, 2
            contaminate: pops(rate=$rate)
            let front: bandpass(8,30) |
                epoch(0.5,2.5)
            method Plain: $front | csp(pairs=$pairs) | logvar | lda
            method Power: $front | logvar | lda
            published Plain @ pairs=2: 71.5, -
            """;

    @TempDir
    static Path setIva;

    @TempDir
    Path folder;

    @BeforeAll
    static void simulate() throws IOException {
        CompetitionFiles.setIva(setIva, "aa");
        CompetitionFiles.setIva(setIva, "al");
    }

    private Call own(String text, Object... more) throws IOException {
        return eeg(
                "study",
                Files.writeString(folder.resolve("mine.study"), text),
                "--data",
                setIva,
                "--classes",
                "1,2",
                List.of(more));
    }

    @Test
    void everyBundledStudyIsListedAndRunsOnDataThatIsNotItsOwn() {
        for (String name : Study.BUNDLED) {
            assertThat(eeg("study", "list").out()).contains(name);
            List<String> less = switch (name) {
                case "dsp-l1-set-iv", "l1-svd-csp" -> List.of("--set", "rate=0.05");
                case "lr-lds" -> List.of("--set", "order=4", "--method", "LDS", "--method", "CSP");
                case "sp-csp-l1" -> List.of("--set", "gamma=0.3");
                default -> List.of();
            };
            Call call = eeg("study", name, "--data", setIva.resolve("data_set_IVa_aa.mat"), "--cv", "2", less);
            assertThat(call.exit()).as(call.err()).isZero();
            assertThat(call.err()).as(name).doesNotContain("left out");
            assertThat(call.out()).contains("classes 1,2", "THE PROTOCOL DIFFERS: cv 1x2");
            assertThat(call.out().contains("THE DATA DIFFERS: the paper used"))
                    .as(name)
                    .isEqualTo(name.startsWith("dsp"));
        }
    }

    @Test
    void theLayoutOfSetIvaGetsItsPublishedSubjects() {
        Call call = eeg("study", "l1-svd-csp", "--data", setIva, "--set", "rate=0.01", "--method", "CSP");
        assertThat(call.out())
                .contains("THE SUBJECTS DIFFER: the paper has 5", "cv split stands in for halves")
                .containsPattern("CSP, al +(8|9|10)[0-9]\\.[0-9]\n +published +90.0");
    }

    @Test
    void theLayoutOfSet2aIsTestedOnItsSecondDayWithFourClasses() throws IOException {
        CompetitionFiles.set2a(folder, "A01");
        Call call = eeg("study", "lr-lds", "--data", folder, "--set", "order=4", "--json");
        assertThat(call.numbers("trials")).hasSize(2 * 7).containsOnly(32.0);
        assertThat(call.numbers("accuracy").get(0))
                .isGreaterThan(call.numbers("chance").get(0));
        assertThat(call.out()).contains("772=tongue; cv split").doesNotContain("DATA DIFFERS");
    }

    @Test
    void setIvFindsItsLabelsAndTimesEachMethodAlone() {
        Call call = eeg(
                "study",
                "dsp-l1-set-iv",
                "--data",
                Shared.path("data/bcic/ii-iv"),
                "--cv",
                "split",
                "--set",
                "rate=0",
                "--set",
                "filters=4",
                "--method",
                "DSP",
                "--method",
                "DSP-L1",
                "--json");
        assertThat(call.out()).contains("labels_data_set_iv.txt").doesNotContain("DATA DIFFERS");
        assertThat(call.numbers("accuracy")).allMatch(accuracy -> accuracy > 0.7);
        assertThat(call.numbers("fitSeconds")).hasSize(2).allMatch(seconds -> seconds > 0);
    }

    @Test
    void physioNetTakesTheStudysTaskAlsoUnderTheFilesOwnLabels() {
        List<Object> study = List.of(
                "study",
                "dsp-l1-physionet",
                "--data",
                Shared.path("data/eegmmidb/S001"),
                "--method",
                "DSP",
                "--cv",
                "3",
                "--json");
        Call plain = eeg(study);
        assertThat(plain.numbers("trials")).containsOnly(45.0);
        assertThat(plain.numbers("published")).containsExactly(0.7234, 0.6935, 0.6774, 0.6685);
        assertThat(eeg(study, "--classes", "T1,T2").numbers("accuracy")).isEqualTo(plain.numbers("accuracy"));
    }

    @Test
    void aCellOfAStudyIsThatEvaluation() throws IOException {
        Call study = own("\uFEFF" + OWN.replace("\n", "\r\n"), "--json");
        Call evaluation = eeg(
                "evaluate",
                setIva,
                "--classes",
                "1,2",
                "--cv",
                "1x3",
                "--contaminate",
                "pops(rate=0.002)",
                "--pipeline",
                "bandpass(8,30) | epoch(0.5,2.5) | csp(pairs=2) | logvar | lda",
                "--json");
        assertThat(study.numbers("accuracy").subList(18, 21)).isEqualTo(evaluation.numbers("accuracy"));
        assertThat(study.numbers("published")).containsExactly(0.715);
    }

    @Test
    void shardsShareAStudyEvenly() throws IOException {
        Path out = folder.resolve("out");
        for (int index = 1; index <= 4; index++) {
            assertThat(own(OWN, "--json", "--out", out, "--shard", index + "/4").numbers("computed"))
                    .containsExactly(3.0);
        }
        Call last = own(OWN, "--json", "--out", out);
        assertThat(last.err()).contains("took 12 of 12 units");
        assertThat(last.out()).isEqualTo(own(OWN, "--json").out());
    }

    @Test
    void whatDoesNotFitTheDataIsLeftOutWithANote() throws IOException {
        Call call =
                own(OWN + "method High: bandpass(60,90) | epoch(0,1) | logvar | lda\n[Here]\n[Days]\ncv: sessions\n");
        assertThat(call.err()).contains("High: left out", "Days: left out");
        assertThat(call.out()).contains("Plain").doesNotContain("High");
        assertThat(own(OWN + "method High: bandpass(60,90) | epoch(0,1) | logvar | lda or $front | logvar | lda")
                        .err())
                .contains("High: 'bandpass(8,30)", "stands in");
        own("method High: bandpass(60,90) | epoch(0,1) | logvar | lda").refused("50 Hz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            metod X: lda;                          Did you mean 'method'?
            just words;                            no statement
            cv: 2x5;                               given twice
            method X: $fron | logvar | lda;        no variable $fron
            method X: $front | cps | logvar | lda; Did you mean 'csp'?
            vary c: 1, 2;                          can vary two things
            focus: Plane;                          Did you mean 'Plain'?
            published Power: 1, 2, 3;              3 figures for 4 settings
            published Power: 101;                  no percentage
            contaminate-in: test;                  train or all
            method: lda;                           method NAME
            """)
    void aFaultInAStudyIsReportedAtItsLine(String line, String message) throws IOException {
        own(OWN + line).refused("mine.study, line 11", message);
    }

    @Test
    void aWrongCallSaysWhatIsMissing() throws IOException {
        eeg("study", "robustnes", "--data", setIva).refused("Did you mean 'robustness'?");
        eeg("study", "lr-lds").refused("--data", "set 2a");
        own(OWN, "--set", "rat=1").refused("Did you mean 'rate'?");
        own(OWN, "--set", "front=$front").refused("defined by itself");
        own("title: Empty").refused("has no method");
    }
}
