package eeg.api;

import eeg.api.data.InputException;
import eeg.api.data.Memo;
import eeg.api.data.Text;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Preset;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The methods, presets and readers at hand. A built-in provider gets here in the same way as a third party's. */
public final class Registry {
    private static final List<Class<? extends Stage>> SERVICES = List.of(
            Preprocessor.class,
            TrialTransform.class,
            SpatialFilter.class,
            FeatureMap.class,
            FeatureTransform.class,
            Classifier.class);

    private static final Registry STANDARD = of(Registry.class.getClassLoader());

    private final List<ClassLoader> loaders;
    private final List<Stage> added;
    private final Memo found = new Memo();

    private Registry(List<ClassLoader> loaders, List<Stage> added) {
        this.loaders = List.copyOf(loaders);
        this.added = List.copyOf(added);
    }

    /** The providers on the module path or class path that this library is on. */
    public static Registry standard() {
        return STANDARD;
    }

    /** The providers that class loaders and their parents see, in modules or not. */
    public static Registry of(ClassLoader... loaders) {
        return new Registry(List.of(loaders), List.of());
    }

    /** This registry and stages that are not declared as services. */
    public Registry with(Stage... stages) {
        List<Stage> all = new ArrayList<>(added);
        all.addAll(List.of(stages));
        return new Registry(loaders, all);
    }

    /** Every method at its defaults, by its place in a pipeline and then by id. */
    public List<Stage> stages() {
        return stagesById().values().stream()
                .sorted(Comparator.comparing(Kind::of))
                .toList();
    }

    /** A method at its defaults, or an error that suggests the nearest id. */
    public Stage stage(String id) {
        Stage stage = stagesById().get(id);
        if (stage == null) {
            throw new InputException("there is no method '" + id + "'."
                    + Text.suggestion(id, stagesById().keySet())
                    + " 'eeg methods' lists them; a plugin's needs its jar (--plugins DIR).");
        }
        return stage;
    }

    /** One stage from text, such as {@code csp(pairs=2)}. */
    public Stage parse(String call) {
        Stage method = stage(StageParser.id(call));
        return StageParser.settings(method.settings().descriptor(), call.strip())
                .stage();
    }

    /** Every preset, by name. */
    public List<Preset> presets() {
        return found.get(Preset.class, () -> {
            Map<String, Preset> presets = new TreeMap<>();
            Map<String, Object> owners = new TreeMap<>();
            for (Preset.Provider provider : load(Preset.Provider.class)) {
                for (Preset preset : ask(provider.getClass(), provider::presets)) {
                    claim(owners, "preset", preset.name(), provider);
                    presets.put(preset.name(), preset);
                }
            }
            return List.copyOf(presets.values());
        });
    }

    /** A preset, or an error that suggests the nearest name. */
    public Preset preset(String name) {
        List<String> names = presets().stream().map(Preset::name).toList();
        if (!names.contains(name)) {
            throw new InputException("there is no preset '" + name + "'." + Text.suggestion(name, names)
                    + " The presets are " + String.join(", ", names) + ".");
        }
        return presets().get(names.indexOf(name));
    }

    /** Every reader, by id. */
    public List<RecordingReader> readers() {
        return found.get(
                RecordingReader.class,
                () -> List.copyOf(byId("reader", load(RecordingReader.class), RecordingReader::id)
                        .values()));
    }

    private Map<String, Stage> stagesById() {
        return found.get(Stage.class, () -> {
            List<Stage> all = new ArrayList<>(List.of(Epoch.METHOD.defaults().stage(), new Union()));
            SERVICES.forEach(service -> all.addAll(load(service)));
            all.addAll(added);
            return byId("method", all, Stage::id);
        });
    }

    private <T> List<T> load(Class<T> service) {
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

    /** Calls into a provider, and puts its name and jar on whatever goes wrong there. */
    private static <T> T ask(Class<?> provider, Supplier<T> call) {
        try {
            return Objects.requireNonNull(call.get(), "it returned null");
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            throw new InputException(
                    "the provider " + StageException.origin(provider) + " failed to start: "
                            + Objects.requireNonNullElse(e.getCause(), e) + ". Repair or remove its jar.",
                    e);
        }
    }

    private static <T> Map<String, T> byId(String noun, List<T> providers, Function<T, String> id) {
        Map<String, T> owners = new TreeMap<>();
        for (T provider : providers) {
            claim(owners, noun, ask(provider.getClass(), () -> id.apply(provider)), provider);
        }
        return owners;
    }

    /** One class may be met twice: through two services, or through two loaders with one parent. */
    private static <T> void claim(Map<String, T> owners, String noun, String id, T provider) {
        T other = owners.putIfAbsent(id, provider);
        if (other != null && other.getClass() != provider.getClass()) {
            throw new InputException("two providers claim the " + noun + " '" + id + "': "
                    + StageException.origin(other.getClass()) + " and " + StageException.origin(provider.getClass())
                    + ". Remove one, or give it another id.");
        }
    }
}
