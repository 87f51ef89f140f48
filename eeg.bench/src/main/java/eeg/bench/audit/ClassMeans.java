package eeg.bench.audit;

import eeg.bench.design.Timeline;
import eeg.bench.stats.Association;
import eeg.math.Vectors;
import java.util.stream.IntStream;

/** One measure summed up by class: the means, and how much of its variance lies between them. */
final class ClassMeans {
    private final double[] counts;
    private final double[] sums;
    private final double squares;

    /** From the count and the sum of each class, and the sum of all squares. */
    ClassMeans(double[] counts, double[] sums, double squares) {
        this.counts = counts;
        this.sums = sums;
        this.squares = squares;
    }

    /** The means of some trials, from a value for every trial. */
    static ClassMeans of(double[] values, Timeline timeline, int[] trials) {
        return of(values, timeline.classOf(), timeline.classes(), trials);
    }

    static ClassMeans of(double[] values, int[] classOf, int classes, int[] trials) {
        double[] counts = new double[classes];
        double[] sums = new double[counts.length];
        double squares = 0;
        for (int trial : trials) {
            counts[classOf[trial]]++;
            sums[classOf[trial]] += values[trial];
            squares += values[trial] * values[trial];
        }
        return new ClassMeans(counts, sums, squares);
    }

    double mean(int classIndex) {
        return sums[classIndex] / Math.max(1, counts[classIndex]);
    }

    /** The distance from the lowest mean to the highest. */
    double range() {
        double[] means = IntStream.range(0, counts.length)
                .mapToDouble(this::mean)
                .sorted()
                .toArray();
        return means[means.length - 1] - means[0];
    }

    /** η²: the share of the variance that lies between the classes, or 0 if the measure is constant. */
    double share() {
        double trials = 0;
        double sum = 0;
        double between = 0;
        for (int c = 0; c < counts.length; c++) {
            trials += counts[c];
            sum += sums[c];
            between += sums[c] * mean(c);
        }
        double common = sum * sum / Math.max(1, trials);
        // What is left of the squares of a constant is rounding error.
        return squares - common <= 1e-12 * squares ? 0 : Math.max(0, (between - common) / (squares - common));
    }

    /** The probability of so large a share if the classes did not differ. */
    double p() {
        return Association.anova(share(), (int) Vectors.sum(counts), counts.length);
    }
}
