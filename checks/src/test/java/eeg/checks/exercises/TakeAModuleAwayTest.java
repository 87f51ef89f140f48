package eeg.checks.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.checks.JavaRun;
import eeg.checks.Modules;
import eeg.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exercise 2: a provider may be absent, and a required module may not. */
class TakeAModuleAwayTest {
    @TempDir
    Path temp;

    /** What {@code eeg methods} prints, on either stream. */
    private String methodsWithout(String module, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1", "-p", Modules.pathWithout(module), "-m", "eeg.cli/eeg.cli.Main", "methods"));
        command.addAll(List.of(options));
        return JavaRun.in(temp, 2, command.toArray(String[]::new)).output();
    }

    private String asJar(String module) {
        Path place = Modules.locationOf(module);
        if (Files.isDirectory(place)) {
            Javac.run("jar", "cf", temp.resolve("own.jar").toString(), "-C", place.toString(), ".");
            return temp.resolve("own.jar").toString();
        }
        return place.toString();
    }

    @Test
    void withoutAProviderThereAreFewerMethodsUntilItComesBackAsAPlugin() throws Exception {
        assertThat(methodsWithout("eeg.dynamics")).contains("csp-l1").doesNotContain("martin");
        assertThat(methodsWithout("eeg.dynamics", "--plugins", asJar("eeg.dynamics")))
                .contains("csp-l1", "martin");
    }

    @Test
    void withoutARequiredModuleNothingStarts() throws Exception {
        assertThat(methodsWithout("eeg.io", "--plugins", asJar("eeg.io")))
                .contains("Module eeg.io not found, required by eeg.cli");
    }
}
