package eeg.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How often each class was taken for each, and the scores that follow from that. */
public final class Confusion {
    private final long[][] counts;

    private Confusion(long[][] counts) {
        this.counts = counts;
    }

    static Confusion of(int classes, List<Decision> decisions) {
        long[][] counts = new long[classes][classes];
        decisions.forEach(decision -> counts[decision.truth()][decision.predicted()]++);
        return new Confusion(counts);
    }

    /** The number of classes. */
    public int classes() {
        return counts.length;
    }

    /** The decisions, over all repeats, in which a trial of one class was given another. */
    public long count(int truth, int predicted) {
        return counts[truth][predicted];
    }

    double accuracy() {
        return IntStream.range(0, classes()).mapToLong(c -> counts[c][c]).sum() / total();
    }

    /** The mean recall of the classes that were tested. */
    double balancedAccuracy() {
        return IntStream.range(0, classes())
                .filter(c -> actual(c) > 0)
                .mapToDouble(c -> counts[c][c] / actual(c))
                .average()
                .orElseThrow();
    }

    /** Cohen's kappa; 0 where chance agreement is certain. */
    double kappa() {
        double expected = IntStream.range(0, classes())
                .mapToDouble(c -> actual(c) / total() * (predicted(c) / total()))
                .sum();
        return expected >= 1 ? 0 : (accuracy() - expected) / (1 - expected);
    }

    private double actual(int c) {
        return Arrays.stream(counts[c]).sum();
    }

    private double predicted(int c) {
        return Arrays.stream(counts).mapToLong(row -> row[c]).sum();
    }

    private double total() {
        return IntStream.range(0, classes()).mapToDouble(this::actual).sum();
    }
}
