package eeg.bench.design;

import eeg.api.audit.Design;
import eeg.bench.stats.Association;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether the order of a subject's classes is other than random, by the labels alone. Each test is wrong about one
 * random order in a thousand.
 *
 * @param followsRuns whether the runs have clearly different shares of the classes
 * @param followsSessions the same for the sessions
 * @param comesInStretches whether a class is repeated within a run more often than the run's shares explain
 * @param hasRunOfOneClass whether all trials of some run are of one class
 * @param leanings where in its runs each class lies
 */
public record ClassOrder(
        boolean followsRuns,
        boolean followsSessions,
        boolean comesInStretches,
        boolean hasRunOfOneClass,
        List<Leaning> leanings) {
    private static final double RARE = 0.001;

    /** The one-sided normal quantile of {@link #RARE}. */
    private static final double RARE_Z = 3.1;

    /** Large samples make the slightest difference significant, so the groups must also tell this much. */
    private static final double LEAST_LEAD = 0.2;

    /**
     * Where in its runs a class lies.
     *
     * @param earlier of the pairs of one of its trials and another trial of the run, the share in which it comes first
     * @param z the normal deviate of that share under a random order
     */
    public record Leaning(double earlier, double z) {
        /** Both directions and several classes are tested, so the bar is higher. */
        public boolean isClear() {
            return Math.abs(z) >= RARE_Z + 0.5 && Math.abs(earlier - 0.5) >= LEAST_LEAD / 2;
        }
    }

    public static ClassOrder of(Design design) {
        return design.memo().get(ClassOrder.class, () -> {
            Timeline timeline = Timeline.of(design);
            return new ClassOrder(
                    follows(timeline.runOf(), timeline),
                    follows(timeline.sessionOf(), timeline),
                    repeats(timeline),
                    Arrays.stream(table(timeline.runOf(), timeline))
                            .anyMatch(run -> Arrays.stream(run)
                                            .filter(count -> count > 0)
                                            .count()
                                    == 1),
                    IntStream.range(0, timeline.classes())
                            .mapToObj(c -> leaning(timeline, c))
                            .toList());
        });
    }

    /** Whether trials of a class lie together, so that whatever drifts makes them alike. */
    public boolean isBlocked() {
        return comesInStretches || (followsRuns && hasRunOfOneClass);
    }

    private static boolean follows(int[] groupOf, Timeline timeline) {
        if (Association.chiSquare(groupOf, timeline.classOf()) > RARE) {
            return false;
        }
        double[] ofClass = table(new int[groupOf.length], timeline)[0];
        double recalled = 0;
        for (double[] group : table(groupOf, timeline)) {
            recalled += IntStream.range(0, ofClass.length)
                    .mapToDouble(c -> group[c] / Math.max(1, ofClass[c]))
                    .max()
                    .orElseThrow();
        }
        return (recalled - 1) / (timeline.classes() - 1) >= LEAST_LEAD;
    }

    /** The trials of each class in each group, without the copies. */
    private static double[][] table(int[] groupOf, Timeline timeline) {
        double[][] table = new double[Association.counts(groupOf).length][timeline.classes()];
        for (int i : timeline.originals()) {
            table[groupOf[i]][timeline.classOf()[i]]++;
        }
        return table;
    }

    /** The runs test of Wald and Wolfowitz, within each recording. */
    private static boolean repeats(Timeline timeline) {
        double[][] ofRun = table(timeline.runOf(), timeline);
        int[] order = timeline.originals();
        double excess = 0;
        double variance = 0;
        for (int k = 1; k < order.length; k++) {
            double[] counts = ofRun[timeline.runOf()[order[k]]];
            double trials = Vectors.sum(counts);
            if (trials > 1 && timeline.adjoin(order[k - 1], order[k])) {
                double expected = (Vectors.dot(counts, counts) - trials) / (trials * (trials - 1));
                excess += (timeline.classOf()[order[k - 1]] == timeline.classOf()[order[k]] ? 1 : 0) - expected;
                variance += expected * (1 - expected);
            }
        }
        return variance > 0 && excess >= RARE_Z * Math.sqrt(variance);
    }

    /** The test of Mann and Whitney on the places of a class's trials, summed over the runs. */
    private static Leaning leaning(Timeline timeline, int classIndex) {
        double[] members = new double[Association.counts(timeline.runOf()).length];
        double[] others = new double[members.length];
        double first = 0;
        for (int trial : timeline.originals()) {
            int run = timeline.runOf()[trial];
            if (timeline.classOf()[trial] == classIndex) {
                members[run]++;
            } else {
                others[run]++;
                first += members[run];
            }
        }
        double pairs = Vectors.dot(members, others);
        double variance = IntStream.range(0, members.length)
                .mapToDouble(run -> members[run] * others[run] * (members[run] + others[run] + 1) / 12)
                .sum();
        return pairs == 0 ? new Leaning(0.5, 0) : new Leaning(first / pairs, (first - pairs / 2) / Math.sqrt(variance));
    }
}
