package eeg.bench.report;

import eeg.api.audit.Finding;
import eeg.api.data.Note;
import eeg.bench.Audit;
import eeg.bench.Comparison;
import eeg.bench.Result;
import eeg.bench.SubjectResult;
import eeg.bench.contaminate.Contamination;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The results of an evaluation or a study, arranged as the tables and the page show them.
 *
 * @param title what was run
 * @param remarks the paper, its claims, and how this run differs from it
 * @param sections the experiments
 * @param notes what the run itself has to report, besides what the results do
 */
public record Report(String title, List<String> remarks, List<Section> sections, List<Note> notes) {
    /** The report of a plain evaluation: one section with one setting. */
    public static Report of(
            String protocol, Contamination contamination, List<Result> results, List<Comparison> comparisons) {
        List<Cell> cells = results.stream()
                .map(result -> new Cell(result, Map.of(), OptionalDouble.empty()))
                .toList();
        Setting only = new Setting(Map.of(), contamination, cells, comparisons);
        Section section = new Section(
                "Cross-validation", protocol, List.of(), List.of(), List.of(only), Optional.of(only), false);
        List<String> classes = results.get(0).classes();
        return new Report(
                "Evaluation: " + (classes.size() > 6 ? classes.size() + " classes" : String.join(" against ", classes)),
                List.of(),
                List.of(section),
                List.of());
    }

    /** This report with more remarks. */
    public Report remarking(List<String> more) {
        return new Report(title, Stream.concat(remarks.stream(), more.stream()).toList(), sections, notes);
    }

    /** What the audit found in all results, the worst first. */
    public List<Finding> findings() {
        return Audit.of(results());
    }

    /** Every result, in order. */
    public List<Result> results() {
        return sections.stream()
                .flatMap(section -> section.settings().stream())
                .flatMap(setting -> setting.results().stream())
                .toList();
    }

    /**
     * One experiment: some methods at each combination of the values of up to two variables.
     *
     * @param protocol the classes, scheme and seed, in one line
     * @param variables the first runs along an axis, and the second gives a panel for each of its values
     * @param shown the setting whose fits are drawn
     * @param timed whether the times of the fits are each method's own
     */
    public record Section(
            String title,
            String protocol,
            List<String> remarks,
            List<Variable> variables,
            List<Setting> settings,
            Optional<Setting> shown,
            boolean timed) {}

    /**
     * Something that a section varies.
     *
     * @param label the title of its axis, with the unit
     */
    public record Variable(String name, String label, List<String> values) {}

    /**
     * The methods at one value of each variable.
     *
     * @param comparisons one family under Holm's correction
     */
    public record Setting(
            Map<String, String> values, Contamination contamination, List<Cell> cells, List<Comparison> comparisons) {
        /** The result of each method. */
        public List<Result> results() {
            return cells.stream().map(Cell::result).toList();
        }
    }

    /**
     * One method at one setting, and what the paper has there.
     *
     * @param published accuracies by subject, with the mean under {@link #MEAN}
     */
    public record Cell(Result result, Map<String, Double> published, OptionalDouble publishedSeconds) {
        /** Stands for all subjects. No subject has this name. */
        public static final String MEAN = "";

        /** The paper's accuracy for a subject or the {@link #MEAN}, if it gives one. */
        public OptionalDouble published(String subject) {
            Double value = published.get(subject);
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        }

        /** The mean time of one fit. */
        public double seconds() {
            return result.subjects().stream()
                    .mapToDouble(SubjectResult::fitSeconds)
                    .average()
                    .orElseThrow();
        }

        /** The mean number of channels in use, if a spatial filter has weights of zero. */
        public OptionalDouble channels() {
            return zeros() == 0
                    ? OptionalDouble.empty()
                    : result.subjects().stream()
                            .mapToDouble(s -> s.sparsity().channels())
                            .average();
        }

        /** The mean share of the spatial filters' weights that are zero. */
        public double zeros() {
            return result.subjects().stream()
                    .mapToDouble(s -> s.sparsity().zeros())
                    .average()
                    .orElseThrow();
        }
    }
}
