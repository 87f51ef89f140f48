package eeg.bench.audit;

import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.data.Recording;
import eeg.bench.design.ClassOrder;
import eeg.bench.design.Groups;
import eeg.bench.design.Timeline;
import eeg.bench.design.TrialWindow;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Looks for the event's code in the channels that a pipeline takes in. A code is switched, so it shows as an edge: a
 * jump within a few milliseconds, at the same sample in every trial, whose height depends on the class. No response
 * of the brain is that sharp. In a trial that is cut within the code, it shows as a level instead.
 */
final class MarkerTraces {
    /**
     * A code in one channel.
     *
     * @param seconds from the event to its clearest edge; empty for a level
     * @param share of the variance of the jump or the level that lies between the classes
     * @param inWindow whether an edge lies in the pipeline's window
     */
    record Trace(String channel, OptionalDouble seconds, double share, boolean inWindow) {
        /** What carries the code, as in "jump at the event". */
        String kind() {
            if (seconds.isEmpty()) {
                return "level";
            }
            double at = seconds.getAsDouble();
            return "jump at " + (Math.abs(at) <= AT_EVENT ? "the event" : Wording.fixed(at) + " s");
        }
    }

    /** Within so many seconds of an edge, the classes usually differ by less than a third as much as at it. */
    private static final double SURROUNDINGS = 0.08;

    /** Neither the brain nor the eyes answer an event within so many seconds. */
    private static final double AT_EVENT = 0.03;

    /** The least share of a jump's variance, and of a level's, that must lie between the classes. */
    private static final double EDGE_SHARE = 0.25;

    private static final double LEVEL_SHARE = 0.9;

    /** A level or a late edge counts only if it is in so few channels. What the brain does spreads further. */
    private static final int FEW_CHANNELS = 2;

    /** Reading every channel again takes long, so a montage of more channels than this is screened on one run first. */
    private static final int MANY_CHANNELS = 16;

    /** That run needs so many trials of each class. */
    private static final int FEWEST_TO_SCREEN = 5;

    /** The screening passes on so many channels for each sign of a code. */
    private static final int SUSPECTS = 3;

    private final Design design;
    private final TrialWindow window;
    private final List<String> channels;
    private final JumpTable table;

    /** The channels that could have been chosen, which the level of each test must allow for. */
    private final int candidates;

    private MarkerTraces(Design design, TrialWindow window, List<String> channels, int candidates) {
        this.design = design;
        this.window = window;
        this.channels = channels;
        this.candidates = candidates;
        // A copy would make the chance jumps of its original look like a rule.
        int[] original = Groups.copies(design);
        this.table = new JumpTable(part(design, trial -> original[trial] == trial), channels, window);
    }

    private static Design part(Design design, IntPredicate trials) {
        return new Design(design.subject(), design.runs(), design.trials().where(trials));
    }

    /** The channels that carry a code, the clearest first. */
    static List<Trace> in(Evidence evidence) {
        Design design = evidence.design();
        TrialWindow window = TrialWindow.of(evidence.model().pipeline());
        List<String> all = evidence.model().input().names();
        return design.memo().get(List.of(MarkerTraces.class, all, window.from(), window.to()), () -> {
            List<String> suspects = screened(design, window, all);
            List<Trace> found = new MarkerTraces(design, window, suspects, all.size()).search();
            return found.isEmpty() || suspects.equals(all)
                    ? found
                    : new MarkerTraces(design, window, all, all.size()).search();
        });
    }

    /** The channels that are most like a code in the first run: at the event, at any lag, or in their level. */
    private static List<String> screened(Design design, TrialWindow window, List<String> all) {
        int[] runOf = Timeline.of(design).runOf();
        Design first = part(design, trial -> runOf[trial] == runOf[0]);
        if (all.size() <= MANY_CHANNELS
                || first.trials().size() == runOf.length
                || Arrays.stream(first.trials().counts()).anyMatch(count -> count < FEWEST_TO_SCREEN)) {
            return all;
        }
        JumpTable table = new JumpTable(first, all, window);
        double[][] signs = new double[3][all.size()];
        for (int c = 0; c < all.size(); c++) {
            signs[0][c] = table.levels(c).share();
            for (int lag = 0; lag < table.lags(); lag++) {
                double[] sign = signs[Math.abs(table.seconds(lag)) <= AT_EVENT ? 1 : 2];
                sign[c] = Math.max(sign[c], table.jumps(c, lag).share());
            }
        }
        return Arrays.stream(signs)
                .flatMap(sign -> IntStream.range(0, sign.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(c -> -sign[c]))
                        .limit(SUSPECTS))
                .distinct()
                .map(all::get)
                .toList();
    }

    private List<Trace> search() {
        List<Trace> found = new ArrayList<>();
        List<Trace> late = new ArrayList<>();
        List<Trace> steady = new ArrayList<>();
        for (int c = 0; c < channels.size(); c++) {
            int channel = c;
            int[] edges = IntStream.range(0, table.lags())
                    .filter(lag -> isEdge(channel, lag))
                    .toArray();
            ClassMeans level = table.levels(c);
            if (edges.length > 0) {
                (Arrays.stream(edges).anyMatch(this::isAtEvent) ? found : late).add(trace(c, edges));
            } else if (level.share() >= LEVEL_SHARE && level.p() <= Nuisance.LEVEL / candidates) {
                steady.add(new Trace(channels.get(c), OptionalDouble.empty(), level.share(), false));
            }
        }
        // In a blocked design, a level that follows the class is an electrode's drift.
        ClassOrder order = ClassOrder.of(design);
        steady.removeIf(trace -> order.isBlocked() || order.followsRuns());
        for (List<Trace> doubtful : List.of(late, steady)) {
            // A saccade makes a late edge and a level too, and the eye check speaks of it.
            doubtful.removeIf(trace -> EyePipeline.channelsOf(design).contains(trace.channel()));
            found.addAll(doubtful.size() <= FEW_CHANNELS ? doubtful : List.of());
        }
        found.sort(Comparator.comparingDouble(trace -> -trace.share()));
        return found;
    }

    private boolean isEdge(int channel, int lag) {
        ClassMeans jump = table.jumps(channel, lag);
        if (jump.share() < EDGE_SHARE) {
            return false;
        }
        // Bonferroni's correction, for the few lags at the event and for all others apart.
        double rate = design.runOf(0).layout().rate();
        double tests = candidates * (isAtEvent(lag) ? 2 * AT_EVENT * rate + 1 : table.lags());
        if (jump.p() > Nuisance.LEVEL / tests) {
            return false;
        }
        // Both sides must be calm, or the start of a steady-state response would pass for an edge.
        int reach = (int) Math.round(SURROUNDINGS * rate) + JumpTable.half(rate);
        return 3 * Math.max(usualRange(channel, lag - reach, lag), usualRange(channel, lag + 1, lag + reach + 1))
                < jump.range();
    }

    /** How much the classes' jumps usually differ at some lags; endless where the trials do not reach that far. */
    private double usualRange(int channel, int from, int to) {
        double[] ranges = IntStream.range(from, to)
                .filter(table::reaches)
                .mapToDouble(lag -> table.jumps(channel, lag).range())
                .toArray();
        return ranges.length == 0 ? Double.POSITIVE_INFINITY : Vectors.median(ranges);
    }

    private boolean isAtEvent(int lag) {
        return Math.abs(table.seconds(lag)) <= AT_EVENT;
    }

    private Trace trace(int channel, int[] edges) {
        double[] shares = Arrays.stream(edges)
                .mapToDouble(lag -> table.jumps(channel, lag).share())
                .toArray();
        int best = Vectors.argMax(shares);
        return new Trace(
                channels.get(channel),
                OptionalDouble.of(table.seconds(edges[best])),
                shares[best],
                Arrays.stream(edges)
                        .mapToDouble(table::seconds)
                        .anyMatch(at -> at > window.from() && at < window.to()));
    }

    /** The height of a trace's edge, or its level, in each trial. */
    static double[] heights(Evidence evidence, Trace trace) {
        Design design = evidence.design();
        TrialWindow window = TrialWindow.of(evidence.model().pipeline());
        double[] heights = new double[design.trials().size()];
        design.scan(List.of(trace.channel()), (trial, channel, samples, zero) -> {
            Recording run = design.runOf(trial);
            int half = JumpTable.half(run.layout().rate());
            int at = zero + run.layout().samples(trace.seconds().orElse(0));
            if (trace.seconds().isEmpty()) {
                heights[trial] = JumpTable.level(samples, window.in(run, samples.length, zero));
            } else if (at >= half && at + half < samples.length) {
                heights[trial] = samples[at + half] - samples[at - half];
            }
        });
        return heights;
    }
}
