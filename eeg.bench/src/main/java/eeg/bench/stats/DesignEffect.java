package eeg.bench.stats;

import eeg.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * How many independent trials some clustered ones are worth (Kish 1965). Trials of one stretch share its drift, so they
 * tend to be right or wrong together. The design effect is the variance of the accuracy as the clusters show it, over
 * its variance if the trials were independent.
 */
public final class DesignEffect {
    /** The normal quantile of a one-sided test at 0.05. */
    private static final double Z = 1.6448536269514722;

    private DesignEffect() {}

    /**
     * The worth of the trials that were tested: at least the number of their clusters, and at most their own.
     *
     * @param clusterOf a number from 0 for each trial of the subject, under the number of trials
     */
    public static int worth(int classes, List<TestedTrial> decisions, int[] clusterOf) {
        double[] recall = new double[classes];
        double[] ofClass = new double[classes];
        double[] tests = new double[clusterOf.length];
        for (TestedTrial decision : decisions) {
            recall[decision.truth()] += decision.isRight() ? 1 : 0;
            ofClass[decision.truth()]++;
            tests[decision.trial()]++;
        }
        // A trial's residual is how much more often it was right than its class.
        double[] ofTrial = new double[clusterOf.length];
        double[] ofCluster = new double[clusterOf.length];
        BitSet clusters = new BitSet();
        for (TestedTrial decision : decisions) {
            double usual = recall[decision.truth()] / ofClass[decision.truth()];
            double residual = ((decision.isRight() ? 1 : 0) - usual) / tests[decision.trial()];
            ofTrial[decision.trial()] += residual;
            ofCluster[clusterOf[decision.trial()]] += residual;
            clusters.set(clusterOf[decision.trial()]);
        }
        int trials = (int) Arrays.stream(tests).filter(count -> count > 0).count();
        int count = clusters.cardinality();
        double apart = Vectors.dot(ofTrial, ofTrial);
        if (count <= classes || apart == 0) {
            return trials;
        }
        // With few clusters the estimate is itself unsure, which Student's quantile allows for.
        double unsure = new TDistribution(null, count - classes).inverseCumulativeProbability(0.95) / Z;
        double effect = Vectors.dot(ofCluster, ofCluster) * count / (count - classes) / apart * unsure * unsure;
        return (int) Math.max(count, Math.round(trials / Math.max(1, effect)));
    }
}
