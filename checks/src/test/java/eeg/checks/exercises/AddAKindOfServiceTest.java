package eeg.checks.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.checks.JavaRun;
import eeg.checks.Modules;
import eeg.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exercise 4, done on a copy of today's eeg.api: a service for the correction of p-values. */
class AddAKindOfServiceTest {
    private static final String SERVICE = """
            package eeg.api.evaluate;

            /** Adjusts the p-values of several comparisons for their number. This is a service. */
            public interface Correction {
                String id();

                /** A value for each given one, in the same order, from that value up to 1. */
                double[] adjust(double[] p);
            }
            """;

    private static final String USES = "uses eeg.api.evaluate.Correction;";

    private static final Map<String, String> PLUGIN = Map.of(
            "module-info.java", """
            module lab {
                requires eeg.api;
                provides eeg.api.evaluate.Correction with lab.Bonferroni, lab.Uncapped;
            }
            """,
            "lab/Bonferroni.java", """
            package lab;

            public class Bonferroni implements eeg.api.evaluate.Correction {
                public String id() { return "lab.bonferroni"; }

                public double[] adjust(double[] p) {
                    return java.util.Arrays.stream(p).map(one -> Math.min(1, one * p.length)).toArray();
                }
            }
            """,
            "lab/Uncapped.java", """
            package lab;

            /** The planted fault. */
            public class Uncapped implements eeg.api.evaluate.Correction {
                public String id() { return "lab.uncapped"; }

                public double[] adjust(double[] p) {
                    return java.util.Arrays.stream(p).map(one -> one * p.length).toArray();
                }
            }
            """,
            "lab/Contract.java", """
            package lab;

            import eeg.api.Registry;
            import eeg.api.evaluate.Correction;
            import java.util.stream.IntStream;

            /** Holds every provider that the registry finds to what the interface promises. */
            public class Contract {
                public static void main(String[] arguments) {
                    double[] p = {0.01, 0.6, 0.04};
                    for (Correction correction : Registry.standard().providers(Correction.class, Correction::id)) {
                        double[] adjusted = correction.adjust(p.clone());
                        boolean sound = adjusted.length == p.length
                                && IntStream.range(0, p.length).allMatch(i -> p[i] <= adjusted[i] && adjusted[i] <= 1);
                        System.out.println(correction.id() + (sound ? " passes" : " fails"));
                    }
                }
            }
            """);

    @TempDir
    Path temp;

    @Test
    void theRegistryFindsTheNewProvidersAsItIsAndTheContractTellsThemApart() throws Exception {
        assertThat(run("-p", path(USES), "-m", "lab/lab.Contract"))
                .contains("lab.bonferroni passes", "lab.uncapped fails");
    }

    @Test
    void withoutUsesItWorksOnTheClassPathAlone() throws Exception {
        String path = path("");
        assertThat(run("-cp", path, "lab.Contract")).contains("lab.bonferroni passes");
        assertThat(run("-p", path, "-m", "lab/lab.Contract")).contains("module eeg.api does not declare `uses`");
    }

    /** The path of the plugin and of all modules, with the service and one more line in the descriptor of eeg.api. */
    private String path(String line) throws IOException {
        Path api = Files.createDirectories(temp.resolve("api/classes"));
        copy(Modules.locationOf("eeg.api"), api);
        String descriptor =
                Files.readString(Path.of(System.getProperty("eeg.root"), "eeg.api/src/main/java/module-info.java"));
        String others = Modules.pathWithout("eeg.api");
        Javac.compile(
                temp.resolve("api"),
                Map.of(
                        "module-info.java",
                        descriptor.replaceFirst("}\\s*$", line + "}"),
                        "eeg/api/evaluate/Correction.java",
                        SERVICE),
                "-p",
                others);
        String modules = api + File.pathSeparator + others;
        Path plugin = Javac.compile(temp.resolve("plugin"), PLUGIN, "-p", modules);
        Javac.write(plugin, Map.of("META-INF/services/eeg.api.evaluate.Correction", "lab.Bonferroni\nlab.Uncapped\n"));
        return plugin + File.pathSeparator + modules;
    }

    /** Copies the classes of a jar or folder. */
    private static void copy(Path module, Path target) throws IOException {
        try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module)) {
            Path root = jar == null ? module : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = target.resolve(root.relativize(file).toString());
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }

    private String run(String... arguments) throws IOException, InterruptedException {
        return JavaRun.in(temp, 2, arguments).output();
    }
}
