package eeg.bench;

import eeg.api.data.InputException;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Bounds;
import eeg.bench.stats.Disagreement;
import eeg.bench.stats.Significance;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Two pipelines of one evaluation, tested against each other.
 *
 * <p>Repeats of a cross-validation test the same trials again, so they are never counted as samples. The samples are
 * the subjects, by Wilcoxon's test, or with only one subject its trials in the first repeat, by McNemar's.
 */
public final class Comparison {
    /**
     * McNemar's exact test within a subject, on the first repeat.
     *
     * @param subject the subject's name
     * @param trials the trials that both pipelines were tested on
     * @param onlyFirst those that only the first got right
     * @param onlySecond those that only the second got right
     */
    public record McNemar(String subject, int trials, int onlyFirst, int onlySecond) {
        /** The two-sided p-value, without any correction. */
        public double p() {
            return Significance.mcNemar(onlyFirst, onlySecond);
        }
    }

    private final Result first;
    private final Result second;
    private final double adjustedP;

    private Comparison(Result first, Result second, double adjustedP) {
        this.first = first;
        this.second = second;
        this.adjustedP = adjustedP;
    }

    /**
     * Each result against every earlier one, corrected as one family.
     *
     * @throws InputException if the results are of different subjects
     */
    public static List<Comparison> among(List<Result> results) {
        List<Comparison> pairs = new ArrayList<>();
        for (int later = 1; later < results.size(); later++) {
            for (Result earlier : results.subList(0, later)) {
                pairs.add(pair(results.get(later), earlier));
            }
        }
        return corrected(pairs);
    }

    /**
     * One result against each of some others, corrected as one family.
     *
     * @throws InputException if the results are of different subjects
     */
    public static List<Comparison> against(Result first, List<Result> others) {
        return corrected(others.stream().map(other -> pair(first, other)).toList());
    }

    private static Comparison pair(Result first, Result second) {
        if (!names(first).equals(names(second))) {
            throw new InputException("'" + first.name() + "' and '" + second.name()
                    + "' were tested on different subjects. Add both to one evaluation.");
        }
        return new Comparison(first, second, 1);
    }

    private static List<String> names(Result result) {
        return result.subjects().stream().map(SubjectResult::subject).toList();
    }

    private static List<Comparison> corrected(List<Comparison> family) {
        double[] adjusted =
                Significance.holm(family.stream().mapToDouble(Comparison::p).toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(i -> new Comparison(family.get(i).first, family.get(i).second, adjusted[i]))
                .toList();
    }

    /** The result whose lead is measured. */
    public Result first() {
        return first;
    }

    /** The result that it is measured against. */
    public Result second() {
        return second;
    }

    /** The accuracy of the first less that of the second, from -1 to 1. */
    public double difference() {
        return first.scores().accuracy() - second.scores().accuracy();
    }

    /** The interval of the difference: over the subjects, or over the trials of an only subject. */
    public Interval interval() {
        if (isOverSubjects()) {
            return Interval.of(Bounds.ofMean(differences()).within(-1, 1));
        }
        // The counts are averaged over the repeats: summed, they would pass for more trials than there are.
        int repeats = first.subjects().get(0).outcome().repeats();
        List<McNemar> all =
                IntStream.range(0, repeats).mapToObj(repeat -> count(0, repeat)).toList();
        return Interval.of(Bounds.ofPairedShares(
                all.stream().mapToInt(McNemar::onlyFirst).average().orElse(0),
                all.stream().mapToInt(McNemar::onlySecond).average().orElse(0),
                all.get(0).trials()));
    }

    /** Whether the samples are subjects, and {@link #p} is Wilcoxon's. Otherwise it is McNemar's. */
    public boolean isOverSubjects() {
        return first.subjects().size() > 1;
    }

    /** The two-sided p-value, without correction. */
    public double p() {
        return isOverSubjects()
                ? Significance.wilcoxon(differences())
                : count(0, 0).p();
    }

    /** {@link #p} after Holm's correction for the comparisons that were made with this one. */
    public double adjustedP() {
        return adjustedP;
    }

    /** Whether {@link #adjustedP} is 0.05 or less. */
    public boolean isSignificant() {
        return adjustedP <= Significance.LEVEL;
    }

    /** The p-value of the paired t-test over two or more subjects, without correction. */
    public OptionalDouble pairedT() {
        return isOverSubjects() ? OptionalDouble.of(Significance.pairedT(differences())) : OptionalDouble.empty();
    }

    /** The p-value of the two-sample t-test over two or more subjects, which ignores the pairing, as some papers do. */
    public OptionalDouble twoSampleT() {
        return isOverSubjects()
                ? OptionalDouble.of(Significance.twoSampleT(first.accuracies(), second.accuracies()))
                : OptionalDouble.empty();
    }

    /** The test within each subject. */
    public List<McNemar> subjects() {
        return IntStream.range(0, first.subjects().size())
                .mapToObj(subject -> count(subject, 0))
                .toList();
    }

    private double[] differences() {
        return Vectors.minus(first.accuracies(), second.accuracies());
    }

    private McNemar count(int subject, int repeat) {
        Outcome one = first.subjects().get(subject).outcome();
        Outcome other = second.subjects().get(subject).outcome();
        Disagreement counts = Disagreement.of(one.decisionsOf(repeat), other.decisionsOf(repeat));
        return new McNemar(one.subject(), counts.trials(), counts.onlyFirst(), counts.onlySecond());
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s against %s: %+.3f, adjusted p = %.3g",
                first().name(),
                second().name(),
                difference(),
                adjustedP());
    }
}
