package eeg.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import eeg.testing.Javac;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The code keeps every rule, and every rule fails on a violation planted for it. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .importUrls(Modules.locations().stream().map(ArchitectureTest::url).toList());

    @TempDir
    Path temp;

    private static URL url(Path location) {
        String uri = Files.isDirectory(location) ? location.toUri().toString() : "jar:" + location.toUri() + "!/";
        return assertDoesNotThrow(() -> URI.create(uri).toURL());
    }

    @Test
    void seesEveryModule() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(System.getProperty("eeg.root")))) {
            List<String> modules = folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith("eeg.")
                            && Files.exists(Path.of(System.getProperty("eeg.root"), name, "pom.xml")))
                    .toList();
            assertThat(Modules.all())
                    .extracting(module -> module.descriptor().name())
                    .containsExactlyInAnyOrderElementsOf(modules);
            assertThat(modules).allMatch(CODE::containPackage);
        }
    }

    @ParameterizedTest
    @EnumSource
    void codeKeeps(Rule rule) {
        rule.check(CODE);
    }

    /** Each entry is a package and the body of a class {@code Planted} in it. */
    private static List<List<Entry<String, String>>> violations(Rule rule) {
        return switch (rule) {
            case LAYERS ->
                List.of(
                        uses("eeg.math", "eeg.api"),
                        uses("eeg.api", "eeg.io"),
                        uses("eeg.io", "eeg.bench"),
                        uses("eeg.bench", "eeg.cli"));
            case ENGINE_ROOMS ->
                List.of(
                        uses("eeg.api.fit", "eeg.api"),
                        uses("eeg.api.cut", "eeg.api.fit"),
                        uses("eeg.api.data", "eeg.api.stage"));
            case PROVIDERS_ARE_INDEPENDENT ->
                List.of(uses("eeg.spatial", "eeg.classify"), uses("eeg.io.edf", "eeg.preprocess"));
            case SOLVERS_KNOW_NO_METHOD ->
                List.of(
                        uses("eeg.spatial.l1", "eeg.spatial"),
                        uses("eeg.spatial.scatter", "eeg.spatial.l1"),
                        uses("eeg.spatial.covariance", "eeg.api"));
            case BENCH_KNOWS_NO_PROVIDER -> List.of(uses("eeg.bench", "eeg.spatial"), uses("eeg.bench", "eeg.io"));
            case BENCH_ROOMS ->
                List.of(
                        uses("eeg.bench.run", "eeg.bench"),
                        uses("eeg.bench.stats", "eeg.bench.folds"),
                        uses("eeg.bench.stats", "eeg.bench.simulate"),
                        uses("eeg.bench", "eeg.bench.report"),
                        List.of(Map.entry("eeg.bench.attic", "")));
            case CLI_ROOMS ->
                List.of(
                        uses("eeg.cli.print", "eeg.cli.command"),
                        uses("eeg.cli.option", "eeg.cli.print"),
                        uses("eeg.cli.command", "eeg.cli"));
            case CLI_KNOWS_NO_METHOD ->
                List.of(
                        uses("eeg.cli", "eeg.classify"),
                        List.of(
                                Map.entry("eeg.cli", "eeg.io.Planted.Edf reader;"),
                                Map.entry("eeg.io", "public interface Edf extends eeg.api.read.RecordingReader {}")));
            case LIBRARIES_STAY_BEHIND_THEIR_MODULE ->
                List.of(uses("eeg.spatial", "org.ojalgo"), uses("eeg.api", "picocli"));
            case NO_PACKAGE_CYCLES ->
                List.of(List.of(
                        Map.entry("eeg.io.a", "eeg.io.b.Planted other;"),
                        Map.entry("eeg.io.b", "eeg.io.a.Planted other;")));
            case LIBRARY_IS_SILENT ->
                List.of(runs("System.out.println();"), runs("new Error().printStackTrace();"), runs("System.exit(1);"));
            case NO_JAVA_SERIALIZATION -> List.of(runs("new java.io.ObjectInputStream(null).readObject();"));
        };
    }

    private static List<Entry<String, String>> uses(String user, String used) {
        return List.of(Map.entry(user, used + ".Planted other;"), Map.entry(used, ""));
    }

    private static List<Entry<String, String>> runs(String statement) {
        return List.of(Map.entry("eeg.io", "void run() throws Exception { " + statement + " }"));
    }

    @ParameterizedTest
    @EnumSource
    void failsOnPlantedViolationOf(Rule rule) throws IOException {
        for (List<Entry<String, String>> violation : violations(rule)) {
            Map<String, String> sources = new HashMap<>();
            violation.forEach(type -> sources.put(
                    type.getKey() + "/Planted.java",
                    "package %s; public class Planted { %s }".formatted(type.getKey(), type.getValue())));
            Path classes =
                    Javac.compile(Files.createTempDirectory(temp, "planted"), sources, "-cp", Modules.CLASS_PATH);
            JavaClasses planted = new ClassFileImporter().importPath(classes);

            assertThatThrownBy(() -> rule.check(planted), "%s", violation)
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("Planted")
                    .hasMessageContaining(rule.name());
        }
    }

    @Test
    void modulePathAndClassPathSeeTheSameProviders() throws IOException {
        for (ModuleReference module : Modules.all()) {
            declaresProvidersTwice(module);
        }
    }

    @Test
    void failsOnAProviderDeclaredOnlyOnce() throws IOException {
        Path classes = Javac.compile(
                temp,
                Map.of(
                        "module-info.java", "module planted { provides Runnable with planted.Job; }",
                        "planted/Job.java", "package planted; public class Job extends Thread {}"));
        ModuleReference module = ModuleFinder.of(classes).find("planted").orElseThrow();

        assertThatThrownBy(() -> declaresProvidersTwice(module)).hasMessageContaining("planted.Job");
    }

    private static void declaresProvidersTwice(ModuleReference module) throws IOException {
        String folder = "META-INF/services/";
        Set<String> provided = new TreeSet<>();
        module.descriptor()
                .provides()
                .forEach(p -> p.providers().forEach(name -> provided.add(p.service() + " " + name)));
        Set<String> listed = new TreeSet<>();
        try (ModuleReader reader = module.open()) {
            for (String file : reader.list()
                    .filter(name -> name.startsWith(folder) && !name.equals(folder))
                    .toList()) {
                StandardCharsets.UTF_8
                        .decode(reader.read(file).orElseThrow())
                        .toString()
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(name -> listed.add(file.substring(folder.length()) + " " + name));
            }
        }
        assertThat(listed)
                .as("META-INF/services of %s", module.descriptor().name())
                .containsExactlyInAnyOrderElementsOf(provided);
    }
}
