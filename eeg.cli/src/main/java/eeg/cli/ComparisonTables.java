package eeg.cli;

import eeg.bench.Comparison;
import eeg.bench.Interval;
import eeg.bench.Result;
import java.io.PrintWriter;
import java.util.List;

/** Pipelines side by side, and the tests between them, for people to read. */
final class ComparisonTables {
    /** With fewer, even a lead in every subject is no rarer than 1 in 20. */
    private static final int FEWEST_FOR_WILCOXON = 6;

    private static final int LONGEST_NAME = 20;

    private ComparisonTables() {}

    static void print(List<Result> results, List<Comparison> comparisons, PrintWriter out) {
        Table means = new Table("lrll").row("", "accuracy", "95 % interval", "");
        for (Result result : results) {
            String label = label(result, results);
            means.row(
                    label,
                    Table.fixed(result.scores().accuracy(), 3),
                    span(result.interval()),
                    label.equals(result.name()) ? "" : result.name());
        }
        out.println();
        means.print(out);

        boolean overSubjects = comparisons.get(0).isOverSubjects();
        Table tests = new Table("lrlrrr")
                .row("", "difference", "95 % interval", "p", "Holm p ", overSubjects ? "paired t p" : "");
        for (Comparison pair : comparisons) {
            tests.row(
                    label(pair.first(), results) + " - " + label(pair.second(), results),
                    signed(pair.difference(), 3),
                    span(pair.interval()),
                    p(pair.p()),
                    p(pair.adjustedP()) + (pair.isSignificant() ? "*" : " "),
                    overSubjects ? p(pair.pairedT().orElseThrow()) : "");
        }
        out.println();
        tests.print(out);
        out.println();
        out.println(legend(results.get(0).subjects().size()));
    }

    /** Which test was made, and what the star means. */
    static String legend(int subjects) {
        String test = subjects == 1
                ? "McNemar's exact test on the first repeat"
                : "Wilcoxon's test over " + subjects + " subjects";
        return "Differences: " + test + "; * marks p <= 0.05 after Holm's correction."
                + (subjects > 1 && subjects < FEWEST_FOR_WILCOXON
                        ? " It takes " + FEWEST_FOR_WILCOXON
                                + " subjects to get there; --json has McNemar's test within each."
                        : "");
    }

    private static String label(Result result, List<Result> results) {
        return result.name().length() <= LONGEST_NAME ? result.name() : "#" + (results.indexOf(result) + 1);
    }

    private static String span(Interval interval) {
        return Table.fixed(interval.low(), 3) + " to " + Table.fixed(interval.high(), 3);
    }

    static String signed(double value, int decimals) {
        String text = Table.fixed(value, decimals);
        return text.startsWith("-") ? text : "+" + text;
    }

    static String p(double p) {
        return p < 0.001 ? "<0.001" : Table.fixed(p, 3);
    }
}
