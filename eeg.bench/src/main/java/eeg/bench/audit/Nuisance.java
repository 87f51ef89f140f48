package eeg.bench.audit;

import eeg.api.audit.Design;
import eeg.api.evaluate.Fold;
import eeg.bench.design.Timeline;
import eeg.bench.stats.Association;
import eeg.bench.stats.Chance;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How well something other than the brain tells the classes apart, under given folds.
 *
 * @param score the balanced accuracy of a classifier that sees the nuisance alone
 * @param chance what guessing does to that
 */
record Nuisance(double score, Chance chance) {
    /** A design is checked in several ways and for many subjects, so each check asks for more than a star does. */
    static final double LEVEL = 0.001;

    private static final double LEAST_LEAD = 0.2;

    /** Learns from the training trials, and then gives a trial a vote for each class. Classes that tie share it. */
    private interface Learner {
        IntFunction<double[]> fit(int[] training);
    }

    /** The share of the way from guessing to a perfect score. */
    double lead() {
        return chance.expected() < 1 ? (score - chance.expected()) / (1 - chance.expected()) : 0;
    }

    boolean predictsClass() {
        return lead() >= LEAST_LEAD && chance.p(score) <= LEVEL;
    }

    /** Takes the class that is commonest among the training trials of the same group, such as the same run. */
    static Nuisance ofGroup(Design design, List<Fold> folds, int[] groupOf) {
        Timeline timeline = Timeline.of(design);
        return score(design, folds, training -> {
            double[] weights = weights(timeline, training);
            double[][] votes = new double[Association.counts(groupOf).length][timeline.classes()];
            for (int trial : training) {
                votes[groupOf[trial]][timeline.classOf()[trial]] += weights[timeline.classOf()[trial]];
            }
            return trial -> votes[groupOf[trial]];
        });
    }

    /** Takes the class of the training trials that are nearest in time: of one or of five on each side, if better. */
    static Nuisance ofTime(Design design, List<Fold> folds) {
        Nuisance near = ofTime(design, folds, 1);
        Nuisance wide = ofTime(design, folds, 5);
        return near.score >= wide.score ? near : wide;
    }

    private static Nuisance ofTime(Design design, List<Fold> folds, int eachSide) {
        Timeline timeline = Timeline.of(design);
        int[] order = timeline.order();
        int[] place = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
        return score(design, folds, training -> {
            double[] weights = weights(timeline, training);
            int[] places =
                    Arrays.stream(training).map(trial -> place[trial]).sorted().toArray();
            return trial -> {
                double[] votes = new double[timeline.classes()];
                int next = -Arrays.binarySearch(places, place[trial]) - 1;
                for (int i = Math.max(0, next - eachSide); i < Math.min(places.length, next + eachSide); i++) {
                    int c = timeline.classOf()[order[places[i]]];
                    votes[c] += weights[c] / Math.sqrt(Math.abs(places[i] - place[trial]));
                }
                return votes;
            };
        });
    }

    /** Takes the measure that tells the training trials apart best, and in it the nearest class mean. */
    static Nuisance ofMeasures(Design design, List<Fold> folds, List<double[]> measures) {
        Timeline timeline = Timeline.of(design);
        return score(design, folds, training -> {
            List<ClassMeans> all = measures.stream()
                    .map(values -> ClassMeans.of(values, timeline, training))
                    .toList();
            int best =
                    Vectors.argMax(all.stream().mapToDouble(ClassMeans::share).toArray());
            return trial -> IntStream.range(0, timeline.classes())
                    .mapToDouble(c ->
                            -Math.abs(measures.get(best)[trial] - all.get(best).mean(c)))
                    .toArray();
        });
    }

    /** The weight of a vote for each class, so that a rare class counts as much as a common one. */
    private static double[] weights(Timeline timeline, int[] training) {
        double[] counts = new double[timeline.classes()];
        Arrays.stream(training).forEach(trial -> counts[timeline.classOf()[trial]]++);
        return Arrays.stream(counts).map(count -> 1 / Math.max(1, count)).toArray();
    }

    private static Nuisance score(Design design, List<Fold> folds, Learner learner) {
        Timeline timeline = Timeline.of(design);
        double[] right = new double[timeline.classes()];
        double[] tested = new double[timeline.classes()];
        for (Fold fold : folds) {
            IntFunction<double[]> voter = learner.fit(
                    IntStream.range(0, timeline.size()).filter(fold.trains()).toArray());
            for (int trial :
                    IntStream.range(0, timeline.size()).filter(fold.tests()).toArray()) {
                double[] votes = voter.apply(trial);
                double most = votes[Vectors.argMax(votes)];
                int truth = timeline.classOf()[trial];
                right[truth] += votes[truth] < most
                        ? 0
                        : 1.0 / Arrays.stream(votes).filter(v -> v == most).count();
                tested[truth]++;
            }
        }
        double balanced = IntStream.range(0, right.length)
                .filter(c -> tested[c] > 0)
                .mapToDouble(c -> right[c] / tested[c])
                .average()
                .orElse(0);
        return new Nuisance(balanced, Chance.ofBalanced(tested));
    }
}
