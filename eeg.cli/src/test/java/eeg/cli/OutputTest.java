package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --out} and {@code --shard} leave behind. */
class OutputTest {
    private static final String SMALL = "channels(C3,Cz,C4) | bandpass(8,30) | epoch(0.5,3.5) | ";
    private static final List<String> RESULTS = List.of(
            "results.json",
            "summary.csv",
            "subjects.csv",
            "comparisons.csv",
            "mcnemar.csv",
            "confusion.csv",
            "decisions.csv");

    @TempDir
    Path folder;

    private static Call evaluate(String classes, Object... more) {
        List<Path> runs = Stream.of("S001", "S002", "S003")
                .map(s -> Shared.path("data/eegmmidb/" + s + "/" + s + "R04.edf"))
                .toList();
        return eeg(
                "evaluate",
                runs,
                "--classes",
                classes,
                "--cv",
                "2x3",
                "--pipeline",
                SMALL + "csp(pairs=1) | logvar | lda",
                "--pipeline",
                SMALL + "logvar | lda",
                List.of(more));
    }

    @Test
    void shardsGiveTheFilesOfAPlainRun() throws IOException {
        Call plain = evaluate("T1,T2", "--json", "--out", folder.resolve("plain"));
        for (int index = 0; index < 3; index++) {
            assertThat(evaluate("T1,T2", "--json", "--out", folder.resolve("shards"), "--shard", index + "/3")
                            .numbers("computed"))
                    .containsExactly(2.0);
        }
        assertThat(folder.resolve("shards/report.html")).doesNotExist();
        assertThat(evaluate("T1,T2", "--out", folder.resolve("shards")).err()).contains("took 6 of 6 units");
        for (String name : RESULTS) {
            assertThat(folder.resolve("shards").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("plain").resolve(name));
        }
        assertThat(plain.out())
                .isEqualTo(evaluate("T1,T2", "--json").out())
                .isEqualTo(Files.readString(folder.resolve("plain/results.json")));
        assertThat(Files.readString(folder.resolve("plain/run.json")))
                .contains("S002R04.edf", "order=4", "\"seed\" : 0")
                .containsPattern("[0-9a-f]{64}");
    }

    @Test
    void theEyeCheckLeavesTheResultsAlone() {
        Function<Call, String> results =
                call -> call.out().substring(0, call.out().indexOf("\"eyeCheck\""));
        Call with = evaluate("T1,T2", "--json");
        Call without = evaluate("T1,T2", "--json", "--no-eye-check");
        assertThat(results.apply(with)).isEqualTo(results.apply(without));
        assertThat(with.numbers("eyeAccuracy")).hasSize(2);
        assertThat(without.numbers("eyeAccuracy")).isEmpty();
    }

    @Test
    void namesStayText() throws IOException {
        assertThat(evaluate("T1=</script><script>{{data}},T2==1+1", "--out", folder)
                        .exit())
                .isZero();
        String page = Files.readString(folder.resolve("report.html"));
        assertThat(page.split("<script", -1)).hasSize(4);
        assertThat(page)
                .contains("&lt;/script&gt;&lt;script&gt;{{data}}", "Copyright 2010-2023 Mike Bostock")
                .doesNotContainPattern("(src|href)=\"http");
        assertThat(Files.readString(folder.resolve("confusion.csv")))
                .contains(",'=1+1,'=1+1,")
                .doesNotContain(",=");
    }

    @Test
    void aWrongFolderOrShardIsRefused() throws IOException {
        evaluate("T1,T2", "--shard", "1/2").refused("--out");
        evaluate("T1,T2", "--shard", "3/2", "--out", folder).refused("no shard 3 of 2");
        evaluate("T1,T2", "--shard", "half", "--out", folder).refused("2/8");
        evaluate("T1,T2", "--out", Files.createFile(folder.resolve("file"))).refused("no folder");
        eeg("evaluate", folder, "--out", folder.resolve("results")).refused("lies in the input folder");
        evaluate("T1,T2", "--permutations", "-1").refused("permutations");
    }

    @Test
    void theDemoShowsWhatRobustnessIsFor() {
        Call demo = eeg("demo", "--out", folder);
        assertThat(demo.out())
                .contains("simulated", "CSP-L1 - CSP")
                .containsPattern("CSP-L1 - CSP .* \\+[2-4][0-9]\\.[0-9]\n");
        assertThat(folder.resolve("report.html")).content().contains("\"patterns\":[[");
    }
}
