package eeg.cli.print;

import eeg.api.Kind;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preset;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.bench.contaminate.Contamination;
import eeg.bench.output.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that can be named on the command line, as its providers describe it. */
public record Catalogue(List<Entry> entries, List<Preset> presets, List<RecordingReader> readers) {
    private static final String CONTAMINATION = "contamination";

    public record Entry(Descriptor method, String kind, String module) {
        static Entry of(Stage stage, String kind) {
            Class<?> type = stage.getClass();
            String module = type.getModule().isNamed() ? type.getModule().getName() : type.getPackageName();
            return new Entry(stage.settings().descriptor(), kind, module);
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
            if (kind.equals(CONTAMINATION) || parameter.candidates().size() < 2) {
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
        Contamination.models()
                .forEach(model -> entries.add(Entry.of(model.defaults().stage(), CONTAMINATION)));
        return new Catalogue(entries, registry.presets(), registry.readers());
    }

    /** The stage, artefact and preset of one name. */
    public Catalogue only(String id) {
        Catalogue found = new Catalogue(
                entries.stream().filter(entry -> entry.method().id().equals(id)).toList(),
                presets.stream().filter(preset -> preset.name().equals(id)).toList(),
                List.of());
        if (found.entries.isEmpty() && found.presets.isEmpty()) {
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

    /** Artefacts stand apart from the methods, since no pipeline can name them. */
    public Json json() {
        Map<Boolean, List<Json>> described = entries.stream()
                .collect(Collectors.partitioningBy(
                        entry -> entry.kind().equals(CONTAMINATION),
                        Collectors.mapping(Catalogue::json, Collectors.toList())));
        return new Json()
                .put("methods", described.getOrDefault(false, List.of()))
                .put("contaminations", described.getOrDefault(true, List.of()))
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
