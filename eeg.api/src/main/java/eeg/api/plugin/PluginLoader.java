package eeg.api.plugin;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes one class loader of plugin jars, modular or plain, and refuses those that cannot work. */
public final class PluginLoader {
    private PluginLoader() {}

    /** A loader that sees the application and the jars at some places, each a jar or a folder of them. */
    public static ClassLoader open(Path... places) {
        Optional<ModuleLayer> host =
                Optional.ofNullable(PluginLoader.class.getModule().getLayer());
        List<PluginJar> jars = Stream.of(places)
                .flatMap(place -> jarsAt(place).stream())
                .distinct()
                .map(PluginJar::read)
                .filter(jar -> jar.module()
                        .flatMap(own -> host.flatMap(h -> h.findModule(own.name())))
                        .isEmpty())
                .toList();
        refuseCopies(jars);

        ClassLoader parent = PluginLoader.class.getClassLoader();
        List<PluginJar> plain = new ArrayList<>(jars);
        if (host.isPresent() && jars.stream().anyMatch(PluginJar::isModular)) {
            ModuleLayer layer = layer(jars, host.get(), parent);
            plain.removeIf(jar -> jar.module()
                    .flatMap(module -> layer.findModule(module.name()))
                    .isPresent());
            parent = layer.modules().iterator().next().getClassLoader();
        }
        ClassLoader loader =
                new URLClassLoader(plain.stream().map(PluginJar::url).toArray(URL[]::new), parent);
        jars.forEach(jar -> jar.link(loader, !plain.contains(jar)));
        return loader;
    }

    private static List<Path> jarsAt(Path place) {
        if (!Files.exists(place)) {
            throw new InputException(place + ": there is no such folder. Name the one that holds the plugin jars.");
        }
        try (Stream<Path> files = Files.isDirectory(place)
                ? Files.list(place).filter(file -> isJar(file) && !isByProduct(file))
                : Stream.of(place)) {
            return files.map(file -> file.toAbsolutePath().normalize()).sorted().toList();
        } catch (IOException e) {
            throw new InputException(place + ": the plugin folder cannot be read (" + e + ").", e);
        }
    }

    /** Hidden files are left out, since macOS puts a "._x.jar" beside x.jar on foreign disks. */
    private static boolean isJar(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".");
    }

    /** A build leaves these beside a plugin. They may repeat its lists of providers, and are not meant to be run. */
    private static boolean isByProduct(Path jar) {
        String name = jar.getFileName().toString();
        return name.matches(".*-(sources|javadoc|tests|test-sources)\\.jar")
                || (name.startsWith("original-")
                        && Files.exists(jar.resolveSibling(name.substring("original-".length()))));
    }

    /** Of two versions of a plugin, a class loader would take one without a word. */
    private static void refuseCopies(List<PluginJar> jars) {
        Map<String, PluginJar> holders = new HashMap<>();
        for (PluginJar jar : jars) {
            for (String provider : jar.providers()) {
                PluginJar other = holders.put(provider, jar);
                if (other != null) {
                    throw jar.fault("it holds " + provider + ", and so does " + other.path() + ". Remove one of them.");
                }
            }
        }
    }

    /** Plain jars join the layer as automatic modules if a modular one requires any of them. */
    private static ModuleLayer layer(List<PluginJar> jars, ModuleLayer host, ClassLoader parent) {
        Set<String> offered = new HashSet<>();
        jars.forEach(jar -> jar.module().ifPresent(module -> offered.add(module.name())));
        List<PluginJar> modular = jars.stream().filter(PluginJar::isModular).toList();
        modular.forEach(jar -> jar.checkRequires(
                name -> offered.contains(name) || host.findModule(name).isPresent()));
        ModuleFinder finder = ModuleFinder.of(jars.stream()
                .filter(jar -> jar.module().isPresent())
                .map(PluginJar::path)
                .toArray(Path[]::new));
        List<String> roots =
                modular.stream().map(jar -> jar.module().orElseThrow().name()).toList();
        try {
            return host.defineModulesWithOneLoader(
                    host.configuration().resolve(ModuleFinder.of(), finder, roots), parent);
        } catch (FindException | ResolutionException | LayerInstantiationException e) {
            List<String> names = jars.stream()
                    .map(jar -> jar.path().getFileName().toString())
                    .toList();
            throw new InputException(
                    "the plugin jars " + Text.list(names) + " do not fit together: " + e.getMessage()
                            + ". Remove the one at fault.",
                    e);
        }
    }
}
