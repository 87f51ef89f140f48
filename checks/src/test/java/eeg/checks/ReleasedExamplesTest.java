package eeg.checks;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Layout;
import eeg.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The example projects of each release still compile and run. They stand for our users' code, so the copies under
 * src/test/resources/released are never edited.
 */
class ReleasedExamplesTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("C3", "Cz", "C4", "Pz"), 128);

    @TempDir
    Path temp;

    static List<Path> releases() throws IOException {
        try (Stream<Path> releases =
                Files.list(Path.of(System.getProperty("eeg.root"), "checks/src/test/resources/released"))) {
            return releases.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theApplicationRunsAsAModule(Path release) throws IOException, InterruptedException {
        Path classes = compile(release.resolve("application/src/main/java"), "-p", Modules.CLASS_PATH);
        JavaRun java = JavaRun.in(
                temp,
                5,
                "--module-path=" + classes + File.pathSeparator + Modules.CLASS_PATH,
                "--module=com.example.application/com.example.application.Main");
        assertThat(java.output()).containsPattern("(3\\d|40) of 40 new trials right");
        assertThat(java.exit()).isZero();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void thePluginIsFoundAndLearns(Path release) throws IOException {
        Path classes = compile(release.resolve("plugin/src/main/java"), "-p", Modules.CLASS_PATH);
        // Its tests only have to compile, since the test kit may gain clauses.
        compile(release.resolve("plugin/src/test/java"), "-cp", classes + File.pathSeparator + Modules.CLASS_PATH);

        URL[] plugin = {
            classes.toUri().toURL(),
            release.resolve("plugin/src/main/resources").toUri().toURL()
        };
        try (URLClassLoader loader = new URLClassLoader(plugin, getClass().getClassLoader())) {
            Pipeline pipeline = Pipeline.parse("principal-axes(keep=2) | hjorth | naive-bayes", Registry.of(loader));
            Random random = new Random(1);
            List<String> labels = IntStream.range(0, 20)
                    .mapToObj(i -> i % 2 == 0 ? "loud" : "quiet")
                    .toList();
            double[][][] trials =
                    labels.stream().map(label -> noise(label, random)).toArray(double[][][]::new);
            Model model = pipeline.fit(Dataset.ofTrials(LAYOUT, trials, labels));
            assertThat(labels.stream()
                            .map(label ->
                                    model.predict(LAYOUT, noise(label, random)).label()))
                    .isEqualTo(labels);
        }
    }

    private static double[][] noise(String label, Random random) {
        double[][] trial = new double[LAYOUT.size()][];
        for (int channel = 0; channel < trial.length; channel++) {
            double size = channel == 0 && label.equals("loud") ? 50 : 10;
            trial[channel] = random.doubles(128, -size, size).toArray();
        }
        return trial;
    }

    private Path compile(Path sources, String... options) throws IOException {
        Map<String, String> texts = new HashMap<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(sources.relativize(file).toString(), Files.readString(file));
            }
        }
        return Javac.compile(Files.createTempDirectory(temp, "build"), texts, options);
    }
}
