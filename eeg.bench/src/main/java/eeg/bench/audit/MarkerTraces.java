package eeg.bench.audit;

import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.data.Layout;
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

    /** Seconds that are searched beyond the window, since a filter spreads an edge. */
    private static final double MARGIN = 0.25;

    /** A jump is measured from so many seconds before a sample to as many after it. */
    private static final double HALF_JUMP = 0.008;

    /** Within so many seconds of an edge, the classes usually differ by less than a third as much as at it. */
    private static final double SURROUNDINGS = 0.08;

    /** Neither the brain nor the eyes answer an event within so many seconds. */
    private static final double AT_EVENT = 0.03;

    /** The least share of a jump's variance, and of a level's, that must lie between the classes. */
    private static final double EDGE_SHARE = 0.25;

    private static final double LEVEL_SHARE = 0.9;

    /** A level or a late edge counts only if it is in so few channels. What the brain does spreads further. */
    private static final int FEW_CHANNELS = 2;

    /** Longer windows are searched for so many seconds only. */
    private static final double LONGEST = 10;

    private final Design design;
    private final Timeline timeline;
    private final int[] original;
    private final TrialWindow window;
    private final List<String> channels;
    private final double rate;
    private final int half;

    /** The first lag that is searched, in samples from the event, and the number of lags. */
    private final int firstLag;

    private final int lags;

    /** The jumps at each lag: their number and sums by class, and the sum of their squares. */
    private final double[][] counts;

    private final double[][][] sums;
    private final double[][] squares;
    private final double[][] levels;

    private MarkerTraces(Evidence evidence) {
        this.design = evidence.design();
        this.timeline = Timeline.of(design);
        this.original = Groups.copies(design);
        this.window = TrialWindow.of(evidence.model().pipeline());
        this.channels = evidence.model().input().names();
        this.rate = design.runOf(0).layout().rate();
        this.half = (int) Math.max(1, Math.round(HALF_JUMP * rate));
        double from = Math.max(-LONGEST, Math.min(0, window.from())) - MARGIN;
        this.firstLag = (int) Math.round(from * rate);
        this.lags = (int) Math.round((Math.min(LONGEST, Math.max(0, window.to())) + MARGIN - from) * rate);
        this.counts = new double[timeline.classes()][lags];
        this.sums = new double[channels.size()][timeline.classes()][lags];
        this.squares = new double[channels.size()][lags];
        this.levels = new double[channels.size()][timeline.size()];
    }

    /** The channels that carry a code, the clearest first. */
    static List<Trace> in(Evidence evidence) {
        TrialWindow window = TrialWindow.of(evidence.model().pipeline());
 List<?> key = List.of(MarkerTraces.class, evidence.model().input().names(), window.from(), window.to());
        return evidence.design().memo().get(key, () -> new MarkerTraces(evidence).search());
    }

    private List<Trace> search() {
        design.scan(channels, this::add);
        List<String> nearEyes = EyePipeline.channelsOf(design);
        List<Trace> found = new ArrayList<>();
        List<Trace> late = new ArrayList<>();
        List<Trace> steady = new ArrayList<>();
        for (int c = 0; c < channels.size(); c++) {
            int[] edges = edges(c);
            ClassMeans level = ClassMeans.of(levels[c], timeline, timeline.order());
            if (Arrays.stream(edges).anyMatch(this::isAtEvent)) {
                found.add(trace(c, edges));
            } else if (edges.length > 0) {
                late.add(trace(c, edges));
            } else if (level.share() >= LEVEL_SHARE && level.p() <= Nuisance.LEVEL / channels.size()) {
                steady.add(new Trace(channels.get(c), OptionalDouble.empty(), level.share(), false));
            }
        }
        // A saccade makes a late edge and a level too, and the eye check speaks of it.
        late.removeIf(trace -> nearEyes.contains(trace.channel()));
        steady.removeIf(trace -> nearEyes.contains(trace.channel()));
        found.addAll(late.size() <= FEW_CHANNELS ? late : List.of());
        ClassOrder order = ClassOrder.of(design);
        // In a blocked design, a level that follows the class is an electrode's drift.
        found.addAll(steady.size() <= FEW_CHANNELS && !order.isBlocked() && !order.followsRuns() ? steady : List.of());
        found.sort(Comparator.comparingDouble(trace -> -trace.share()));
        return found;
    }

    private void add(int trial, int channel, double[] samples, int zero) {
        levels[channel][trial] = level(design, window, trial, samples, zero);
        // A copy would make the chance jumps of its original look like a rule.
        if (original[trial] != trial || design.runOf(trial).layout().rate() != rate) {
            return;
        }
        int shift = zero + firstLag;
        int from = Math.max(0, half - shift);
        int to = Math.min(lags, samples.length - half - shift);
        addJumps(samples, shift, from, to, sums[channel][timeline.classOf()[trial]], squares[channel]);
        for (int lag = from; channel == 0 && lag < to; lag++) {
            counts[timeline.classOf()[trial]][lag]++;
        }
    }

    private void addJumps(double[] samples, int shift, int from, int to, double[] sum, double[] square) {
        for (int lag = from; lag < to; lag++) {
            double jump = samples[shift + lag + half] - samples[shift + lag - half];
            sum[lag] += jump;
            square[lag] += jump * jump;
        }
    }

    /** A trial's level, from a few samples of its window. */
    private static double level(Design design, TrialWindow window, int trial, double[] samples, int zero) {
        TrialWindow.Span span = window.in(design.runOf(trial), samples.length, zero);
        double sum = 0;
        int count = 0;
        for (int t = span.first(); t < span.end(); t += 1 + span.length() / 32) {
            sum += samples[t];
            count++;
        }
        return sum / Math.max(1, count);
    }

    private ClassMeans jumps(int channel, int lag) {
        double[] count = new double[counts.length];
        double[] sum = new double[counts.length];
        for (int c = 0; c < count.length; c++) {
            count[c] = counts[c][lag];
            sum[c] = sums[channel][c][lag];
        }
        return new ClassMeans(count, sum, squares[channel][lag]);
    }

    private int[] edges(int channel) {
        return IntStream.range(0, lags).filter(lag -> isEdge(channel, lag)).toArray();
    }

    private boolean isEdge(int channel, int lag) {
        ClassMeans jump = jumps(channel, lag);
        if (jump.share() < EDGE_SHARE) {
            return false;
        }
        // Bonferroni's correction, for the few lags at the event and for all others apart.
        double tests = channels.size() * (isAtEvent(lag) ? 2 * AT_EVENT * rate + 1 : lags);
        if (jump.p() > Nuisance.LEVEL / tests) {
            return false;
        }
        int reach = (int) Math.max(8L * half, Math.round(SURROUNDINGS * rate));
        // Both sides must be calm, or the start of a steady-state response would pass for an edge.
        return 3 * Math.max(usualRange(channel, lag - reach, lag), usualRange(channel, lag + 1, lag + reach + 1))
                < jump.range();
    }

    /** How much the classes' jumps usually differ at some lags; endless where the trials do not reach that far. */
    private double usualRange(int channel, int from, int to) {
        double[] ranges = IntStream.range(Math.max(0, from), Math.min(lags, to))
                .filter(lag -> counts[0][lag] > 0)
                .mapToDouble(lag -> jumps(channel, lag).range())
                .toArray();
        return ranges.length == 0 ? Double.POSITIVE_INFINITY : Vectors.median(ranges);
    }

    private double seconds(int lag) {
        return (firstLag + lag) / rate;
    }

    private boolean isAtEvent(int lag) {
        return Math.abs(seconds(lag)) <= AT_EVENT;
    }

    private Trace trace(int channel, int[] edges) {
        double[] shares = Arrays.stream(edges)
                .mapToDouble(lag -> jumps(channel, lag).share())
                .toArray();
        int best = Vectors.argMax(shares);
        return new Trace(
                channels.get(channel),
                OptionalDouble.of(seconds(edges[best])),
                shares[best],
                Arrays.stream(edges).anyMatch(lag -> seconds(lag) > window.from() && seconds(lag) < window.to()));
    }

    /** The height of a trace's edge, or its level, in each trial. */
    static double[] heights(Evidence evidence, Trace trace) {
        Design design = evidence.design();
        TrialWindow window = TrialWindow.of(evidence.model().pipeline());
        double[] heights = new double[design.trials().size()];
        design.scan(List.of(trace.channel()), (trial, channel, samples, zero) -> {
            Layout layout = design.runOf(trial).layout();
            int half = Math.max(1, layout.samples(HALF_JUMP));
            int at = zero + layout.samples(trace.seconds().orElse(0));
            if (trace.seconds().isEmpty()) {
                heights[trial] = level(design, window, trial, samples, zero);
            } else if (at >= half && at + half < samples.length) {
                heights[trial] = samples[at + half] - samples[at - half];
            }
        });
        return heights;
    }
}
