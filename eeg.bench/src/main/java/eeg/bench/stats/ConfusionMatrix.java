package eeg.bench.stats;

import java.util.List;

/** How often each class was taken for each. */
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
}
