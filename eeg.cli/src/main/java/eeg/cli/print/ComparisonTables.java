package eeg.cli.print;

import eeg.bench.Comparison;
import eeg.bench.Interval;
import eeg.bench.Result;
import java.io.PrintWriter;
import java.util.List;

/** Pipelines side by side, and the tests between them, for people to read. */
public final class ComparisonTables {

    private static final double LEVEL = 0.05;
    private static final int LONGEST_NAME = 20;

    private ComparisonTables() {}

    public static void print(List<Result> results, List<Comparison> byAccuracy, PrintWriter out) {
        List<Comparison> comparisons =
                byAccuracy.stream().map(Comparison::byMainScore).toList();
        Table means =
                new Table("lrll").row("", ResultTables.title(results.get(0).scores()), "95 % interval", "");
        for (Result result : results) {
            String label = label(result, results);
            means.row(
                    label,
                    Table.fixed(result.scores().score(), 3),
                    span(result.scoreInterval()),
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
                    p(pair.adjustedP()) + mark(pair),
                    overSubjects ? p(pair.pairedT().orElseThrow()) : "");
        }
        out.println();
        tests.print(out);
        out.println();
        out.println(legend(comparisons));
    }

    /** Which test was made, and whether it could have found anything. */
    public static String legend(List<Comparison> family) {
        int subjects = family.get(0).first().subjects().size();
        String test = subjects == 1
                ? (family.get(0).metric().equals("accuracy") ? "McNemar's exact" : "DeLong's")
                        + " test on the first repeat"
                : "Wilcoxon's test over " + subjects + " subjects";
        // A lead in every subject has p = 2 / 2^subjects.
        boolean hopeless = subjects > 1 && family.size() * Math.pow(2, 1.0 - subjects) > LEVEL;
        return "p: " + test + ". * marks p <= 0.05 after Holm's correction, ~ only before it."
                + (hopeless
                        ? "\nWith so few subjects, not even a lead in all of them gets a *. --json has the tests within each."
                        : "");
    }

    public static String mark(Comparison pair) {
        return pair.isSignificant() ? "*" : pair.p() <= LEVEL ? "~" : " ";
    }

    private static String label(Result result, List<Result> results) {
        return result.name().length() <= LONGEST_NAME ? result.name() : "#" + (results.indexOf(result) + 1);
    }

    private static String span(Interval interval) {
        return Table.fixed(interval.low(), 3) + " to " + Table.fixed(interval.high(), 3);
    }

    public static String signed(double value, int decimals) {
        String text = Table.fixed(value, decimals);
        return text.startsWith("-") ? text : "+" + text;
    }

    public static String p(double p) {
        return p < 0.001 ? "<0.001" : Table.fixed(p, 3);
    }
}
