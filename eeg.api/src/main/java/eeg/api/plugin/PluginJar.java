package eeg.api.plugin;

import eeg.api.data.InputException;
import eeg.api.plan.MissingLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * What a jar says of itself, read without running any of its code.
 *
 * @param module its descriptor; an automatic one for a plain jar, or nothing if none can be derived
 * @param listed the provider classes that its META-INF/services name
 */
record PluginJar(Path path, Optional<ModuleDescriptor> module, Set<String> listed) {
    private static final String SERVICE_PREFIX = "eeg.api.";

    static PluginJar read(Path path) {
        Set<String> listed = new TreeSet<>();
        boolean modular;
        try (JarFile jar = new JarFile(path.toFile())) {
            modular = jar.getEntry("module-info.class") != null;
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith("META-INF/services/" + SERVICE_PREFIX)) {
                    new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(listed::add);
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    path + ": this is no readable jar (" + e.getMessage() + "). Replace or remove it.", e);
        }
        try {
            return new PluginJar(
                    path,
                    ModuleFinder.of(path).findAll().stream().findFirst().map(ModuleReference::descriptor),
                    listed);
        } catch (FindException e) {
            if (modular) {
                throw new InputException(
                        path + ": its module-info cannot be read (" + e.getCause() + "). Build it for Java "
                                + Runtime.version().feature() + " or older, or remove it.",
                        e);
            }
            return new PluginJar(path, Optional.empty(), listed);
        }
    }

    boolean isModular() {
        return module.filter(descriptor -> !descriptor.isAutomatic()).isPresent();
    }

    /** The provider classes that it declares in either way. */
    Set<String> providers() {
        Set<String> all = new TreeSet<>(listed);
        all.addAll(provided());
        return all;
    }

    private List<String> provided() {
        return module.stream()
                .flatMap(descriptor -> descriptor.provides().stream())
                .filter(provides -> provides.service().startsWith(SERVICE_PREFIX))
                .flatMap(provides -> provides.providers().stream())
                .toList();
    }

    void checkRequires(Predicate<String> isPresent) {
        for (ModuleDescriptor.Requires requires : module.orElseThrow().requires()) {
            String name = requires.name();
            if (!requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC) && !isPresent.test(name)) {
                throw fault("it requires the module " + name + ". "
                        + (ModuleFinder.ofSystem().find(name).isPresent()
                                ? "Start Java with --add-modules " + name + "."
                                : "Put that module's jar beside it."));
            }
        }
    }

    /** Checks that the service loader will find every provider, and that their classes load. */
    void link(ClassLoader loader, boolean asModule) {
        Collection<String> findable = asModule ? provided() : listed;
        for (String provider : providers()) {
            if (!findable.contains(provider)) {
                throw fault(provider + " is missing from its " + (asModule ? "module-info" : "META-INF/services")
                        + ". Declare each provider in both module-info.java and META-INF/services.");
            }
            try {
                // Listing the constructors loads the types in their signatures.
                var unused = Class.forName(provider, true, loader).getConstructors();
            } catch (ClassNotFoundException e) {
                throw fault("it declares " + provider + " but holds no such class. Correct the name.");
            } catch (LinkageError e) {
                throw fault(provider + " "
                        + MissingLibrary.explain(e, Optional.of(path))
                                .orElse("cannot be loaded: " + (e.getCause() == null ? e : e.getCause())
                                        + ". Repair or remove the jar."));
            }
        }
    }

    URL url() {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    InputException fault(String message) {
        return new InputException(path + ": " + message);
    }
}
