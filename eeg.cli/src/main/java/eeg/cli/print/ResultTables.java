package eeg.cli.print;

import eeg.api.audit.Finding;
import eeg.api.data.Text;
import eeg.api.evaluate.Metric;
import eeg.bench.Audit;
import eeg.bench.EyeCheck;
import eeg.bench.PermutationTest;
import eeg.bench.Result;
import eeg.bench.Scores;
import eeg.bench.Sparsity;
import eeg.bench.SubjectResult;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results for people to read. */
public final class ResultTables {
    private static final String ACCURACY = "accuracy";

    private ResultTables() {}

    public static void print(String protocol, List<Result> results, List<Metric> metrics, PrintWriter out) {
        out.println(Terminal.plain(protocol));
        for (Result result : results) {
            String text = result.pipeline().toString();
            out.println();
            out.println(Terminal.plain(result.name().equals(text) ? text : result.name() + ": " + text));
            out.println();
            scores(result).print(out);
            out.println();
            if (!metrics.isEmpty()) {
                metrics(result, metrics).print(out);
                out.println();
            }
            confusion(result).print(out);
            choices(result, out);
            sparsity(result, out);
            permutations(result, out);
            eyes(result, out);
        }
        out.println();
        legend(results, out);
    }

    private static void legend(List<Result> results, PrintWriter out) {
        List<Scores> all = results.stream()
                .flatMap(result -> result.subjects().stream())
                .map(SubjectResult::scores)
                .toList();
        if (all.stream().allMatch(scores -> scores.metric().equals(ACCURACY))) {
            out.println("chance: the accuracy that guessing reaches at p = 0.05; * marks those that reach it.");
        } else {
            out.println("chance: the score that guessing reaches at p = 0.05; * marks those that reach it.");
            out.println("Where the classes are unbalanced, both go by the score that is named beside it.");
        }
        if (all.stream().anyMatch(scores -> scores.independentTrials() < scores.trials())) {
            out.println("In brackets: the independent trials, on which chance rests.");
        }
        if (Audit.of(results).stream().anyMatch(Finding::isInvalid)) {
            out.println("! marks a score that the audit finds invalid.");
        }
    }

    private static Table scores(Result result) {
        Table table =
                new Table("lrrrrrrl").row("subject", "trials", "accuracy ", "balanced ", "kappa", "AUC ", "chance", "");
        result.subjects().forEach(subject -> table.row(cells(subject.subject(), subject.scores(), subject.findings())));
        return result.subjects().size() > 1 ? table.row(cells("mean", result.scores(), result.findings())) : table;
    }

    private static List<String> cells(String name, Scores scores, List<Finding> findings) {
        String mark = scores.isAboveChance() ? "*" : findings.stream().anyMatch(Finding::isInvalid) ? "!" : " ";
        UnaryOperator<String> markOf = metric -> scores.metric().equals(metric) ? mark : " ";
        return List.of(
                name,
                scores.trials()
                        + (scores.independentTrials() < scores.trials() ? " (" + scores.independentTrials() + ")" : ""),
                Table.fixed(scores.accuracy(), 3) + markOf.apply(ACCURACY),
                Table.fixed(scores.balancedAccuracy(), 3) + markOf.apply("balancedAccuracy"),
                Table.fixed(scores.kappa(), 3),
                (scores.auc().isPresent() ? Table.fixed(scores.auc().getAsDouble(), 3) : "-") + markOf.apply("auc"),
                Table.fixed(scores.scoreChance(), 3),
                scores.metric().equals(ACCURACY) ? "" : title(scores));
    }

    private static Table metrics(Result result, List<Metric> metrics) {
        Table table = new Table("l" + "r".repeat(metrics.size()));
        table.row(Stream.concat(
                        Stream.of("subject"),
                        metrics.stream().map(metric -> metric.settings().toString()))
                .toList());
        result.subjects().forEach(subject -> table.row(values(subject.subject(), subject.scores(), metrics)));
        return result.subjects().size() > 1 ? table.row(values("mean", result.scores(), metrics)) : table;
    }

    private static List<String> values(String name, Scores scores, List<Metric> metrics) {
        Stream<String> values = metrics.stream()
                .map(scores::by)
                .map(value -> value.isPresent() ? Table.fixed(value.getAsDouble(), 3) : "-");
        return Stream.concat(Stream.of(name), values).toList();
    }

    /** The heading of the score that a result goes by. */
    static String title(Scores scores) {
        return switch (scores.metric()) {
            case "auc" -> "AUC";
            case "balancedAccuracy" -> "balanced";
            default -> ACCURACY;
        };
    }

    private static List<String> cells(String name, PermutationTest test) {
        return List.of(
                name, Table.fixed(test.observed(), 3), Table.fixed(test.shuffled(), 3), ComparisonTables.p(test.p()));
    }

    private static Table confusion(Result result) {
        List<String> classes = result.classes();
        Table table = new Table("l" + "r".repeat(classes.size()));
        table.row(
                Stream.concat(Stream.of("true \\ predicted"), classes.stream()).toList());
        for (int truth = 0; truth < classes.size(); truth++) {
            List<String> row = new ArrayList<>(List.of(classes.get(truth)));
            for (int predicted = 0; predicted < classes.size(); predicted++) {
                row.add(Long.toString(result.scores().confusion().count(truth, predicted)));
            }
            table.row(row);
        }
        return table;
    }

    private static void choices(Result result, PrintWriter out) {
        Map<String, Map<String, Integer>> all = new LinkedHashMap<>();
        for (SubjectResult subject : result.subjects()) {
            subject.choices()
                    .forEach((name, counts) ->
                            counts.forEach((value, folds) -> all.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                                    .merge(value, folds, Integer::sum)));
        }
        if (!all.isEmpty()) {
            out.println();
        }
        all.forEach((name, counts) -> out.println(Terminal.plain("  chosen " + name + ": "
                + counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .map(choice -> choice.getKey() + " in " + Text.count(choice.getValue(), "fold"))
                        .collect(Collectors.joining(", ")))));
    }

    private static void permutations(Result result, PrintWriter out) {
        Optional<PermutationTest> overall = result.permutationTest();
        if (overall.isEmpty()) {
            return;
        }
        Table table = new Table("lrrr")
                .row(Text.count(overall.get().permutations(), "permutation"), "first repeat", "shuffled", "p");
        result.subjects()
                .forEach(subject -> table.row(
                        cells(subject.subject(), subject.permutationTest().orElseThrow())));
        out.println();
        (result.subjects().size() > 1 ? table.row(cells("mean", overall.get())) : table).print(out);
    }

    private static void eyes(Result result, PrintWriter out) {
        Optional<EyeCheck> check = result.eyeCheck();
        if (check.isPresent()) {
            out.println();
            out.println(Terminal.plain("  eye check: " + Text.list(check.get().channels()) + " alone reach "
                    + Table.fixed(check.get().scores().score(), 3)
                    + (check.get().scores().isAboveChance() ? "*" : "")));
        }
    }

    private static void sparsity(Result result, PrintWriter out) {
        List<SubjectResult> sparse =
                result.subjects().stream().filter(s -> s.sparsity().zeros() > 0).toList();
        if (sparse.isEmpty()) {
            return;
        }
        Table table = new Table("lrrl").row("subject", "zero weights", "channels", "in use in most folds");
        for (SubjectResult subject : sparse) {
            Sparsity sparsity = subject.sparsity();
            List<String> usual = sparsity.channelUse().entrySet().stream()
                    .filter(use -> use.getValue() > 0.5)
                    .map(Map.Entry::getKey)
                    .toList();
            table.row(
                    subject.subject(),
                    Table.fixed(100 * sparsity.zeros(), 0) + " %",
                    Table.fixed(sparsity.channels(), 1),
                    Text.list(usual));
        }
        out.println();
        table.print(out);
    }
}
