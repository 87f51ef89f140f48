package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders whose names carry the subjects, sessions and classes, from the files to the result. */
class FolderCommandsTest {
    private static final String PIPELINE = "epoch(0,1) | logvar | lda";

    @TempDir
    Path dir;

    private final Random random = new Random(1);

    /** Four files of one second for each class. C3 is the louder channel for "push", and C4 for "pull". */
    private Path trials(String folder) throws IOException {
        for (int i = 0; i < 8; i++) {
            boolean push = i % 2 == 0;
            StringBuilder text = new StringBuilder("time (s),C3 (uV),C4 (uV)\n");
            for (int t = 0; t < 128; t++) {
                text.append(t / 128.0 + "," + random.nextGaussian(0, push ? 30 : 10) + ","
                        + random.nextGaussian(0, push ? 10 : 30) + "\n");
            }
            Path own = Files.createDirectories(dir.resolve(folder).resolve(push ? "push" : "pull"));
            Files.writeString(own.resolve(i + ".csv"), text);
        }
        return dir.resolve(folder);
    }

    @Test
    void infoListsSubjectsSessionsAndEventsAndGoesOnPastADamagedFile() throws IOException {
        trials("ann/day1");
        trials("ann/day2");
        Path last = trials("bo/day1");
        assertThat(eeg("info", dir, "--classes", "push,pull").out())
                .startsWith("2 subjects, 3 sessions, 3 runs")
                .containsPattern("ann +day2 +day2/trials +2 +128 +8.0 +pull \\(4\\), push \\(4\\)");
        assertThat(eeg("info", dir, "--classes", "push,pull", "--json").numbers("push"))
                .containsExactly(4.0, 4.0, 4.0);

        Files.writeString(last.resolve("push/2.csv"), "time (s),C3 (uV),C4 (uV)\n0,1,2\n0.5,3,4\n1,x,5\n1.5,1,1\n");
        Call damaged = eeg("info", dir, "--classes", "push,pull");
        assertThat(damaged.exit()).isEqualTo(2);
        assertThat(damaged.out()).contains("day2/trials").containsPattern("bo +\\(cannot be read\\)");
        assertThat(damaged.err()).contains("2.csv");
    }

    @Test
    void classFoldersServeTrainingTestingAndPrediction() throws IOException {
        Path first = trials("ann/day1");
        Path second = trials("ann/day2");
        Call tested =
                eeg("evaluate", first, "--test", second, "--classes", "push,pull", "--pipeline", PIPELINE, "--json");
        assertThat(tested.numbers("accuracy")).startsWith(1.0);
        assertThat(tested.out()).contains("\"ann\"");
        eeg("evaluate", dir, "--test", second, "--classes", "push,pull").refused("one side");

        Path model = dir.resolve("model.json");
        assertThat(eeg("train", first, "--classes", "push,pull", "--pipeline", PIPELINE, "--model", model)
                        .exit())
                .isZero();
        assertThat(eeg("predict", second, "--model", model).out())
                .containsPattern("push +push")
                .containsPattern("pull +pull");
        Path lone = Files.copy(second.resolve("pull/1.csv"), dir.resolve("new.csv"));
        eeg("predict", lone, "--model", model).refused("--group '{trial}'");
        assertThat(eeg("predict", lone, "--model", model, "--group", "{trial}").out())
                .containsPattern("- +pull");
    }
}
