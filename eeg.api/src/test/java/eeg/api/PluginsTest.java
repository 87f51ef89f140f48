package eeg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.stage.FeatureMap;
import eeg.math.Matrix;
import eeg.testing.Javac;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Loads jars that the test compiles, with this library on the class path and in a module layer. */
class PluginsTest {
    private static final String MODULE =
            "module %s { requires eeg.api; %s provides eeg.api.stage.FeatureMap with %1$s.Probe; }";
    private static final String LIBRARY = "package lib; public class Lib { public static int answer() { return 42; } }";

    enum Host {
        CLASS_PATH,
        MODULE_PATH
    }

    @TempDir
    Path temp;

    @ParameterizedTest
    @EnumSource
    void addsModularAndPlainJarsToTheRegistry(Host host) throws Throwable {
        plugin("modular", "one", "", "");
        plugin("plain", "two", "", null);
        Files.writeString(folder().resolve("._plain.jar"), "not a jar");
        Files.writeString(folder().resolve("notes.txt"), "not a jar");

        Object registry = load(host, folder());

        assertThat(moduleOf(registry, "one")).isEqualTo(host == Host.MODULE_PATH ? "modular" : null);
        assertThat(moduleOf(registry, "two")).isNull();
    }

    @Test
    void pluginStagesRunAndTheStandardRegistryStaysAsItWas() throws IOException {
        Registry registry = Plugins.load(plugin("plain", "two", "", null));
        Trial trial = Trial.of(Layout.eeg(List.of("Cz"), 100), 0, Matrix.of(new double[][] {{1, 5}}));

        assertThat(((FeatureMap.Fixed) registry.parse("two")).apply(trial)).containsExactly(4);
        assertThatThrownBy(() -> Registry.standard().stage("two")).hasMessageContaining("--plugins");
    }

    @ParameterizedTest
    @EnumSource
    void findsLibrariesBesideThePluginAndNamesTheJarThatLacksOne(Host host) throws Throwable {
        Path library = Jars.build(folder().resolve("lib-1.0.jar"), Map.of("lib/Lib.java", LIBRARY), Map.of());
        String use = "static { lib.Lib.answer(); }";
        Path modular = plugin("modular", "one", use, "requires lib;", library);
        Path plain = plugin("plain", "two", use, null, library);
        assertThat(moduleOf(load(host, folder()), "two")).isNotEqualTo("modular");

        refused(host, modular, "modular.jar", "lib", "beside");
        refused(host, plain, "plain.jar", "lib.Lib", "beside");
    }

    @ParameterizedTest
    @EnumSource
    void namesBothJarsOfADuplicateId(Host host) throws IOException {
        plugin("first", "same", "", "");
        plugin("second", "same", "", null);
        refused(host, folder(), "'same'", "first.jar", "second.jar");
    }

    @ParameterizedTest
    @EnumSource
    void refusesTwoVersionsOfOnePlugin(Host host) throws IOException {
        Files.copy(plugin("modular", "one", "", ""), folder().resolve("modular-2.jar"));
        refused(host, folder(), "modular.jar", "modular-2.jar", "Remove one");
    }

    @ParameterizedTest
    @EnumSource
    void namesTheJarOfAProviderThatThrows(Host host) throws IOException {
        String thrower = "{ if (true) throw new IllegalStateException(\"no licence\"); }";
        refused(host, plugin("a", "one", thrower, ""), "a.jar", "a.Probe", "no licence");
        refused(host, plugin("b", "one", "static " + thrower, null), "b.jar", "b.Probe", "no licence");
        refused(host, plugin("c", "Not An Id", "", null), "c.jar", "lower-case");
        String nameless = "public String id() { throw new IllegalStateException(\"no name\"); }";
        refused(host, plugin("d", "one", nameless, null), "d.jar", "no name");
    }

    @Test
    void passesOverWhatABuildLeavesBesideThePlugin() throws IOException {
        Path plugin = plugin("plain", "two", "", null);
        for (String name : List.of("plain-sources.jar", "plain-tests.jar", "original-plain.jar")) {
            Files.copy(plugin, folder().resolve(name));
        }
        assertThat(Plugins.load(folder()).stage("two").id()).isEqualTo("two");
    }

    @Test
    void namesALibraryThatIsMissedOnlyAtWork() throws IOException {
        Path library = Jars.build(temp.resolve("lib-1.0.jar"), Map.of("lib/Lib.java", LIBRARY), Map.of());
        Map<String, String> resources = new HashMap<>(service("a.Probe"));
        resources.put("META-INF/maven/g/a/pom.xml", """
                <dependency><groupId>eeg</groupId><artifactId>eeg.api</artifactId></dependency>
                <dependency><groupId>x</groupId><artifactId>answers</artifactId></dependency>
                <dependency><groupId>y</groupId><artifactId>junit</artifactId><scope>test</scope></dependency>""");
        String source = source("a", "one", "").replace("trial.variances()", "new double[] {lib.Lib.answer()}");
        Registry registry =
                Plugins.load(Jars.build(folder().resolve("a.jar"), Map.of("a/Probe.java", source), resources, library));

        assertThatThrownBy(
                        () -> Extraction.parse("epoch(0,1) | one", registry).features(Toys.data(Toys.run("run", 4, 1))))
                .hasMessageContainingAll("a.jar", "needs the class lib.Lib", "built with answers.")
                .hasMessageNotContaining("Tell its author");
    }

    @Test
    void tellsAProgramInOneJarToMergeItsServiceLists() throws Exception {
        Path classes = Files.createDirectory(temp.resolve("merged"));
        for (Path part : Jars.LIBRARY.subList(0, 2)) {
            try (FileSystem zip = Files.isDirectory(part) ? null : FileSystems.newFileSystem(part)) {
                Path root = zip == null ? part : zip.getPath("/");
                try (Stream<Path> files = Files.walk(root.resolve("eeg"))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        Path copy = classes.resolve(root.relativize(file).toString());
                        Files.createDirectories(copy.getParent());
                        Files.copy(file, copy);
                    }
                }
            }
        }
        Path jar = temp.resolve("all.jar");
        Javac.run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Method parse = loader.loadClass(Pipeline.class.getName()).getMethod("parse", String.class);
            assertThatThrownBy(() -> parse.invoke(null, "csp"))
                    .cause()
                    .hasMessageContainingAll("all.jar", "ServicesResourceTransformer");
        }
        assertThatThrownBy(() -> Pipeline.parse("csp")).hasMessageNotContaining("one jar");
    }

    @Test
    void namesWhatIsNoJarOrNotThere() throws IOException {
        Files.writeString(folder().resolve("broken.jar"), "<html>Not found</html>");
        refused(Host.CLASS_PATH, folder(), "broken.jar", "no readable jar");
        refused(Host.CLASS_PATH, temp.resolve("absent"), "absent", "no such folder");
    }

    @Test
    void namesAProviderThatWouldSilentlyBeMissing() throws IOException {
        Path typo =
                Jars.build(temp.resolve("typo.jar"), Map.of("a/Probe.java", source("a", "one", "")), service("a.Prob"));
        refused(Host.MODULE_PATH, typo, "typo.jar", "a.Prob", "no such class");

        Map<String, String> sources = new HashMap<>(Map.of("a/Probe.java", source("a", "one", "")));
        sources.put("module-info.java", String.format(MODULE, "a", ""));
        refused(
                Host.CLASS_PATH,
                Jars.build(temp.resolve("a.jar"), sources, Map.of()),
                "a.jar",
                "missing from its META-INF");

        sources.put("module-info.java", "module a { requires eeg.api; }");
        refused(
                Host.MODULE_PATH,
                Jars.build(temp.resolve("b.jar"), sources, service("a.Probe")),
                "b.jar",
                "missing from its module-info");
    }

    private void refused(Host host, Path place, String... words) {
        assertThatThrownBy(() -> load(host, place))
                .hasMessageContainingAll(words)
                .satisfies(e -> assertThat(e.getClass().getName()).isEqualTo(InputException.class.getName()));
    }

    private Path folder() throws IOException {
        return Files.createDirectories(temp.resolve("my plugins"));
    }

    /** A jar with one feature map; a modular one unless {@code requires} is null. */
    private Path plugin(String name, String id, String members, String requires, Path... libraries) throws IOException {
        Map<String, String> sources = new HashMap<>(Map.of(name + "/Probe.java", source(name, id, members)));
        if (requires != null) {
            sources.put("module-info.java", String.format(MODULE, name, requires));
        }
        return Jars.build(folder().resolve(name + ".jar"), sources, service(name + ".Probe"), libraries);
    }

    private static Map<String, String> service(String provider) {
        return Map.of("META-INF/services/eeg.api.stage.FeatureMap", "# a comment\n" + provider + "\n");
    }

    private static String source(String name, String id, String members) {
        return """
                package %s;
                import eeg.api.stage.*;
                public class Probe implements FeatureMap.Fixed {
                    private static final Descriptor METHOD = Descriptor.of("%s", "A test", settings -> new Probe());
                    public Settings settings() { return METHOD.defaults(); }
                    public double[] apply(eeg.api.data.Trial trial) { return trial.variances(); }
                    %s
                }
                """.formatted(name, id, members);
    }

    /** Tests run on the class path, so for the module path this library is loaded again, in a layer. */
    private static Object load(Host host, Path place) throws Throwable {
        if (host == Host.CLASS_PATH) {
            return Plugins.load(place);
        }
        ModuleLayer boot = ModuleLayer.boot();
        Configuration modules = boot.configuration()
                .resolve(ModuleFinder.of(Jars.LIBRARY.toArray(Path[]::new)), ModuleFinder.of(), Set.of("eeg.api"));
        ClassLoader loader = boot.defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
                .findLoader("eeg.api");
        try {
            return loader.loadClass(Plugins.class.getName())
                    .getMethod("load", Path[].class)
                    .invoke(null, (Object) new Path[] {place});
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static String moduleOf(Object registry, String id) throws ReflectiveOperationException {
        return registry.getClass()
                .getMethod("stage", String.class)
                .invoke(registry, id)
                .getClass()
                .getModule()
                .getName();
    }
}
