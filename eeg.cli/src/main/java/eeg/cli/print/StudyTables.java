package eeg.cli.print;

import eeg.api.audit.Finding;
import eeg.api.data.Text;
import eeg.bench.Comparison;
import eeg.bench.Result;
import eeg.bench.Scores;
import eeg.bench.report.Report;
import eeg.bench.report.Report.Cell;
import eeg.bench.report.Report.Section;
import eeg.bench.report.Report.Setting;
import eeg.bench.report.Report.Variable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A study's report for people to read: methods down, the first variable across, the paper's figures below ours. */
public final class StudyTables {
    private static final int WIDTH = 110;

    private final List<Setting> columns;
    private final List<String> methods;
    private final Table table;

    private StudyTables(List<Setting> columns) {
        this.columns = columns;
        this.methods = columns.stream()
                .flatMap(setting -> setting.results().stream())
                .map(Result::name)
                .distinct()
                .toList();
        this.table = new Table("l" + "r".repeat(columns.size()));
    }

    public static void print(Report report, PrintWriter out) {
        paragraph(report.title(), out);
        report.remarks().forEach(remark -> paragraph(remark, out));
        report.sections().forEach(section -> print(section, out));
        report.sections().stream()
                .flatMap(section -> section.settings().stream())
                .map(Setting::comparisons)
                .filter(family -> !family.isEmpty())
                .max(Comparator.comparingInt(List::size))
                .ifPresent(family -> out.println("\n" + ComparisonTables.legend(family)));
    }

    public static void print(Section section, PrintWriter out) {
        out.println();
        paragraph("== " + section.title(), out);
        paragraph(section.protocol(), out);
        section.remarks().forEach(remark -> paragraph(remark, out));
        List<Variable> variables = section.variables();
        Map<String, List<Setting>> panels = new LinkedHashMap<>();
        for (Setting setting : section.settings()) {
            String panel = variables.size() < 2
                    ? ""
                    : variables.get(1).label() + ": "
                            + setting.values().get(variables.get(1).name());
            panels.computeIfAbsent(panel, unused -> new ArrayList<>()).add(setting);
        }
        panels.forEach((panel, settings) -> {
            out.println();
            if (!panel.isEmpty()) {
                paragraph("  " + panel, out);
            }
            new StudyTables(settings).fill(section).print(out);
        });
    }

    private Table fill(Section section) {
        if (!section.variables().isEmpty()) {
            Variable across = section.variables().get(0);
            row(across.label(), setting -> setting.values().get(across.name()) + " ");
        }
        // A paper's figures are accuracies, so beside them the table keeps to that.
        Scores first = columns.get(0).results().get(0).scores();
        boolean byAccuracy = anyCell(cell -> !cell.published().isEmpty());
        table.row((byAccuracy ? "accuracy" : ResultTables.title(first)) + ", %");
        for (String method : methods) {
            row("  " + method, method, cell -> score(cell.result(), byAccuracy));
            row("    published", method, cell -> percent(cell.published(Cell.MEAN)));
            row(
                    "    permutation p",
                    method,
                    cell -> cell.result()
                            .permutationTest()
                            .map(test -> ComparisonTables.p(test.p()) + " ")
                            .orElse(""));
        }
        row("  chance (p = 0.05)", setting -> {
            Scores scores = setting.results().get(0).scores();
            return percent(OptionalDouble.of(byAccuracy ? scores.chance() : scores.scoreChance()));
        });
        columns.get(0).results().get(0).subjects().forEach(subject -> subject(subject.subject()));
        differences(byAccuracy);
        if (anyCell(cell -> cell.channels().isPresent())) {
            table.row("channels in use (zero weights)");
            methods.forEach(method -> row(
                    "  " + method,
                    method,
                    cell -> cell.channels().isEmpty()
                            ? ""
                            : Table.fixed(cell.channels().getAsDouble(), 1) + " (" + Table.fixed(100 * cell.zeros(), 0)
                                    + " %) "));
        }
        if (section.timed()) {
            table.row("seconds for one fit");
            for (String method : methods) {
                row("  " + method, method, cell -> Table.fixed(cell.seconds(), 4) + " ");
                row(
                        "    published",
                        method,
                        cell -> cell.publishedSeconds().isEmpty()
                                ? ""
                                : Text.number(cell.publishedSeconds().getAsDouble()) + " ");
            }
        }
        return table;
    }

    /** A subject that the paper has figures for. */
    private void subject(String name) {
        for (String method : methods) {
            if (anyCell(cell ->
                    cell.result().name().equals(method) && cell.published(name).isPresent())) {
                row(
                        "  " + method + ", " + name,
                        method,
                        cell -> percent(cell.result().subjects().stream()
                                .filter(subject -> subject.subject().equals(name))
                                .mapToDouble(subject -> subject.scores().accuracy())
                                .findFirst()));
                row("    published", method, cell -> percent(cell.published(name)));
            }
        }
    }

    private void differences(boolean byAccuracy) {
        List<String> pairs = columns.stream()
                .flatMap(setting -> setting.comparisons().stream())
                .map(StudyTables::name)
                .distinct()
                .toList();
        if (!pairs.isEmpty()) {
            table.row("difference, points");
        }
        for (String pair : pairs) {
            row(
                    "  " + pair,
                    setting -> setting.comparisons().stream()
                            .filter(one -> name(one).equals(pair))
                            .map(one -> byAccuracy ? one : one.byMainScore())
                            .map(one -> ComparisonTables.signed(100 * one.difference(), 1) + ComparisonTables.mark(one))
                            .findFirst()
                            .orElse(""));
        }
    }

    private static String name(Comparison pair) {
        return pair.first().name() + " - " + pair.second().name();
    }

    private boolean anyCell(Predicate<Cell> test) {
        return columns.stream().flatMap(setting -> setting.cells().stream()).anyMatch(test);
    }

    private void row(String label, String method, Function<Cell, String> text) {
        row(
                label,
                setting -> setting.cells().stream()
                        .filter(cell -> cell.result().name().equals(method))
                        .map(text)
                        .findFirst()
                        .orElse(""));
    }

    /** Adds a row, unless it would be empty. */
    private void row(String label, Function<Setting, String> text) {
        List<String> cells = columns.stream().map(text).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
            table.row(Stream.concat(Stream.of(label), cells.stream()).toList());
        }
    }

    /** A mean score, with a "!" if the audit finds it invalid. */
    private static String score(Result result, boolean byAccuracy) {
        double value = byAccuracy ? result.scores().accuracy() : result.scores().score();
        return Table.fixed(100 * value, 1) + (result.findings().stream().anyMatch(Finding::isInvalid) ? "!" : " ");
    }

    private static String percent(OptionalDouble share) {
        return share.isEmpty() ? "" : Table.fixed(100 * share.getAsDouble(), 1) + " ";
    }

    private static void paragraph(String text, PrintWriter out) {
        String rest = Terminal.plain(text);
        for (int end = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && end > 2;
                end = rest.lastIndexOf(' ', WIDTH)) {
            out.println(rest.substring(0, end));
            rest = " " + rest.substring(end);
        }
        out.println(rest);
    }
}
