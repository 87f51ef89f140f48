package eeg.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import eeg.bench.simulate.Simulation;
import eeg.cli.InProcess;
import eeg.cli.scaffold.PluginKind;
import eeg.cli.scaffold.PluginProject;
import eeg.io.Exports;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each project of {@code eeg new-plugin} compiles, passes its own test, and works in the command that it suggests. */
class NewPluginTest {
    @TempDir
    static Path data;

    @TempDir
    Path temp;

    @BeforeAll
    static void writeRecordings() throws IOException {
        Simulation simulation = Simulation.standard()
                .withChannels(List.of("C3", "Cz", "C4", "CP3", "CP4"))
                .withRuns(1)
                .withTrialsPerRun(24);
        Exports.recording(simulation.runs("S001").get(0), data.resolve("S001/run.edf"));
        Files.writeString(data.resolve("recording.log"), "EEGLOG\n100\nC3 C4\n1.5 -2\n3 4 left\n-5 6\n");
    }

    static Stream<String> kinds() {
        return PluginKind.ALL.stream().map(PluginKind::id);
    }

    @Test
    void everyServiceHasAKind() {
        assertThat(PluginKind.ALL.stream().map(kind -> kind.service().getName()))
                .containsExactlyInAnyOrderElementsOf(ModuleFinder.of(Modules.locationOf("eeg.api"))
                        .find("eeg.api")
                        .orElseThrow()
                        .descriptor()
                        .uses());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theProjectWorksAsItStands(String kind) throws Throwable {
        NewPlugin plugin = NewPlugin.write(temp.resolve("my lab"), kind);
        Path jar = plugin.jar();
        passesItsTest(plugin, jar);
        String id = plugin.project().id();
        assertThat(succeeds(List.of("methods", "--plugins", jar.toString()))).contains(id);
        if (kind.equals("data-set")) {
            fetchesFromAMirror(use(plugin, jar));
        } else {
            assertThat(succeeds(use(plugin, jar)))
                    .contains(kind.equals("reader") ? "left" : kind.equals("check") ? "S001" : id);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fold-scheme", "contamination", "trial-classifier"})
    void storedResultsAreNotReusedAfterTheJarHasChanged(String kind) throws IOException {
        NewPlugin plugin = NewPlugin.write(temp.resolve("lab"), kind);
        List<String> command = use(plugin, plugin.jar());
        command.add("--out=" + temp.resolve("results"));
        assertThat(succeeds(command)).doesNotContain("took 1 of 1");
        assertThat(succeeds(command)).contains("took 1 of 1");
        plugin.edit(source -> source.replaceFirst("@Override", "static int changed; @Override"));
        plugin.jar();
        assertThat(succeeds(command)).doesNotContain("took 1 of 1");
    }

    @Test
    void storedResultsAreNotReusedAfterAFileOfAStageHasChanged() throws IOException {
        Path weights = Files.writeString(temp.resolve("weights"), "1");
        NewPlugin plugin = NewPlugin.write(temp.resolve("lab"), "trial-classifier");
        plugin.edit(source -> source.replace(
                "implements TrialClassifier {", """
                implements TrialClassifier, eeg.api.stage.ReadsFiles {
                    public List<java.nio.file.Path> files() { return List.of(java.nio.file.Path.of("%s")); }
                """.formatted(weights.toString().replace('\\', '/'))));
        List<String> command = use(plugin, plugin.jar());
        command.add("--out=" + temp.resolve("results"));
        succeeds(command);
        assertThat(succeeds(command)).contains("took 1 of 1");
        assertThat(temp.resolve("results/run.json")).content().containsSubsequence("stageFiles", "weights");
        Files.writeString(weights, "2");
        assertThat(succeeds(command)).doesNotContain("took 1 of 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            fold-scheme; stretchOf[i] < tested; stretchOf[i] <= tested; trains on a trial that it tests
            fold-scheme; stretchOf[i] == tested; stretchOf[i] >= tested; tests a trial twice
            contamination; return spoilt; return spoilt.subList(1, 2); changed the number of trials
            metric; (double) decisions.count(c, c); Double.NaN; returned NaN
            trial-classifier; range(0, means.rows()); range(0, 1); returned 1 scores for 2 classes
            """)
    void aProviderThatBreaksItsContractStopsTheRunAndIsNamed(String kind, String sound, String broken, String message)
            throws IOException {
        NewPlugin plugin = NewPlugin.write(temp.resolve("lab"), kind);
        plugin.edit(source -> source.replace(sound, broken));
        InProcess run = InProcess.eeg(use(plugin, plugin.jar()));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.text()).contains(plugin.project().id(), "plugin.jar", message);
    }

    @ParameterizedTest
    @CsvSource({
        "my-plugin, my-plugin, myplugin",
        "2x M\u00fcller (new), x-muller-new, xmullernewplugin",
        "class, class, classplugin",
        "42, my-plugin, myplugin"
    })
    void anyFolderGivesAnIdAndAPackage(String folder, String name, String javaPackage) {
        // An ASCII locale cannot name every file.
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(folder));
        PluginProject project = new PluginProject(Path.of(folder), PluginKind.of("metric"), "1");
        assertThat(project.id()).isEqualTo(name + ".worst-recall");
        assertThat(project.source()).isEqualTo("src/main/java/com/example/" + javaPackage + "/WorstRecall.java");
    }

    @Test
    void theCommandWritesOnlyIntoAnEmptyFolder() throws IOException {
        assertThat(InProcess.eeg(List.of("new-plugin", temp.toString(), "--kind", "metrik"))
                        .text())
                .contains("Did you mean 'metric'");
        assertThat(succeeds(List.of("new-plugin", temp.toString()))).contains("line-length");
        Files.writeString(temp.resolve("pom.xml"), "mine");
        assertThat(InProcess.eeg(List.of("new-plugin", temp.toString())).text()).contains("not empty");
        assertThat(temp.resolve("pom.xml")).hasContent("mine");
    }

    private void passesItsTest(NewPlugin plugin, Path jar) throws Throwable {
        URL[] path = {jar.toUri().toURL(), plugin.tests(jar).toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            Class<?> type = loader.loadClass(plugin.test());
            Constructor<?> constructor = opened(type.getDeclaredConstructor());
            Object test = constructor.newInstance();
            for (Field folder : type.getDeclaredFields()) {
                opened(folder).set(test, temp);
            }
            List<Method> methods = Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                    .filter(method ->
                            method.isAnnotationPresent(Test.class) || method.isAnnotationPresent(TestFactory.class))
                    .toList();
            assertThat(methods).isNotEmpty();
            for (Method method : methods) {
                Object[] arguments = method.getParameterCount() == 0 ? new Object[0] : new Object[] {temp};
                if (opened(method).invoke(test, arguments) instanceof Stream<?> clauses) {
                    for (Object clause : clauses.toList()) {
                        ((DynamicTest) clause).getExecutable().execute();
                    }
                }
            }
        }
    }

    private static <T extends AccessibleObject> T opened(T member) {
        member.setAccessible(true);
        return member;
    }

    /** The suggested command on the simulated recording, with few folds and a quick pipeline where it names none. */
    private static List<String> use(NewPlugin plugin, Path jar) {
        List<String> words = new ArrayList<>();
        Pattern.compile("'([^']*)'|\\S+")
                .matcher(plugin.project().use())
                .results()
                .forEach(word -> words.add(word.group(word.group(1) == null ? 0 : 1)));
        words.replaceAll(word ->
                word.matches("S001|recording.log") ? data.resolve(word).toString() : word.replaceAll("T[12]=", ""));
        if (words.contains("evaluate")) {
            words.addAll(words.contains("--cv") ? List.of() : List.of("--cv", "1x2"));
            words.addAll(
                    words.contains("--pipeline") || words.contains("--preset")
                            ? List.of()
                            : List.of("--preset", "csp"));
        }
        words.add("--plugins=" + jar);
        return words;
    }

    private void fetchesFromAMirror(List<String> command) throws Exception {
        byte[] content = {1, 2, 3};
        byte[] sum = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(content))
                .getBytes(StandardCharsets.UTF_8);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = exchange.getRequestURI().getPath().endsWith(".sha256") ? sum : content;
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            command.add("--base-url=http://127.0.0.1:" + server.getAddress().getPort());
            command.add("--to=" + temp.resolve("fetched"));
            assertThat(succeeds(command)).contains("2 downloaded", "cite the data as");
            assertThat(temp.resolve("fetched/subject1/run2.edf")).hasBinaryContent(content);
        } finally {
            server.stop(0);
        }
    }

    private static String succeeds(List<String> command) {
        InProcess run = InProcess.eeg(command);
        assertThat(run.exit()).as(run.text()).isZero();
        return run.text();
    }
}
