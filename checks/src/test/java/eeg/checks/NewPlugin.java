package eeg.checks;

import eeg.cli.scaffold.PluginKind;
import eeg.cli.scaffold.PluginProject;
import eeg.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A project of {@code eeg new-plugin}, built as Maven would build it, but in this process. */
record NewPlugin(PluginProject project, Path folder) {
    static NewPlugin write(Path folder, String kind) throws IOException {
        PluginProject project = new PluginProject(folder, PluginKind.of(kind), "1");
        project.write();
        return new NewPlugin(project, folder);
    }

    /** Changes the provider's source. */
    void edit(UnaryOperator<String> change) throws IOException {
        Path source = folder.resolve(project.source());
        Files.writeString(source, change.apply(Files.readString(source)));
    }

    /** Builds the jar, into a folder of its own. The plugin may read eeg.api and what that brings, and no other module. */
    Path jar() throws IOException {
        Path classes = Javac.compile(folder.resolve("main"), sources("src/main/java"), "-p", Modules.CLASS_PATH);
        Path jar = Files.createDirectories(folder.resolve("target")).resolve("plugin.jar");
        Javac.run(
                "jar",
                "cf",
                jar.toString(),
                "-C",
                classes.toString(),
                ".",
                "-C",
                folder.resolve("src/main/resources").toString(),
                ".");
        return jar;
    }

    /** Compiles the test, and returns the folder of its classes. */
    Path tests(Path jar) throws IOException {
        return Javac.compile(
                folder.resolve("test"), sources("src/test/java"), "-cp", jar + File.pathSeparator + Modules.CLASS_PATH);
    }

    /** The name of the test class. */
    String test() {
        return project.source()
                .replace("src/main/java/", "")
                .replace(".java", "Test")
                .replace('/', '.');
    }

    private Map<String, String> sources(String part) throws IOException {
        Map<String, String> texts = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(part))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(folder.resolve(part).relativize(file).toString(), Files.readString(file));
            }
        }
        return texts;
    }
}
