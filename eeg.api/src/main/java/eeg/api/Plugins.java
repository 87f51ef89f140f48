package eeg.api;

import eeg.api.data.InputException;
import eeg.api.plugin.PluginLoader;
import java.nio.file.Path;

/**
 * Loads providers from jars that are not on the application's own path. Plugins are trusted code: they run with all
 * the rights of the application.
 *
 * <p>Modular jars form a module layer of their own, provided that this library runs on the module path. All other jars
 * share one class loader. A plugin's libraries lie beside it; where the application has the same one, its own is used.
 */
public final class Plugins {
    private Plugins() {}

    /**
     * The {@linkplain Registry#standard() standard} providers and those of some jars. Every method, reader, preset
     * and data set is constructed here, so a broken one fails at once.
     *
     * @param places jars, or folders of them
     * @throws InputException naming the jar, if it is damaged, lacks a dependency, repeats an id or fails to start
     */
    public static Registry load(Path... places) {
        Registry registry = Registry.of(PluginLoader.open(places));
        registry.stages();
        registry.readers();
        registry.presets();
        registry.dataSources();
        return registry;
    }
}
