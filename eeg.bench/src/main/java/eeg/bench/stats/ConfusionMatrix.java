package eeg.bench.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How often each class was taken for each, and the scores that follow from that. */
public final class ConfusionMatrix {
    private final long[][] counts;

    private ConfusionMatrix(long[][] counts) {
        this.counts = counts;
    }

    static ConfusionMatrix of(int classes, List<TestedTrial> decisions) {
        long[][] counts = new long[classes][classes];
        decisions.forEach(decision -> counts[decision.truth()][decision.predicted()]++);
        return new ConfusionMatrix(counts);
    }

    /** The number of classes. */
    public int classes() {
        return counts.length;
    }

    /** The decisions, over all repeats, in which a trial of one class was given another. */
    public long count(int truth, int predicted) {
        return counts[truth][predicted];
    }

    /** The counts of several subjects together. */
    static ConfusionMatrix sum(List<ConfusionMatrix> parts) {
        int classes = parts.get(0).classes();
        long[][] counts = new long[classes][classes];
        for (ConfusionMatrix part : parts) {
            for (int truth = 0; truth < classes; truth++) {
                for (int predicted = 0; predicted < classes; predicted++) {
                    counts[truth][predicted] += part.count(truth, predicted);
                }
            }
        }
        return new ConfusionMatrix(counts);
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
