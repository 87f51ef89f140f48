package eeg.bench.stats;

import eeg.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Tests of whether two things go together, for the audit. Groups and classes are numbered from 0. */
public final class Association {
    private Association() {}

    /** The p-value of Pearson's χ² test that the class is independent of the group. */
    public static double chiSquare(int[] groupOf, int[] classOf) {
        double[] ofGroup = counts(groupOf);
        double[] ofClass = counts(classOf);
        double[][] table = new double[ofGroup.length][ofClass.length];
        for (int i = 0; i < groupOf.length; i++) {
            table[groupOf[i]][classOf[i]]++;
        }
        double statistic = 0;
        for (int g = 0; g < ofGroup.length; g++) {
            for (int c = 0; c < ofClass.length; c++) {
                double expected = ofGroup[g] * ofClass[c] / groupOf.length;
                statistic += expected == 0 ? 0 : (table[g][c] - expected) * (table[g][c] - expected) / expected;
            }
        }
        double freedom = (occupied(ofGroup) - 1.0) * (occupied(ofClass) - 1);
        return freedom < 1 ? 1 : Gamma.regularizedGammaQ(freedom / 2, statistic / 2);
    }

    /** The p-value of the analysis of variance, from the share η² of the variance that lies between the classes. */
    public static double anova(double share, int trials, int classes) {
        if (trials <= classes || classes < 2) {
            return 1;
        }
        return share >= 1 ? 0 : Beta.regularizedBeta(1 - share, (trials - classes) / 2.0, (classes - 1) / 2.0);
    }

    /** Spearman's correlation of some values with their order, or 0 if they are all the same. */
    public static double trend(double[] values) {
        if (values.length < 2) {
            return 0;
        }
        double[] ranks = Vectors.centred(new NaturalRanking(TiesStrategy.AVERAGE).rank(values));
        double[] places = Vectors.centred(
                IntStream.range(0, values.length).asDoubleStream().toArray());
        double spread = Vectors.norm(ranks) * Vectors.norm(places);
        return spread == 0 ? 0 : Vectors.dot(ranks, places) / spread;
    }

    /** How often each number from 0 to the largest occurs. */
    public static double[] counts(int[] numbers) {
        double[] counts = new double[Arrays.stream(numbers).max().orElse(-1) + 1];
        for (int number : numbers) {
            counts[number]++;
        }
        return counts;
    }

    private static long occupied(double[] counts) {
        return Arrays.stream(counts).filter(count -> count > 0).count();
    }
}
