package eeg.api.plugin;

import eeg.api.data.InputException;
import eeg.api.plan.MissingLibrary;
import eeg.api.plan.StageFault;
import eeg.api.stage.Preset;
import eeg.math.Matrix;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Starts the providers of a service, and names the provider and its jar in whatever goes wrong. */
public final class Providers {
    private Providers() {}

    /** A new instance of each provider that the class loaders see. */
    public static <T> List<T> load(Class<T> service, List<ClassLoader> loaders) {
        List<T> providers = new ArrayList<>();
        try {
            for (ClassLoader loader : loaders) {
                ServiceLoader.load(service, loader).stream()
                        .forEach(provider -> providers.add(ask(provider.type(), provider)));
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
            throw new InputException(
                    "a provider cannot be loaded: " + e.getMessage() + cause + ". Repair or remove its jar.", e);
        }
        return providers;
    }

    /**
     * Providers in the order of their ids.
     *
     * @param noun what a provider is called in a message, such as "reader"
     * @throws InputException if two have the same id
     */
    public static <T> Map<String, T> byId(String noun, List<T> providers, Function<T, String> id) {
        Map<String, T> owners = new TreeMap<>();
        for (T provider : providers) {
            claim(owners, noun, ask(provider.getClass(), () -> id.apply(provider)), provider);
        }
        return owners;
    }

    /**
     * What to add to the message that a provider is unknown. Tools that pack a program into one jar keep only one of the
     * service lists of the same name, unless told otherwise. That shows in two of our modules sharing a jar.
     */
    public static String hintOnMergedJar() {
        Optional<Path> jar = MissingLibrary.jarOf(Providers.class);
        return jar.isEmpty() || !jar.equals(MissingLibrary.jarOf(Matrix.class))
                ? ""
                : " This program is packed into one jar, " + jar.get().getFileName()
                        + ", which loses methods unless the lists in"
                        + " META-INF/services are merged: use ServicesResourceTransformer in Maven, or mergeServiceFiles() in Gradle.";
    }

    /** The presets of all providers, in the order of their names. */
    public static List<Preset> presets(List<Preset.Provider> providers) {
        Map<String, Preset> presets = new TreeMap<>();
        Map<String, Preset.Provider> owners = new TreeMap<>();
        for (Preset.Provider provider : providers) {
            for (Preset preset : ask(provider.getClass(), provider::presets)) {
                claim(owners, "preset", preset.name(), provider);
                presets.put(preset.name(), preset);
            }
        }
        return List.copyOf(presets.values());
    }

    private static <T> T ask(Class<?> provider, Supplier<T> call) {
        try {
            return Objects.requireNonNull(call.get(), "it returned null");
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            String fault = MissingLibrary.explain(e, MissingLibrary.jarOf(provider))
                    .orElse("failed to start: " + Objects.requireNonNullElse(e.getCause(), e)
                            + ". Repair or remove its jar.");
            throw new InputException("the provider " + StageFault.origin(provider) + " " + fault, e);
        }
    }

    /** One class may be met twice, through two services or through two loaders with one parent. That is no clash. */
    private static <T> void claim(Map<String, T> owners, String noun, String id, T provider) {
        T other = owners.putIfAbsent(id, provider);
        if (other != null && other.getClass() != provider.getClass()) {
            throw new InputException("two providers claim the " + noun + " '" + id + "': "
                    + StageFault.origin(other.getClass()) + " and " + StageFault.origin(provider.getClass())
                    + ". Remove one, or give it another id.");
        }
    }
}
