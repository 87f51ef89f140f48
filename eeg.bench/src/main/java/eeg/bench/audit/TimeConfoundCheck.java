package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import eeg.bench.design.ClassOrder;
import eeg.bench.design.Groups;
import eeg.bench.design.Timeline;
import eeg.bench.folds.SafeFolds;
import eeg.bench.stats.Association;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The class follows the time, and so does whatever drifts. There are two ways: a trial's neighbours give its class away,
 * or a class has the same place in every run, which misleads even when whole runs are left out.
 */
public final class TimeConfoundCheck implements Check {
    /** A class opens or closes its runs if it comes before or after this share of the other trials. */
    private static final double AT_ONE_END = 0.9;

    /** The normal deviate from which the decisions count as drifting. Luck reaches it once in 200 times. */
    private static final double DRIFT_Z = 2.6;

    /** A run with fewer trials of a class shows no drift of its own. */
    private static final int FEWEST_FOR_DRIFT = 4;

    @Override
    public String code() {
        return "time-confound";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        Optional<Finding> neighbours = neighbours(evidence);
        boolean oneRun = Groups.count(Timeline.of(evidence.design()).runOf(), trial -> true) == 1;
        Optional<Finding> place =
                neighbours.filter(found -> oneRun || found.isInvalid()).isPresent()
                        ? Optional.empty()
                        : placeInRun(evidence);
        return Stream.concat(neighbours.stream(), place.stream()).toList();
    }

    private static Optional<Finding> neighbours(Evidence evidence) {
        Design design = evidence.design();
        ClassOrder order = ClassOrder.of(design);
        Timeline timeline = Timeline.of(design);
        boolean withinRuns =
                order.comesInStretches() || order.leanings().stream().anyMatch(ClassOrder.Leaning::isClear);
        if (!withinRuns && !hasClassInConsecutiveRuns(timeline)) {
            return Optional.empty();
        }
        return new Confound("the time", folds -> Nuisance.ofTime(design, folds), SafeFolds.GROUPS)
                .judge(evidence, () -> (withinRuns && hasClock(timeline)) || decisionsDrift(evidence, false));
    }

    /** Whether all trials of some class follow each other, over more than one run. */
    private static boolean hasClassInConsecutiveRuns(Timeline timeline) {
        int[] order = timeline.order();
        return IntStream.range(0, timeline.classes()).anyMatch(c -> {
            int[] places = IntStream.range(0, order.length)
                    .filter(k -> timeline.classOf()[order[k]] == c)
                    .toArray();
            int last = places.length - 1;
            return last > 0
                    && places[last] - places[0] == last
                    && timeline.runOf()[order[places[0]]] != timeline.runOf()[order[places[last]]];
        });
    }

    /** Whether the class changes on a clock somewhere, so that the order of the classes is that of the recording. */
    private static boolean hasClock(Timeline timeline) {
        int[] order = timeline.order();
        return IntStream.range(1, order.length)
                .anyMatch(k -> timeline.classOf()[order[k - 1]] != timeline.classOf()[order[k]]
                        && timeline.shareClock(order[k - 1], order[k]));
    }

    private static Optional<Finding> placeInRun(Evidence evidence) {
        List<ClassOrder.Leaning> leanings = ClassOrder.of(evidence.design()).leanings();
        List<String> classes = evidence.design().trials().classes();
        List<String> facts = new ArrayList<>();
        for (int c = 0; c < classes.size(); c++) {
            ClassOrder.Leaning leaning = leanings.get(c);
            if (leaning.isClear() && Math.max(leaning.earlier(), 1 - leaning.earlier()) >= AT_ONE_END) {
                facts.add((leaning.earlier() > 0.5 ? "opens" : "closes") + " with its " + classes.get(c) + " trials");
            }
        }
        if (facts.isEmpty()) {
            return Optional.empty();
        }
        String fact = "Each run " + String.join(" and ", facts) + ".";
        // With both ends taken, the place in the run orders all classes, or all but those in the middle.
        if (facts.size() > 1
                && evidence.score().filter(Confound::looksReal).isPresent()
                && decisionsDrift(evidence, true)) {
            return Optional.of(Finding.of(
                    Severity.INVALID,
                    fact + " Within each class, the pipeline's decisions follow the time in the run.",
                    "The score may rest on what drifts in every run, under any folds. Vary the order of the classes."));
        }
        return Optional.of(Finding.of(
                Severity.CAUTION,
                fact,
                "Whatever settles or tires in the course of a run can pass for the class, even when whole runs are left "
                        + "out. Vary the order of the classes, or score the others without it."));
    }

    /**
     * Whether the pipeline reads the time: within a class and a run, later trials look more like the later classes.
     * This is Spearman's test, summed over the classes and runs.
     *
     * @param inRun whether time counts from the start of each run, and not from the first run
     */
    private static boolean decisionsDrift(Evidence evidence, boolean inRun) {
        Map<Integer, double[]> decisions =
                evidence.score().map(Evidence.Score::decisions).orElse(Map.of());
        Timeline timeline = Timeline.of(evidence.design());
        double[] usualPlace = inRun
                ? ClassOrder.of(evidence.design()).leanings().stream()
                        .mapToDouble(leaning -> -leaning.earlier())
                        .toArray()
                : meanPlaces(timeline);
        boolean tinyRuns = timeline.size() < FEWEST_FOR_DRIFT * Groups.count(timeline.runOf(), trial -> true);
        Map<List<Integer>, List<Double>> lateness = new HashMap<>();
        for (int trial : timeline.order()) {
            double[] scores = decisions.get(trial);
            if (scores != null) {
                int own = timeline.classOf()[trial];
                lateness.computeIfAbsent(
                                List.of(own, tinyRuns ? 0 : timeline.runOf()[trial]), unused -> new ArrayList<>())
                        .add(IntStream.range(0, scores.length)
                                .mapToDouble(c -> scores[c] * (usualPlace[c] - usualPlace[own]))
                                .sum());
            }
        }
        double sum = 0;
        double variance = 0;
        for (List<Double> values : lateness.values()) {
            sum += Association.trend(values.stream().mapToDouble(v -> v).toArray()) * (values.size() - 1);
            variance += values.size() - 1;
        }
        return variance > 0 && sum >= DRIFT_Z * Math.sqrt(variance);
    }

    /** The mean place of each class's trials in the order of time. */
    private static double[] meanPlaces(Timeline timeline) {
        int[] order = timeline.order();
        return IntStream.range(0, timeline.classes())
                .mapToDouble(c -> IntStream.range(0, order.length)
                        .filter(k -> timeline.classOf()[order[k]] == c)
                        .average()
                        .orElse(0))
                .toArray();
    }
}
