package eeg.bench.design;

import eeg.api.audit.Design;
import eeg.bench.stats.Association;
import eeg.math.Vectors;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The trials whose windows share samples. */
public final class Overlaps {
    /** Overlapping trials are bound to a class if their classes agree by this much (Cohen's kappa), and clearly so. */
    private static final double LEAST_KAPPA = 0.15;

    private static final double LEAST_Z = 2.5;

    /** With more neighbours than this, under half of the trials are apart from all test trials of five folds. */
    private static final int MANY_NEIGHBOURS = 3;

    private final Timeline timeline;
    private final TrialWindow window;

    /** For each place in the order of time, the first later place that its trial does not reach. */
    private final int[] clear;

    private final long pairs;
    private final boolean boundToClass;

    private Overlaps(Timeline timeline, TrialWindow window) {
        this.timeline = timeline;
        this.window = window;
        int[] order = timeline.order();
        int[] classOf = timeline.classOf();
        this.clear = new int[order.length];
        long all = 0;
        long agreeing = 0;
        for (int k = 0; k < order.length; k++) {
            int next = k + 1;
            for (; next < order.length && timeline.reaches(order[k], order[next], window); next++) {
                all++;
                agreeing += classOf[order[k]] == classOf[order[next]] ? 1 : 0;
            }
            clear[k] = next;
        }
        double[] counts = Association.counts(classOf);
        double expected = Vectors.dot(counts, counts) / order.length / order.length;
        double kappa = all == 0 ? 0 : ((double) agreeing / all - expected) / (1 - expected);
        this.pairs = all;
        this.boundToClass = kappa >= LEAST_KAPPA && kappa * Math.sqrt(all * (counts.length - 1.0)) >= LEAST_Z;
    }

    public static Overlaps of(Design design, TrialWindow window) {
        return design.memo()
                .get(List.of(Overlaps.class, window.seconds()), () -> new Overlaps(Timeline.of(design), window));
    }

    /** The overlaps of ready-cut trials alone, which the files do not state, and which are the same for every pipeline. */
    public static Overlaps unstated(Design design) {
        return of(design, new TrialWindow(0, 0));
    }

    /**
     * Whether trials that overlap tend to be of one class. Only then does a training trial give away the class of a
     * test trial. In an oddball the neighbour's class is random, and says nothing.
     */
    public boolean areBoundToClass() {
        return boundToClass;
    }

    /** Whether the overlap is harmless, and so dense that keeping training apart from the test would cost most of it. */
    public boolean areBestKept() {
        return !boundToClass && 2 * pairs > (long) MANY_NEIGHBOURS * clear.length;
    }

    /** The trials that overlap one of some others. */
    public BitSet touching(IntPredicate others) {
        int[] order = timeline.order();
        BitSet touching = new BitSet();
        for (int k = 0; k < order.length; k++) {
            for (int next = k + 1; next < clear[k]; next++) {
                if (others.test(order[next])) {
                    touching.set(order[k]);
                }
                if (others.test(order[k])) {
                    touching.set(order[next]);
                }
            }
        }
        return touching;
    }

    /** The most of some trials that can be chosen so that no two overlap. */
    public int disjoint(IntPredicate among) {
        int count = 0;
        int last = -1;
        for (int trial : timeline.order()) {
            if (among.test(trial) && (last < 0 || !timeline.reaches(last, trial, window))) {
                count++;
                last = trial;
            }
        }
        return count;
    }
}
