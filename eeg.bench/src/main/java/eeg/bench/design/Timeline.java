package eeg.bench.design;

import eeg.api.Cue;
import eeg.api.audit.Design;
import eeg.api.data.Recording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Where a subject's trials lie in time. Trials on one clock can share samples: those of a continuous run, and ready-cut
 * ones that are {@linkplain SharedSamples windows of one recording}. Any other ready-cut trial has a clock of its own.
 * The arrays that this class returns have a value for each trial, and nobody may change them.
 */
public final class Timeline {
    private final Design design;
    private final int[] classOf;
    private final int[] runOf;
    private final int[] clockOf;
    private final double[] time;
    private final int[] order;
    private final int[] originals;

    private Timeline(Design design) {
        List<Cue> cues = design.trials().cues();
        this.design = design;
        this.classOf = cues.stream().mapToInt(Cue::classIndex).toArray();
        this.runOf = cues.stream().mapToInt(Cue::runIndex).toArray();
        this.clockOf = new int[cues.size()];
        this.time = new double[cues.size()];
        for (int i = 0; i < clockOf.length; i++) {
            clockOf[i] = i > 0 && runOf[i] == runOf[i - 1] && !isReadyCut(i) ? clockOf[i - 1] : i;
            time[i] = isReadyCut(i) ? 0 : cues.get(i).event().onset();
        }
        joinClocks(SharedSamples.in(design));
        this.order = IntStream.range(0, clockOf.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> clockOf[i]).thenComparingDouble(i -> time[i]))
                .mapToInt(i -> i)
                .toArray();
        int[] originalOf = Groups.copies(design);
        this.originals =
                Arrays.stream(order).filter(trial -> originalOf[trial] == trial).toArray();
    }

    public static Timeline of(Design design) {
        return design.memo().get(Timeline.class, () -> new Timeline(design));
    }

    /** Puts all trials that links connect on the clock of the first of them. */
    private void joinClocks(List<SharedSamples.Link> links) {
        Map<Integer, List<SharedSamples.Link>> touching = new TreeMap<>();
        for (SharedSamples.Link link : links) {
            touching.computeIfAbsent(link.from(), unused -> new ArrayList<>()).add(link);
            touching.computeIfAbsent(link.to(), unused -> new ArrayList<>()).add(link.reversed());
        }
        for (int first : touching.keySet()) {
            Deque<Integer> reached = new ArrayDeque<>(clockOf[first] == first ? List.of(first) : List.of());
            while (!reached.isEmpty()) {
                for (SharedSamples.Link link : touching.getOrDefault(reached.pop(), List.of())) {
                    if (clockOf[link.to()] != first) {
                        clockOf[link.to()] = first;
                        time[link.to()] = time[link.from()] + link.samples() / rate(first);
                        reached.push(link.to());
                    }
                }
            }
        }
    }

    public int size() {
        return classOf.length;
    }

    public int classes() {
        return design.trials().classes().size();
    }

    public int[] classOf() {
        return classOf;
    }

    public int[] runOf() {
        return runOf;
    }

    /** The sessions, numbered from 0. */
    public int[] sessionOf() {
        List<String> sessions =
                design.trials().cues().stream().map(Cue::session).distinct().toList();
        return design.trials().cues().stream()
                .mapToInt(cue -> sessions.indexOf(cue.session()))
                .toArray();
    }

    /** The trials in the order of time, as far as that is known, and else in the order in which they were given. */
    public int[] order() {
        return order;
    }

    /** The {@link #order} without the copies, whose place in a file says nothing of their time. */
    int[] originals() {
        return originals;
    }

    public boolean isReadyCut(int trial) {
        return design.runOf(trial).form() == Recording.Form.TRIALS;
    }

    /** Whether it is known which of two trials came first. A file of ready-cut trials may have been sorted. */
    public boolean shareClock(int one, int other) {
        return clockOf[one] == clockOf[other];
    }

    /** Whether two trials that are next to each other in the {@link #order} belong to one recording. */
    boolean adjoin(int one, int other) {
        return runOf[one] == runOf[other] || shareClock(one, other);
    }

    /** Whether a trial's window reaches a later trial's. Ready-cut trials count whole, and a block is cut without overlap. */
    boolean reaches(int earlier, int later, TrialWindow window) {
        if (!shareClock(earlier, later)
                || design.trials().cues().get(earlier).block().isPresent()) {
            return false;
        }
        double seconds =
                isReadyCut(earlier) ? Excerpts.of(design).of(earlier)[0].length / rate(earlier) : window.seconds();
        return time[later] - time[earlier] < seconds - 0.5 / rate(earlier);
    }

    private double rate(int trial) {
        return design.runOf(trial).layout().rate();
    }
}
