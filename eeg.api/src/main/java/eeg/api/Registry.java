package eeg.api;

import eeg.api.data.InputException;
import eeg.api.data.Memo;
import eeg.api.data.Text;
import eeg.api.plan.Epoch;
import eeg.api.plan.Union;
import eeg.api.plugin.Providers;
import eeg.api.read.DataSource;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Preset;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import eeg.api.text.StageParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The methods, presets and readers at hand. A built-in provider gets here in the same way as a third party's. */
public final class Registry {
    private static final List<Class<? extends Stage>> SERVICES = List.of(
            Preprocessor.class,
            TrialTransform.class,
            SpatialFilter.class,
            FeatureMap.class,
            TrialClassifier.class,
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
                .filter(stage -> stage instanceof Epoch || SERVICES.stream().anyMatch(type -> type.isInstance(stage)))
                .sorted(Comparator.comparing(Kind::of))
                .toList();
    }

    /**
     * A method at its defaults.
     *
     * @throws InputException if there is none of this id; the message suggests the nearest
     */
    public Stage stage(String id) {
        Stage stage = stagesById().get(id);
        if (stage == null) {
            throw new InputException("there is no method '" + id + "'."
                    + Text.suggestion(id, stagesById().keySet())
                    + " 'eeg methods' lists them; a plugin's needs its jar (--plugins DIR)."
                    + Providers.hintOnMergedJar());
        }
        return stage;
    }

    /**
     * One stage from text, such as {@code csp(pairs=2)}.
     *
     * @throws InputException if the method or a parameter is unknown, or a value is out of range
     */
    public Stage parse(String call) {
        return StageParser.parse(call, this::stage);
    }

    /** Every preset, by name. */
    public List<Preset> presets() {
        return found.get(Preset.class, () -> Providers.presets(Providers.load(Preset.Provider.class, loaders)));
    }

    /**
     * The preset of a name.
     *
     * @throws InputException if there is none; the message suggests the nearest
     */
    public Preset preset(String name) {
        List<String> names = presets().stream().map(Preset::name).toList();
        if (!names.contains(name)) {
            throw new InputException("there is no preset '" + name + "'." + Text.suggestion(name, names)
                    + " The presets are " + String.join(", ", names) + "." + Providers.hintOnMergedJar());
        }
        return presets().get(names.indexOf(name));
    }

    /** Every reader, by id. */
    public List<RecordingReader> readers() {
        return found.get(
                RecordingReader.class,
                () -> List.copyOf(
                        Providers.byId("reader", Providers.load(RecordingReader.class, loaders), RecordingReader::id)
                                .values()));
    }

    /**
     * Every provider of another service of this module, such as {@code eeg.api.audit.Check}, in the order of their ids.
     *
     * @throws InputException if one fails to start, or two have the same id
     */
    public <T> List<T> providers(Class<T> service, Function<T, String> id) {
        List<T> all = new ArrayList<>(found.get(List.of(service), () -> Providers.load(service, loaders)));
        added.stream().filter(service::isInstance).map(service::cast).forEach(all::add);
        return List.copyOf(Providers.byId(noun(service), all, id).values());
    }

    /**
     * A provider of a service that is described as a stage is, such as {@code eeg.api.evaluate.Metric}, from its text.
     *
     * @throws InputException if the id or a parameter is unknown, or a value is out of range or left open
     */
    public <T extends Stage> T parse(Class<T> service, String call) {
        List<T> all = providers(service, Stage::id);
        List<String> ids = all.stream().map(Stage::id).toList();
        Stage stage = StageParser.parse(call, id -> {
            if (!ids.contains(id)) {
                throw new InputException("there is no " + noun(service) + " '" + id + "'." + Text.suggestion(id, ids)
                        + " Use " + Text.list(ids) + ", or add a plugin's jar (--plugins DIR).");
            }
            return all.get(ids.indexOf(id));
        });
        if (!stage.settings().open().isEmpty()) {
            throw new InputException(
                    call.strip() + ": only a pipeline chooses among candidates. Give each parameter one value.");
        }
        return service.cast(stage);
    }

    /** "fold scheme" for FoldScheme. */
    private static String noun(Class<?> service) {
        return service.getSimpleName().replaceAll("\\B(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
    }

    /** Every data set that can be fetched, by id. */
    public List<DataSource> dataSources() {
        return found.get(
                DataSource.class,
                () -> List.copyOf(Providers.byId("data set", Providers.load(DataSource.class, loaders), DataSource::id)
                        .values()));
    }

    private Map<String, Stage> stagesById() {
        return found.get(Stage.class, () -> {
            List<Stage> all = new ArrayList<>(List.of(Epoch.METHOD.defaults().stage(), new Union()));
            SERVICES.forEach(service -> all.addAll(Providers.load(service, loaders)));
            all.addAll(added);
            return Providers.byId("method", all, Stage::id);
        });
    }
}
