package eeg.cli.print;

import eeg.api.Kind;
import eeg.api.Registry;
import eeg.api.audit.Check;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.evaluate.Artefact;
import eeg.api.evaluate.FoldScheme;
import eeg.api.evaluate.Metric;
import eeg.api.read.DataSource;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preset;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.bench.output.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that can be named on the command line, as its providers describe it. */
public record Catalogue(
        List<Entry> entries,
        List<Preset> presets,
        List<RecordingReader> readers,
        List<DataSource> dataSets,
        List<Check> checks) {
    private static final String CONTAMINATION = "contamination";
    private static final String FOLD_SCHEME = "fold-scheme";
    private static final String METRIC = "metric";

    public record Entry(Descriptor method, String kind, String module) {
        static Entry of(Stage stage, String kind) {
            Class<?> type = stage.getClass();
            String module = type.getModule().isNamed() ? type.getModule().getName() : type.getPackageName();
            return new Entry(stage.settings().descriptor(), kind, module);
        }

        /** Whether a pipeline can name it. The others belong to an evaluation. */
        boolean isInPipelines() {
            return !List.of(CONTAMINATION, FOLD_SCHEME, METRIC).contains(kind);
        }

        /** The call with every default, and bare names where a value must be given. */
        public String signature() {
            String parameters = method.parameters().stream()
                    .map(p -> p.isRequired() ? p.name() : p.name() + "=" + p.defaultText())
                    .collect(Collectors.joining(", "));
            return method.id() + (parameters.isEmpty() ? "" : "(" + parameters + ")");
        }

        /** What {@code auto} chooses among; nothing where it has no choice, or is a value of its own. */
        public <T> List<String> candidates(Parameter<T> parameter) {
            if (!isInPipelines() || parameter.candidates().size() < 2) {
                return List.of();
            }
            List<T> tried = method.defaults().with(parameter.name(), "auto").candidates(parameter);
            return tried.size() < 2
                    ? List.of()
                    : tried.stream().map(parameter::format).toList();
        }
    }

    public static Catalogue of(Registry registry) {
        List<Entry> entries = new ArrayList<>();
        registry.stages().stream()
                .sorted(Comparator.comparing(TrialClassifier.class::isInstance))
                .forEach(stage -> entries.add(Entry.of(
                        stage,
                        stage instanceof TrialClassifier
                                ? "trial-classifier"
                                : Kind.of(stage).id())));
        registry.providers(Artefact.class, Stage::id).forEach(one -> entries.add(Entry.of(one, CONTAMINATION)));
        registry.providers(FoldScheme.class, Stage::id).forEach(one -> entries.add(Entry.of(one, FOLD_SCHEME)));
        registry.providers(Metric.class, Stage::id).forEach(one -> entries.add(Entry.of(one, METRIC)));
        return new Catalogue(
                entries, registry.presets(), registry.readers(), registry.dataSources(), Check.in(registry));
    }

    /** All that has one name. */
    public Catalogue only(String id) {
        Catalogue found = new Catalogue(
                entries.stream().filter(entry -> entry.method().id().equals(id)).toList(),
                presets.stream().filter(preset -> preset.name().equals(id)).toList(),
                readers.stream().filter(reader -> reader.id().equals(id)).toList(),
                dataSets.stream().filter(source -> source.id().equals(id)).toList(),
                checks.stream().filter(check -> check.code().equals(id)).toList());
        if (Stream.of(found.entries, found.presets, found.readers, found.dataSets, found.checks)
                .allMatch(List::isEmpty)) {
            List<String> names = Stream.concat(
                            entries.stream().map(entry -> entry.method().id()),
                            presets.stream().map(Preset::name))
                    .toList();
            throw new InputException(
                    "there is no method '" + id + "'." + Text.suggestion(id, names) + " 'eeg methods' lists them.");
        }
        return found;
    }

    public Map<String, List<Entry>> byKind() {
        return entries.stream().collect(Collectors.groupingBy(Entry::kind, LinkedHashMap::new, Collectors.toList()));
    }

    /** What no pipeline can name stands apart from the methods. */
    public Json json() {
        return new Json()
                .put("methods", described(Entry::isInPipelines))
                .put("contaminations", described(entry -> entry.kind().equals(CONTAMINATION)))
                .put("foldSchemes", described(entry -> entry.kind().equals(FOLD_SCHEME)))
                .put("metrics", described(entry -> entry.kind().equals(METRIC)))
                .put(
                        "checks",
                        checks.stream()
                                .map(check -> new Json().put("code", check.code()))
                                .toList())
                .put(
                        "dataSets",
                        dataSets.stream()
                                .map(set -> new Json()
                                        .put("id", set.id())
                                        .put("summary", set.summary())
                                        .put("citation", set.citation()))
                                .toList())
                .put(
                        "presets",
                        presets.stream()
                                .map(p -> new Json()
                                        .put("name", p.name())
                                        .put("summary", p.summary())
                                        .put("pipeline", p.pipeline()))
                                .toList())
                .put(
                        "readers",
                        readers.stream()
                                .map(r -> new Json().put("id", r.id()).put("summary", r.summary()))
                                .toList());
    }

    private List<Json> described(Predicate<Entry> wanted) {
        return entries.stream().filter(wanted).map(Catalogue::json).toList();
    }

    private static Json json(Entry entry) {
        List<Json> parameters = entry.method().parameters().stream()
                .map(p -> new Json()
                        .put("name", p.name())
                        .put("default", p.defaultText())
                        .put("required", p.isRequired())
                        .put("range", p.range())
                        .put("meaning", p.meaning())
                        .put("auto", entry.candidates(p)))
                .toList();
        return new Json()
                .put("id", entry.method().id())
                .put("kind", entry.kind())
                .put("module", entry.module())
                .put("summary", entry.method().summary())
                .put("citation", entry.method().citation())
                .put("parameters", parameters);
    }
}
