package eeg.checks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished run of another JVM: its exit code, and what it printed on either stream. */
public record JavaRun(int exit, String output) {
    /** Runs {@code java} in a scratch folder, with no input, and fails unless it ends within some minutes. */
    public static JavaRun in(Path folder, int minutes, String... arguments) throws IOException, InterruptedException {
        String program = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                Stream.concat(Stream.of(program), Stream.of(arguments)).toList();
        Path log = folder.resolve("output.txt");
        Process java = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            java.getOutputStream().close();
            assertTrue(java.waitFor(minutes, TimeUnit.MINUTES), "the program in " + folder + " does not end");
        } finally {
            java.destroyForcibly();
        }
        return new JavaRun(java.exitValue(), Files.readString(log, StandardCharsets.ISO_8859_1));
    }
}
