package eeg.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trials that do not fit in the heap give the same results as those that do. benchmarks/long has the full size. */
class SmallHeapTest {
    private static List<String> expected;

    @TempDir
    Path temp;

    @BeforeAll
    static void workInTheTestsOwnHeap() {
        expected = LongRecording.results();
        assertThat(expected).contains("accuracy 1.0");
    }

    @Test
    void evaluatesTrialsThatAreLargerThanTheHeapAndLeavesNoFile() throws Exception {
        Path scratch = Files.createDirectory(temp.resolve("scratch"));

        assertThat(run("32m", scratch)).containsSequence(expected);
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void keepsTheTrialsInTheHeapWhereThereIsNoTemporaryFolder() throws Exception {
        assertThat(run("200m", temp.resolve("missing"))).containsSequence(expected);
    }

    private List<String> run(String heap, Path scratch) throws IOException, InterruptedException, URISyntaxException {
        Path tests = Path.of(LongRecording.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        JavaRun java = JavaRun.in(
                temp,
                2,
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                tests + File.pathSeparator + Modules.CLASS_PATH,
                LongRecording.class.getName());
        return java.output().lines().toList();
    }
}
