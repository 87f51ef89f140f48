package eeg.api;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import eeg.math.Matrix;
import eeg.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.OjAlgoUtils;

/** Compiles sources against this library and packs them. */
final class Jars {
    /** The modules that make up this library. */
    static final List<Path> LIBRARY = Stream.of(Registry.class, Matrix.class, OjAlgoUtils.class, Nullable.class)
            .map(type -> assertDoesNotThrow(() -> Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI())))
            .toList();

    private Jars() {}

    static Path build(Path jar, Map<String, String> sources, Map<String, String> resources, Path... libraries)
            throws IOException {
        String path = Stream.concat(LIBRARY.stream(), Stream.of(libraries))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Path work = Files.createTempDirectory(jar.getParent(), "build");
        Path classes = Javac.compile(work, sources, sources.containsKey("module-info.java") ? "-p" : "-cp", path);
        Javac.write(classes, resources);
        Javac.run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }
}
