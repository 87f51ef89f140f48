package eeg.checks.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import eeg.checks.Modules;
import eeg.checks.Rule;
import eeg.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exercise 1: three guards, of which each lets through what the next one stops. */
class BreakABoundaryTest {
    @TempDir
    Path temp;

    private Path compile(String modulePath, String requires) throws IOException {
        return Javac.compile(
                temp,
                Map.of(
                        "module-info.java",
                        "module eeg.spatial { " + requires + " }",
                        "eeg/spatial/Nosy.java",
                        "package eeg.spatial; class Nosy { eeg.classify.Lda lda; }"),
                "-cp",
                temp.toString(),
                "-p",
                modulePath);
    }

    @Test
    void withoutTheDependencyMavenDoesNotOfferTheJar() throws IOException {
        assertThat(Files.readString(Path.of(System.getProperty("eeg.root"), "eeg.spatial", "pom.xml")))
                .doesNotContain("eeg.classify");
        assertThatThrownBy(() -> compile(Modules.pathWithout("eeg.classify"), ""))
                .hasMessageContaining("eeg.classify does not exist");
    }

    @Test
    void withTheJarTheModuleSystemStillRefuses() {
        assertThatThrownBy(() -> compile(Modules.pathWithout("eeg.spatial"), ""))
                .hasMessageContaining("eeg.classify is not visible");
    }

    @Test
    void withRequiresOnlyTheRuleIsLeft() throws IOException {
        Path classes = compile(Modules.pathWithout("eeg.spatial"), "requires eeg.classify;");

        assertThatThrownBy(() -> Rule.PROVIDERS_ARE_INDEPENDENT.check(new ClassFileImporter().importPath(classes)))
                .hasMessageContainingAll("Nosy", "PROVIDERS_ARE_INDEPENDENT");
    }
}
