package eeg.bench.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Two-sided p-values, unless stated otherwise. Where nothing differs, each test gives 1. */
public final class Significance {
    /** The level at which a result counts as significant. */
    public static final double LEVEL = 0.05;

    /** Counting the exact distribution takes the cube of the number of pairs. */
    private static final int MOST_EXACT = 300;

    /** Accuracies that are equal as fractions may differ in their last bits, and must still tie. */
    private static final double GRAIN = 1e-10;

    private Significance() {}

    /** McNemar's exact test, from the trials that only the one and only the other method got right. */
    public static double mcNemar(int onlyFirst, int onlySecond) {
        if (onlyFirst == onlySecond) {
            return 1;
        }
        int fewer = Math.min(onlyFirst, onlySecond);
        return Math.min(1, 2 * Beta.regularizedBeta(0.5, Math.max(onlyFirst, onlySecond), fewer + 1.0));
    }

    /**
     * Wilcoxon's signed-rank test. Zeros are dropped and ties share their mean rank. The library's own test does
     * neither in its exact form, and stops at 30 pairs, so the distribution is counted here.
     */
    public static double wilcoxon(double[] differences) {
        double[] kept = Arrays.stream(differences)
                .map(d -> Math.rint(d / GRAIN))
                .filter(d -> d != 0)
                .toArray();
        if (kept.length == 0) {
            return 1;
        }
        double[] ranks = new NaturalRanking(TiesStrategy.AVERAGE)
                .rank(Arrays.stream(kept).map(Math::abs).toArray());
        double positive = IntStream.range(0, kept.length)
                .filter(i -> kept[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        double total = StatUtils.sum(ranks);
        double lesser = Math.min(positive, total - positive);
        if (kept.length > MOST_EXACT) {
            return Erf.erfc((total / 2 - lesser) / Math.sqrt(StatUtils.sumSq(ranks) / 2));
        }
        return Math.min(1, 2 * chanceOfAtMost(lesser, ranks));
    }

    /** The probability that the ranks which a fair coin picks sum to no more than a limit. Tied ranks may end in .5, so all are doubled. */
    private static double chanceOfAtMost(double limit, double[] ranks) {
        double[] chance = new double[(int) (2 * limit) + 1];
        chance[0] = 1;
        for (double rank : ranks) {
            int step = (int) (2 * rank);
            for (int sum = chance.length - 1; sum >= 0; sum--) {
                chance[sum] = (chance[sum] + (sum >= step ? chance[sum - step] : 0)) / 2;
            }
        }
        return StatUtils.sum(chance);
    }

    /** The paired t-test, of two or more differences. Without any spread it has nothing to go by, and gives 1. */
    public static double pairedT(double[] differences) {
        return StatUtils.variance(differences) < GRAIN * GRAIN ? 1 : new TTest().tTest(0, differences);
    }

    /** Student's two-sample t-test, of two or more values a side. Without any spread it gives 1. */
    public static double twoSampleT(double[] first, double[] second) {
        boolean flat = StatUtils.variance(first) + StatUtils.variance(second) < GRAIN * GRAIN;
        return flat ? 1 : new TTest().homoscedasticTTest(first, second);
    }

    /** The test of an estimate against 0 by its standard error. Without any spread it gives 1. */
    public static double normal(double estimate, double error) {
        return error < GRAIN ? 1 : Erf.erfc(Math.abs(estimate) / error / Math.sqrt(2));
    }

    /** Holm's step-down correction of a family of p-values, in their own order. */
    public static double[] holm(double... p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double floor = 0;
        for (int place = 0; place < p.length; place++) {
            floor = Math.max(floor, Math.min(1, (p.length - place) * p[rising.get(place)]));
            adjusted[rising.get(place)] = floor;
        }
        return adjusted;
    }

    /** A one-sided permutation test. The observed labelling counts as one of the draws, so p is never 0. */
    public static double permutation(double observed, double[] shuffled) {
        return (1.0
                        + Arrays.stream(shuffled)
                                .filter(value -> value >= observed - GRAIN)
                                .count())
                / (1 + shuffled.length);
    }
}
