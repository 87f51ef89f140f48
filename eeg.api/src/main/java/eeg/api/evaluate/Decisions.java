package eeg.api.evaluate;

import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All that one pipeline decided on one subject, over all folds and repeats: what a {@link Metric} scores. */
public final class Decisions {
    /** One test of one trial. */
    public interface Entry {
        /** An entry with a copy of these scores, one for each class. */
        static Entry of(int truth, double... scores) {
            return new Given(truth, Arrays.stream(scores).boxed().toList(), Vectors.argMax(scores));
        }

        /** The index of the true class. */
        int truth();

        /** The index of the class with the highest score. */
        int predicted();

        /** The classifier's score for a class. Its scale is the classifier's own, and may differ between folds. */
        double score(int classIndex);
    }

    private record Given(int truth, List<Double> scores, int predicted) implements Entry {
        @Override
        public double score(int classIndex) {
            return scores.get(classIndex);
        }
    }

    private final List<List<Entry>> folds = new ArrayList<>();
    private final long[][] counts;

    private Decisions(int classes, List<? extends List<? extends Entry>> byFold) {
        counts = new long[classes][classes];
        for (List<? extends Entry> fold : byFold) {
            folds.add(List.copyOf(fold));
            fold.forEach(entry -> counts[entry.truth()][entry.predicted()]++);
        }
        if (size() == 0) {
            throw new IllegalArgumentException("there is no decision");
        }
    }

    /**
     * The decisions of some folds.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static Decisions of(int classes, List<? extends List<? extends Entry>> byFold) {
        return new Decisions(classes, byFold);
    }

    /** The number of classes. Not every class need have been tested. */
    public int classes() {
        return counts.length;
    }

    /** The decisions of each fitted model. */
    public List<List<Entry>> byFold() {
        return List.copyOf(folds);
    }

    /** The number of decisions, which is at least 1. A trial counts once for each repeat. */
    public long size() {
        return IntStream.range(0, classes()).mapToLong(this::actual).sum();
    }

    /** The decisions in which a trial of one class was given another, or the same. */
    public long count(int truth, int predicted) {
        return counts[truth][predicted];
    }

    /** The decisions on trials of a class. */
    public long actual(int classIndex) {
        return Arrays.stream(counts[classIndex]).sum();
    }

    /** The decisions for a class, right or wrong. */
    public long predicted(int classIndex) {
        return Arrays.stream(counts).mapToLong(row -> row[classIndex]).sum();
    }
}
