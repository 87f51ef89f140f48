package eeg.bench;

import eeg.api.data.InputException;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Bounds;
import eeg.bench.stats.Disagreement;
import eeg.bench.stats.MainScore;
import eeg.bench.stats.PairedError;
import eeg.bench.stats.Significance;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    private final MainScore score;
    private final double adjustedP;

    /** The same pair by its main score, where that is not the accuracy. */
    private final Optional<Comparison> byMainScore;

    private Comparison(
            Result first, Result second, MainScore score, double adjustedP, Optional<Comparison> byMainScore) {
        this.first = first;
        this.second = second;
        this.score = score;
        this.adjustedP = adjustedP;
        this.byMainScore = byMainScore;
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
        return new Comparison(first, second, MainScore.ACCURACY, 1, Optional.empty());
    }

    private static List<String> names(Result result) {
        return result.subjects().stream().map(SubjectResult::subject).toList();
    }

    /** A family by accuracy, in which each also knows its twin in a family by the main score. */
    private static List<Comparison> corrected(List<Comparison> pairs) {
        MainScore main =
                pairs.isEmpty() ? MainScore.ACCURACY : pairs.get(0).second.mainScore();
        List<Comparison> twins = main == MainScore.ACCURACY ? List.of() : corrected(pairs, main, List.of());
        return corrected(pairs, MainScore.ACCURACY, twins);
    }

    private static List<Comparison> corrected(List<Comparison> pairs, MainScore score, List<Comparison> twins) {
        double[] adjusted = Significance.holm(pairs.stream()
                .mapToDouble(pair -> new Comparison(pair.first, pair.second, score, 1, Optional.empty()).p())
                .toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(i -> new Comparison(
                        pairs.get(i).first,
                        pairs.get(i).second,
                        score,
                        adjusted[i],
                        twins.stream().skip(i).findFirst()))
                .toList();
    }

    /**
     * This comparison by the {@linkplain Scores#metric() score that the results go by}, which the tables show. It is this
     * one unless the classes are unbalanced. With one subject, DeLong's test then stands in for McNemar's.
     */
    public Comparison byMainScore() {
        return byMainScore.orElse(this);
    }

    /** The name of the score that is compared: "accuracy", unless this is {@link #byMainScore}. */
    public String metric() {
        return score.field();
    }

    /** The result whose lead is measured. */
    public Result first() {
        return first;
    }

    /** The result that it is measured against. */
    public Result second() {
        return second;
    }

    /** The {@link #metric} of the first less that of the second, from -1 to 1. */
    public double difference() {
        return first.mean(score) - second.mean(score);
    }

    /** The interval of the difference: over the subjects, or over the trials of an only subject. */
    public Interval interval() {
        if (isOverSubjects()) {
            return Interval.of(Bounds.ofMean(differences()).within(-1, 1));
        }
        if (score != MainScore.ACCURACY) {
            return Interval.of(Bounds.ofError(difference(), error()).within(-1, 1));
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

    /** Whether the samples are subjects, and {@link #p} is Wilcoxon's. Otherwise they are trials. */
    public boolean isOverSubjects() {
        return first.subjects().size() > 1;
    }

    /** The two-sided p-value, without correction. */
    public double p() {
        if (isOverSubjects()) {
            return Significance.wilcoxon(differences());
        }
        return score == MainScore.ACCURACY ? count(0, 0).p() : Significance.normal(difference(), error());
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
                ? OptionalDouble.of(Significance.twoSampleT(first.values(score), second.values(score)))
                : OptionalDouble.empty();
    }

    /** The test within each subject. */
    public List<McNemar> subjects() {
        return IntStream.range(0, first.subjects().size())
                .mapToObj(subject -> count(subject, 0))
                .toList();
    }

    private double[] differences() {
        return Vectors.minus(first.values(score), second.values(score));
    }

    private double error() {
        Outcome one = first.subjects().get(0).outcome();
        Outcome other = second.subjects().get(0).outcome();
        double dependence =
                (double) one.performance().trials() / one.performance().independent();
        return Math.sqrt(dependence)
                * PairedError.of(score, one.classes().size(), one.decisionsOf(0), other.decisionsOf(0));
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
