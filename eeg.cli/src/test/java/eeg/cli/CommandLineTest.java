package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String CSP = "bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=3) | logvar | lda";

    private static Path run() {
        return Shared.path("data/eegmmidb/S001/S001R04.edf");
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        assertThat(eeg("--help").out()).contains("Examples:");
        for (String command : Main.commandLine(new Main()).getSubcommands().keySet()) {
            Call help = eeg(command, "--help");
            assertThat(help.exit()).isZero();
            assertThat(help.out()).contains("Examples:", "eeg " + command);
        }
    }

    @Test
    void infoDescribesARealFile() {
        assertThat(eeg("info", run()).out())
                .contains("64 channels at 160 Hz, 20000 samples (125.0 s)")
                .containsPattern("T1 +8");
        Call json = eeg("info", run(), "--json");
        assertThat(json.numbers("samplingRate")).containsExactly(160.0);
        assertThat(json.numbers("std")).hasSize(64).allMatch(std -> std > 10);
        assertThat(json.numbers("onset")).hasSize(30);
    }

    @Test
    void methodsAreListedAndExplained() {
        assertThat(eeg("methods").out()).contains("spatial-filter", "bandpass", "union", "pops", "edf");
        assertThat(eeg("methods", "csp").out()).contains("csp(pairs=3", "auto tries", "--preset csp");
        assertThat(eeg("methods", "lda", "--json").out()).contains("\"kind\" : \"classifier\"", "\"shrinkage\"");
        eeg("methods", "cps").refused("Did you mean 'csp'?");
    }

    @Test
    void pipelinesAndPresetsKeepTheirOrder() {
        String plain = "epoch(0,1) | logvar | lda";
        Call call = eeg(
                "evaluate",
                run(),
                "--classes",
                "T1,T2",
                "--cv",
                "3",
                "--pipeline",
                plain,
                "--preset",
                "csp",
                "--pipeline",
                CSP);
        assertThat(call.out())
                .containsSubsequence(plain, "csp: ", "bandpass(8,30) | epoch(0.5,3.5) | csp | logvar | lda");
    }

    @Test
    void aWrongCallGetsOneLine() {
        eeg("evalute").refused("Did you mean 'evaluate'?");
        eeg("evaluate", "x.edf", "--pipelin", "x").refused("Did you mean '--pipeline'?");
        eeg("evaluate").refused("INPUT");
        eeg("demo", "--threads", "0").refused("threads");
        eeg("evaluate", "x.edf", "--contaminate-in", "train").refused("--contaminate pops");
    }

    @Test
    void aBadFileIsNamed(@TempDir Path folder) throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.edf"));
        Path cut = Files.write(folder.resolve("cut.edf"), Arrays.copyOf(Files.readAllBytes(run()), 3000));
        Path prose = Files.writeString(folder.resolve("prose.edf"), "Not a recording at all. ".repeat(40));
        for (Path file : List.of(folder.resolve("missing.edf"), empty, cut, prose)) {
            eeg("info", file).refused(file.getFileName().toString());
            eeg("evaluate", file, "--classes", "T1,T2")
                    .refused(file.getFileName().toString());
        }
    }

    @Test
    void aRequestThatDoesNotFitTheDataSaysWhy() {
        BiFunction<String, String, Call> evaluate =
                (classes, pipeline) -> eeg("evaluate", run(), "--classes", classes, "--pipeline", pipeline);
        eeg("evaluate", run()).refused("--classes", "T0 (15), T1 (8), T2 (7)");
        evaluate.apply("T1,T22", CSP).refused("Did you mean 'T2'?");
        evaluate.apply("T1,T2", "channels(C3,Czz) | " + CSP).refused("S001R04.edf", "Did you mean 'Cz'?");
        evaluate.apply("T1,T2", CSP.replace("8,30", "8,90")).refused("S001R04.edf", "80 Hz");
        eeg("evaluate", run(), "--classes", "T1,T2", "--cv", "2x10").refused("too few for 10 folds");
        eeg("evaluate", run(), "--classes", "T1,T2", "--test", run()).refused("for training and for the test");
    }

    @Test
    void aLabelCannotControlTheTerminal() {
        Call call = eeg("evaluate", run(), "--classes", "T1=\033[2Jleft,T2=right", "--pipeline", CSP, "--cv", "3");
        assertThat(call.out()).contains("[2Jleft").doesNotContain("\033");
    }
}
