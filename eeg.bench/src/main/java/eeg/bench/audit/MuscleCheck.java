package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Evidence.Score;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.evaluate.Fold;
import eeg.bench.design.Timeline;
import eeg.bench.design.TrialWindow;
import eeg.bench.stats.Association;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The jaw, face or neck is tense in one class. Muscle has its power above the brain's rhythms and at the rim of the cap,
 * but reaches down into every band that a pipeline uses. So the check asks how well that power alone predicts the class.
 */
public final class MuscleCheck implements Check {
    /** The power is taken above this frequency in Hz, or above this share of the rate where that is lower. */
    private static final double EDGE = 40;

    private static final double EDGE_SHARE = 0.35;

    /** Under this rate in Hz there is no room above the beta band. */
    private static final double LOWEST_RATE = 90;

    private static final int MOST_CHANNELS = 10;

    /** Behind this, on a head of radius 1, the harmonics of a flickering light would pass for muscle. */
    private static final double OCCIPITAL = -0.7;

    /** The least ratio of the power in two classes. */
    private static final double RATIO = 1.5;

    /** A channel with less of its power above the edge was low-passed, and what is left leaked through the filter. */
    private static final double LEAST_SHARE = 0.001;

    /** The natural logarithm of the power above the edge, for each trial, less its mean in the run. */
    private record Suspects(List<String> channels, List<double[]> powers) {}

    @Override
    public String code() {
        return "muscle";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        Design design = evidence.design();
        double rate = design.runOf(0).layout().rate();
        // The edges of a leaking marker are broadband too, and have their own finding.
        if (rate < LOWEST_RATE
                || !evidence.score().map(Score::aboveChance).orElse(true)
                || !MarkerTraces.in(evidence).isEmpty()) {
            return List.of();
        }
        TrialWindow window = TrialWindow.of(evidence.model().pipeline());
        Suspects suspects =
                design.memo().get(List.of(Suspects.class, window.from(), window.to()), () -> suspects(design, window));
        if (suspects.channels.isEmpty()) {
            return List.of();
        }
        Nuisance alone = Nuisance.ofMeasures(design, ownFolds(evidence), suspects.powers);
        if (!alone.predictsClass()
                || 2 * alone.lead() < evidence.score().map(Score::lead).orElse(0.0)) {
            return List.of();
        }
        String band = "above " + Math.round(edge(rate)) + " Hz";
        return List.of(Finding.of(
                        Severity.CAUTION,
                        "The power " + band + " at " + Wording.channels(suspects.channels)
                                + " alone predicts the class with a balanced accuracy of "
                                + Wording.fixed(alone.score()) + ".",
                        "That is the mark of muscle, which reaches into the brain's bands too. See whether the score holds "
                                + "on central channels and under 20 Hz.")
                .showing(design.picture()
                        .measuring(
                                Wording.unpadded(suspects.channels.get(0)) + ": power " + band + " (dB)",
                                Vectors.scaled(suspects.powers.get(0), 10 / Math.log(10)))));
    }

    private static double edge(double rate) {
        return Math.min(EDGE, EDGE_SHARE * rate);
    }

    /** The pipeline's folds, or five of the subject's own where only other subjects train. */
    private static List<Fold> ownFolds(Evidence evidence) {
        int trials = evidence.design().trials().size();
        boolean trainsOnOwn = evidence.folds().stream()
                .anyMatch(fold -> IntStream.range(0, trials).anyMatch(fold.trains()));
        return trainsOnOwn
                ? evidence.folds()
                : IntStream.range(0, 5)
                        .mapToObj(f -> new Fold(i -> 5 * i / trials != f, i -> 5 * i / trials == f))
                        .toList();
    }

    /** The channels whose fast power differs between the classes, and by more than their whole power; the clearest first. */
    private static Suspects suspects(Design design, TrialWindow window) {
        Timeline timeline = Timeline.of(design);
        List<String> channels = lowest(design.runOf(0).layout());
        double[][] fast = new double[channels.size()][timeline.size()];
        double[][] whole = new double[channels.size()][timeline.size()];
        Map<Double, HighPass> filters = new HashMap<>();
        design.scan(channels, (trial, channel, samples, zero) -> {
            TrialWindow.Span span = window.in(design.runOf(trial), samples.length, zero);
            double[] part = Arrays.copyOfRange(samples, span.first(), span.end());
            whole[channel][trial] = part.length < 2 ? 0 : Vectors.variance(part);
            fast[channel][trial] = filters.computeIfAbsent(
                            design.runOf(trial).layout().rate(), rate -> new HighPass(edge(rate) / rate))
                    .power(part);
        });
        Map<Integer, Double> shares = new HashMap<>();
        for (int c = 0; c < channels.size(); c++) {
            boolean hasPower = Vectors.median(fast[c]) > LEAST_SHARE * Vectors.median(whole[c]);
            fast[c] = logarithms(fast[c], timeline);
            ClassMeans above = ClassMeans.of(fast[c], timeline, timeline.order());
            ClassMeans all = ClassMeans.of(logarithms(whole[c], timeline), timeline, timeline.order());
            if (hasPower
                    && above.range() >= Math.max(Math.log(RATIO), 1.1 * all.range())
                    && above.p() <= Nuisance.LEVEL / channels.size()) {
                shares.put(c, above.share());
            }
        }
        List<Integer> found = shares.keySet().stream()
                .sorted(Comparator.comparingDouble(c -> -shares.getOrDefault(c, 0.0)))
                .toList();
        return new Suspects(
                found.stream().map(channels::get).toList(),
                found.stream().map(c -> fast[c]).toList());
    }

    /** The logarithms of some powers, less their mean in each run. A trial without any power gets 0. */
    private static double[] logarithms(double[] powers, Timeline timeline) {
        int[] runOf = timeline.runOf();
        double[] sums = new double[Association.counts(runOf).length];
        double[] counts = new double[sums.length];
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] > 0) {
                sums[runOf[i]] += Math.log(powers[i]);
                counts[runOf[i]]++;
            }
        }
        return IntStream.range(0, powers.length)
                .mapToDouble(i -> powers[i] > 0 ? Math.log(powers[i]) - sums[runOf[i]] / counts[runOf[i]] : 0)
                .toArray();
    }

    /** The EEG channels that are nearest to the muscles: low on the head and to its sides. */
    private static List<String> lowest(Layout layout) {
        Map<String, Double> nearness = new LinkedHashMap<>();
        for (Channel channel : layout.channels()) {
            Optional<Position> at = Electrodes.position(channel, layout);
            if (channel.isGoodEeg() && at.map(p -> p.y() > OCCIPITAL).orElse(true)) {
                nearness.put(
                        channel.name(), at.map(p -> Math.abs(p.x()) / 2 - p.z()).orElse(0.0));
            }
        }
        return nearness.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -nearness.getOrDefault(name, 0.0)))
                .limit(MOST_CHANNELS)
                .toList();
    }
}
