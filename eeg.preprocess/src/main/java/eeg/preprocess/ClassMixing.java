package eeg.preprocess;

import eeg.api.data.Labels;
import eeg.api.data.Origin;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Training trials by subject and by run, and whether a mean over such a group, or over time, would hold the class. */
final class ClassMixing {
    /** The share of the classes' variance that a mean may hold. Classes in random order leave it about 0.05. */
    private static final double MOST_HELD = 0.2;

    private ClassMixing() {}

    static int[] all(Labels labels) {
        return IntStream.range(0, labels.size()).toArray();
    }

    static List<int[]> bySubject(Labels labels) {
        return bySubject(labels, all(labels));
    }

    static List<int[]> bySubject(Labels labels, int[] trials) {
        return groups(labels, trials, Origin::subject);
    }

    static List<int[]> byRun(Labels labels, int[] trials) {
        return groups(labels, trials, origin -> origin);
    }

    private static List<int[]> groups(Labels labels, int[] trials, Function<Origin, Object> key) {
        Map<Object, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int trial : trials) {
            groups.computeIfAbsent(key.apply(labels.origins().get(trial)), unused -> IntStream.builder())
                    .add(trial);
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }

    /** Whether all subjects have about the same shares of the classes, which patients and controls have not. */
    static boolean mixInSubjects(Labels labels) {
        return mixIn(bySubject(labels), labels, all(labels), 0);
    }

    /**
     * Whether a subject's runs all have about the same shares of the classes.
     *
     * @param weight the number of trials that the subject's own shares count for in each run's
     */
    static boolean mixInRuns(Labels labels, int[] trials, double weight) {
        return mixIn(byRun(labels, trials), labels, trials, weight);
    }

    private static boolean mixIn(List<int[]> groups, Labels labels, int[] trials, double weight) {
        double[] shares = shares(labels, trials);
        double held = 0;
        for (int[] group : groups) {
            double trust = group.length / (group.length + weight);
            held += group.length * trust * trust * Vectors.squaredDistance(shares(labels, group), shares);
        }
        return held <= MOST_HELD * trials.length * variance(shares);
    }

    /**
     * Whether the classes take turns so often that a running mean over the trials of a session stays near their shares.
     *
     * @param weight the number of trials that the start counts for
     * @param memory the most trials that the mean is over
     */
    static boolean mixInTime(Labels labels, double weight, double memory) {
        int[] all = all(labels);
        double[] shares = shares(labels, all);
        double held = 0;
        // A run may be predicted by itself, so the mean starts anew in each.
        for (int[] run : byRun(labels, all)) {
            double[] mean = shares.clone();
            double seen = weight;
            for (int trial : run) {
                seen = Math.min(memory, seen + 1);
                mean = Vectors.scaled(mean, 1 - 1 / seen);
                mean[labels.get(trial)] += 1 / seen;
                held += Vectors.squaredDistance(mean, shares);
            }
        }
        return held <= MOST_HELD * all.length * variance(shares);
    }

    private static double[] shares(Labels labels, int[] trials) {
        double[] shares = new double[labels.classCount()];
        Arrays.stream(trials).forEach(trial -> shares[labels.get(trial)] += 1.0 / trials.length);
        return shares;
    }

    /** The mean squared distance from a trial's class, as a vector with one 1, to the shares. */
    private static double variance(double[] shares) {
        return 1 - Vectors.dot(shares, shares);
    }
}
