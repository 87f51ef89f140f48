package eeg.checks;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This project's modules, as the tests' class path holds them. */
public final class Modules {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private Modules() {}

    /** The jar or class folder of each module. */
    static List<Path> locations() {
        return Stream.of(CLASS_PATH.split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> path.endsWith("classes")
                        || path.getFileName().toString().startsWith("eeg."))
                .filter(Files::exists)
                .toList();
    }

    /** The jar or class folder of one module. */
    public static Path locationOf(String module) {
        return Path.of(ModuleFinder.of(locations().toArray(Path[]::new))
                .find(module)
                .orElseThrow()
                .location()
                .orElseThrow());
    }

    /** A module path of the modules and their libraries, but for one. The test libraries stay out, and the kit with them. */
    public static String pathWithout(String module) {
        List<Path> absent = List.of(locationOf(module), locationOf("eeg.testkit"));
        return Stream.of(CLASS_PATH.split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> locations().contains(path) || path.toString().endsWith(".jar"))
                .filter(path -> !absent.contains(path))
                .filter(path -> !String.valueOf(path.getFileName())
                        .matches("(junit|jqwik|assertj|archunit|byte-buddy|surefire|generator).*"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    static List<ModuleReference> all() {
        return List.copyOf(ModuleFinder.of(locations().toArray(Path[]::new)).findAll());
    }
}
