package eeg.api;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eeg.math.Matrix;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles sources against this library and packs them. */
final class Jars {
    /** The modules that make up this library. */
    static final List<Path> LIBRARY = Stream.of(
                    Registry.class, Matrix.class, org.ojalgo.OjAlgoUtils.class, Nullable.class)
            .map(type -> assertDoesNotThrow(() -> Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI())))
            .toList();

    private Jars() {}

    static Path build(Path jar, Map<String, String> sources, Map<String, String> resources, Path... libraries)
            throws IOException {
        Path work = Files.createTempDirectory(jar.getParent(), "build");
        Path classes = Files.createDirectory(work.resolve("classes"));
        String path = Stream.concat(LIBRARY.stream(), Stream.of(libraries))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none", "-d", classes.toString(), sources.containsKey("module-info.java") ? "-p" : "-cp", path));
        arguments.addAll(write(work, sources));
        run("javac", arguments);
        write(classes, resources);
        run("jar", List.of("cf", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }

    private static List<String> write(Path folder, Map<String, String> files) throws IOException {
        List<String> paths = new ArrayList<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            paths.add(Files.writeString(path, file.getValue()).toString());
        }
        return paths;
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertEquals(0, status, output::toString);
    }
}
