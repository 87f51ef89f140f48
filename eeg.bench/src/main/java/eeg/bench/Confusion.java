package eeg.bench;

import eeg.bench.stats.ConfusionMatrix;
import java.util.stream.IntStream;

/** How often each class was taken for each. */
public final class Confusion {
    private final ConfusionMatrix counts;

    Confusion(ConfusionMatrix counts) {
        this.counts = counts;
    }

    /** The number of classes. */
    public int classes() {
        return counts.classes();
    }

    /**
     * The decisions, over all repeats, in which a trial of one class was given another.
     *
     * @throws IndexOutOfBoundsException unless both indices are from 0 to {@code classes() - 1}
     */
    public long count(int truth, int predicted) {
        return counts.count(truth, predicted);
    }

    /** The counts, with a row for each true class. */
    @Override
    public String toString() {
        return IntStream.range(0, classes())
                .mapToObj(truth -> IntStream.range(0, classes())
                        .mapToObj(predicted -> count(truth, predicted))
                        .toList())
                .toList()
                .toString();
    }
}
