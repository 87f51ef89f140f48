package eeg.checks;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** This project's modules, as the tests' class path holds them. */
final class Modules {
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

    static List<ModuleReference> all() {
        return List.copyOf(ModuleFinder.of(locations().toArray(Path[]::new)).findAll());
    }
}
