package eeg.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;

/** Runs the JDK's compiler and other tools inside a test. */
public final class Javac {
    private Javac() {}

    /** Compiles sources, given by file name, under a folder, and returns the folder of their classes. */
    public static Path compile(Path folder, Map<String, String> sources, String... options) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        arguments.addAll(List.of(options));
        write(folder.resolve("sources"), sources).forEach(file -> arguments.add(file.toString()));
        run("javac", arguments.toArray(String[]::new));
        return classes;
    }

    /** Writes texts, given by file name, under a folder. */
    public static List<Path> write(Path folder, Map<String, String> files) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            paths.add(Files.writeString(path, file.getValue()));
        }
        return paths;
    }

    /** Runs a tool such as "jar", and fails with its output unless it succeeds. */
    public static void run(String tool, String... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments), output::toString);
    }
}
