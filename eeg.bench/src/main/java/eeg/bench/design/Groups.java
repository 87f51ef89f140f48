package eeg.bench.design;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.audit.Design;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Trials that belong together. Each method gives every trial the index of the first trial of its group. */
public final class Groups {
    private Groups() {}

    /** The windows that were cut from one block. Any other trial is alone. */
    public static int[] blocks(Design design) {
        return blocks(design.trials());
    }

    /** The same, for trials whose recordings are not at hand. */
    public static int[] blocks(Dataset trials) {
        Map<List<?>, Integer> firsts = new HashMap<>();
        int[] blockOf = new int[trials.size()];
        for (int i = 0; i < blockOf.length; i++) {
            Cue cue = trials.cues().get(i);
            Integer first = cue.block().isEmpty()
                    ? null
                    : firsts.putIfAbsent(
                            List.of(cue.subject(), cue.runIndex(), cue.block().get()), i);
            blockOf[i] = first == null ? i : first;
        }
        return blockOf;
    }

    /** The trials that have the same samples. */
    public static int[] copies(Design design) {
        return design.memo().get(Groups.class, () -> Sketches.originals(Sketches.of(design)));
    }

    /** The trials that count as one: those of a block, and copies. */
    public static int[] units(Design design) {
        return joined(blocks(design), copies(design));
    }

    /** The trials of one class that follow each other in a recording, and their copies. */
    public static int[] stretches(Design design) {
        Timeline timeline = Timeline.of(design);
        int[] order = timeline.originals();
        int[] stretchOf = IntStream.range(0, timeline.size()).toArray();
        for (int k = 0; k < order.length; k++) {
            boolean goesOn = k > 0
                    && timeline.adjoin(order[k - 1], order[k])
                    && timeline.classOf()[order[k - 1]] == timeline.classOf()[order[k]];
            stretchOf[order[k]] = goesOn ? stretchOf[order[k - 1]] : order[k];
        }
        return joined(stretchOf, copies(design));
    }

    /** The trials that are alike for other reasons than their class: the units, and in a blocked design the stretches. */
    public static int[] alike(Design design) {
        return ClassOrder.of(design).isBlocked() ? joined(units(design), stretches(design)) : units(design);
    }

    /** The number of groups that some trials are in. */
    public static int count(int[] groupOf, IntPredicate among) {
        BitSet groups = new BitSet();
        for (int trial = 0; trial < groupOf.length; trial++) {
            if (among.test(trial)) {
                groups.set(groupOf[trial]);
            }
        }
        return groups.cardinality();
    }

    /** Whether every trial is alone in its group. */
    public static boolean areSingle(int[] groupOf) {
        return count(groupOf, trial -> true) == groupOf.length;
    }

    /** The smallest groups that hold those of both groupings whole, by union and find. */
    private static int[] joined(int[] one, int[] other) {
        int[] parent = IntStream.range(0, one.length).toArray();
        for (int trial = 0; trial < parent.length; trial++) {
            for (int partner : new int[] {one[trial], other[trial]}) {
                int first = root(parent, trial);
                int second = root(parent, partner);
                parent[Math.max(first, second)] = Math.min(first, second);
            }
        }
        return IntStream.range(0, parent.length)
                .map(trial -> root(parent, trial))
                .toArray();
    }

    private static int root(int[] parent, int trial) {
        int root = trial;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
