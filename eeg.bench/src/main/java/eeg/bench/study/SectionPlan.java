package eeg.bench.study;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.bench.Comparison;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.Scheme;
import eeg.bench.contaminate.Contamination;
import eeg.bench.report.Report.Section;
import eeg.bench.report.Report.Setting;
import eeg.bench.study.Statement.Keyword;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One section of a study with its variables filled in, and all its texts parsed, before any work starts. */
final class SectionPlan {
    /** One method at one setting, as the pipelines to try in turn. */
    record Job(Map<String, String> setting, Contamination contamination, String method, List<Pipeline> pipelines) {}

    private final StudyPart part;
    private final Variables variables;
    private final PublishedFigures published;
    private final List<Job> jobs = new ArrayList<>();
    private final List<String> remarks;
    private final Optional<Scheme> scheme;
    private final Scheme lastScheme;
    private final boolean schemeNamed;

    /** Plans a section. A scheme is chosen by the trials of one subject, which are read only if there is a choice. */
    SectionPlan(StudyPart part, Overrides overrides, boolean papersData, Supplier<Dataset> sample, Registry registry) {
        this.part = part;
        this.variables = Variables.of(part, papersData, overrides.values());
        this.published = new PublishedFigures(part);
        this.remarks = new ArrayList<>(part.remarks());
        List<Scheme> schemes = part.find(Keyword.CV)
                .map(statement -> statement.read(unused -> statement.alternatives().stream()
                        .map(text -> Scheme.parse(text, registry))
                        .toList()))
                .orElse(List.of(Scheme.repeated(5, 5)));
        this.lastScheme = schemes.get(schemes.size() - 1);
        this.schemeNamed =
                overrides.scheme().isPresent() || part.find(Keyword.CV).isPresent();
        this.scheme = overrides
                .scheme()
                .or(() -> schemes.stream()
                        .filter(one -> one.canDivide(sample.get()))
                        .findFirst());
        if (!scheme().toString().equals(schemes.get(0).toString()) && scheme.isPresent()) {
            remarks.add("THE PROTOCOL DIFFERS: cv " + scheme() + " stands in for " + schemes.get(0) + ".");
        }
        Variables own = Variables.of(part, true, Map.of());
        new TreeMap<>(variables.fixed()).forEach((name, value) -> {
            if (!value.equals(own.fixed().get(name))) {
                remarks.add("THE PROTOCOL DIFFERS: the " + name + " is " + value + ", not "
                        + own.fixed().get(name) + ".");
            }
        });
        check(overrides);
        for (Map<String, String> setting : variables.settings()) {
            Contamination contamination = contamination(setting, registry);
            Map<String, List<Pipeline>> methods = new LinkedHashMap<>();
            overrides.methods().forEach((name, pipeline) -> methods.put(name, List.of(pipeline)));
            if (methods.isEmpty()) {
                part.byName(Keyword.METHOD)
                        .forEach((name, statement) -> methods.put(name, pipelines(statement, setting, registry)));
            }
            if (!overrides.only().isEmpty()) {
                methods.keySet().retainAll(overrides.only());
            }
            methods.forEach((name, choices) -> jobs.add(new Job(setting, contamination, name, choices)));
        }
    }

    private List<Pipeline> pipelines(Statement method, Map<String, String> setting, Registry registry) {
        return method.read(unused -> method.alternatives().stream()
                .map(text -> Pipeline.parse(variables.fill(text, setting), registry))
                .toList());
    }

    private void check(Overrides overrides) {
        Set<String> methods = part.byName(Keyword.METHOD).keySet();
        if (methods.isEmpty() && overrides.methods().isEmpty()) {
            throw new InputException(
                    "the study's section '" + part.title()
                            + "' has no method. Add a line such as 'method CSP: bandpass(8,30) | epoch(0.5,3.5) | csp | logvar | lda'.");
        }
        part.find(Keyword.FOCUS)
                .filter(focus -> !methods.contains(focus.value()))
                .ifPresent(focus -> {
                    throw focus.fault("the section has no method '" + focus.value() + "'."
                            + Text.suggestion(focus.value(), methods));
                });
        isTimed();
        shown();
    }

    private Contamination contamination(Map<String, String> setting, Registry registry) {
        Contamination parsed = part.find(Keyword.CONTAMINATE)
                .map(statement -> statement.read(text -> Contamination.parse(variables.fill(text, setting), registry)))
                .orElse(Contamination.none());
        return isSet(Keyword.CONTAMINATE_IN, "train", "all") ? parsed.inTrainingOnly() : parsed;
    }

    private boolean isSet(Keyword key, String yes, String no) {
        Optional<Statement> statement = part.find(key);
        String value = statement
                .map(found -> found.read(text -> variables.fill(text, Map.of())))
                .orElse(no);
        if (!List.of(yes, no).contains(value)) {
            throw statement.orElseThrow().fault(key.word() + " is either " + yes + " or " + no + ".");
        }
        return value.equals(yes);
    }

    /** The values at which the fits are drawn; "yes" stands for the last setting. */
    private Optional<Map<String, String>> shown() {
        return part.find(Keyword.SHOW)
                .filter(statement -> !statement.value().equals("no"))
                .map(statement -> statement.value().equals("yes") ? Map.of() : statement.pairs(statement.value()));
    }

    String title() {
        return part.title();
    }

    /** Whether the data allows one of the section's schemes. */
    boolean isPossible() {
        return scheme.isPresent();
    }

    /** The scheme; if the data allows none, the last of the file's, which will say what is missing. */
    Scheme scheme() {
        return scheme.orElse(lastScheme);
    }

    /** An evaluation under this section's scheme. Where nobody names one, it keeps its safe default. */
    Evaluation applyTo(Evaluation base) {
        return schemeNamed ? base.with(scheme()) : base;
    }

    boolean isTimed() {
        return isSet(Keyword.TIMED, "yes", "no");
    }

    /** The jobs, grouped by their contamination: those of a group go through each fold together. */
    List<List<Job>> groups() {
        Map<String, List<Job>> groups = new LinkedHashMap<>();
        jobs.forEach(job -> groups.computeIfAbsent(job.contamination().toString(), unused -> new ArrayList<>())
                .add(job));
        return List.copyOf(groups.values());
    }

    /** The section of the report, from the jobs that have a result. */
    Section section(String protocol, Map<Job, Result> results) {
        List<Setting> settings = new ArrayList<>();
        for (Map<String, String> values : variables.settings()) {
            List<Job> done = jobs.stream()
                    .filter(job -> job.setting().equals(values) && results.containsKey(job))
                    .toList();
            List<Result> own = done.stream()
                    .map(job -> Objects.requireNonNull(results.get(job)))
                    .toList();
            if (!own.isEmpty()) {
                settings.add(new Setting(
                        values,
                        done.get(0).contamination(),
                        own.stream()
                                .map(result -> published.beside(result, values))
                                .toList(),
                        comparisons(own)));
            }
        }
        Optional<Setting> shown = shown().map(wanted -> settings.stream()
                .filter(setting -> setting.values().entrySet().containsAll(wanted.entrySet()))
                .reduce((earlier, later) -> later)
                .orElse(settings.get(settings.size() - 1)));
        return new Section(title(), protocol, remarks, variables.varied(), settings, shown, isTimed());
    }

    private List<Comparison> comparisons(List<Result> results) {
        Map<Boolean, List<Result>> inFocus = results.stream()
                .collect(Collectors.partitioningBy(
                        result -> part.value(Keyword.FOCUS).equals(Optional.of(result.name()))));
        List<Result> focus = inFocus.getOrDefault(true, List.of());
        return focus.isEmpty()
                ? Comparison.among(results)
                : Comparison.against(focus.get(0), inFocus.getOrDefault(false, List.of()));
    }
}
