package eeg.bench.stats;

import eeg.api.data.InputException;
import eeg.api.evaluate.Decisions;
import eeg.bench.metric.Accuracy;
import eeg.bench.metric.AreaUnderCurve;
import eeg.bench.metric.BalancedAccuracy;
import eeg.bench.metric.Kappa;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The scores of a pipeline: on one subject, or on average over several.
 *
 * @param trials the number of different trials that were tested
 * @param independent how many independent trials those are worth
 * @param metric the score that the result goes by
 * @param chances what guessing does to each metric
 * @param bySubject the decisions, for any further metric
 */
public record Performance(
        int trials,
        int independent,
        double accuracy,
        double balancedAccuracy,
        double kappa,
        OptionalDouble auc,
        ConfusionMatrix confusion,
        MainScore metric,
        Map<MainScore, Chance> chances,
        List<Decisions> bySubject) {

    /**
     * The scores of one subject's decisions, which are in the order of their folds.
     *
     * @param atMost the number of independent trials, if those tested are worth fewer than they are
     */
    public static Performance of(int classes, List<TestedTrial> decisions, int atMost) {
        if (decisions.isEmpty()) {
            throw new InputException("no test trial stays within its segment. Choose an epoch that fits.");
        }
        BitSet seen = new BitSet();
        int[] counts = new int[classes];
        Map<Integer, int[]> byFold = new HashMap<>();
        for (TestedTrial decision : decisions) {
            if (!seen.get(decision.trial())) {
                seen.set(decision.trial());
                counts[decision.truth()]++;
                byFold.computeIfAbsent(decision.fold(), unused -> new int[classes])[decision.truth()]++;
            }
        }
        int trials = seen.cardinality();
        int independent = Math.min(trials, atMost);
        double share = (double) independent / trials;
        List<int[]> folds = List.copyOf(byFold.values());
        ConfusionMatrix confusion = ConfusionMatrix.of(classes, decisions);
        Decisions all = Decisions.of(classes, TestedTrial.byFold(decisions));
        OptionalDouble auc = new AreaUnderCurve().of(all);
        return new Performance(
                trials,
                independent,
                new Accuracy().of(all).orElseThrow(),
                new BalancedAccuracy().of(all).orElseThrow(),
                new Kappa().of(all).orElseThrow(),
                auc,
                confusion,
                MainScore.suiting(counts, folds, auc.isPresent()),
                Map.of(
                        MainScore.ACCURACY,
                        Chance.of((double) Arrays.stream(counts).max().orElseThrow() / trials, independent),
                        MainScore.BALANCED_ACCURACY,
                        Chance.ofBalanced(Arrays.stream(counts)
                                .mapToDouble(count -> count * share)
                                .toArray()),
                        MainScore.AUC,
                        Auc.chance(folds, share)),
                List.of(all));
    }

    /** The mean over subjects. Each counts once, however many trials it has. */
    public static Performance mean(List<Performance> all) {
        Map<MainScore, Chance> chances = new HashMap<>();
        for (MainScore metric : MainScore.values()) {
            chances.put(
                    metric,
                    Chance.mean(all.stream().map(one -> one.chanceOf(metric)).toList()));
        }
        return new Performance(
                all.stream().mapToInt(Performance::trials).sum(),
                all.stream().mapToInt(Performance::independent).sum(),
                mean(all, Performance::accuracy),
                mean(all, Performance::balancedAccuracy),
                mean(all, Performance::kappa),
                all.stream().flatMapToDouble(one -> one.auc.stream()).average(),
                ConfusionMatrix.sum(all.stream().map(Performance::confusion).toList()),
                commonMetric(all),
                Map.copyOf(chances),
                all.stream().flatMap(one -> one.bySubject.stream()).toList());
    }

    private static double mean(List<Performance> all, ToDoubleFunction<Performance> score) {
        return all.stream().mapToDouble(score).average().orElseThrow();
    }

    /** A mean goes by accuracy only if most of its subjects do. */
    private static MainScore commonMetric(List<Performance> all) {
        if (2 * all.stream().filter(one -> one.metric == MainScore.ACCURACY).count() > all.size()) {
            return MainScore.ACCURACY;
        }
        boolean allHaveAuc = all.stream().allMatch(one -> one.auc.isPresent() && one.confusion.classes() == 2);
        return allHaveAuc ? MainScore.AUC : MainScore.BALANCED_ACCURACY;
    }

    public Chance chanceOf(MainScore of) {
        return Objects.requireNonNull(chances.get(of));
    }

    /** The value of a metric. An AUC that no fold could measure counts as guessing. */
    public double valueOf(MainScore of) {
        return switch (of) {
            case ACCURACY -> accuracy;
            case BALANCED_ACCURACY -> balancedAccuracy;
            case AUC -> auc.orElse(0.5);
        };
    }

    /** The value of the metric that the result goes by. */
    public double score() {
        return valueOf(metric);
    }

    /** What guessing does to the {@link #score}. */
    public Chance chance() {
        return chanceOf(metric);
    }

    /** The share of the way from guessing to a perfect {@link #score}. */
    public double lead() {
        double guessing = chance().expected();
        return guessing < 1 ? (score() - guessing) / (1 - guessing) : 0;
    }

    public boolean isAboveChance() {
        return chance().isBeatenBy(score());
    }
}
