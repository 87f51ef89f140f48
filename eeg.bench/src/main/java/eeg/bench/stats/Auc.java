package eeg.bench.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The area under the ROC curve. Scores of different folds come from different models, so pairs stay within a fold. */
final class Auc {
    private Auc() {}

    static OptionalDouble of(int classes, List<TestedTrial> decisions) {
        List<List<TestedTrial>> folds = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= decisions.size(); i++) {
            TestedTrial first = decisions.get(from);
            if (i == decisions.size()
                    || decisions.get(i).fold() != first.fold()
                    || decisions.get(i).repeat() != first.repeat()) {
                folds.add(decisions.subList(from, i));
                from = i;
            }
        }
        return IntStream.range(0, classes)
                .mapToObj(c -> againstTheRest(c, folds))
                .flatMapToDouble(OptionalDouble::stream)
                .average();
    }

    /**
     * The chance of the AUC of two classes, from the variance of Mann and Whitney's U in each fold.
     *
     * @param folds the trials of each class in each fold of one repeat
     * @param independentShare the share of the trials that are independent
     */
    static Chance chance(List<int[]> folds, double independentShare) {
        double pairs = 0;
        double variance = 0;
        for (int[] fold : folds) {
            pairs += (double) fold[0] * fold[1];
            variance += (double) fold[0] * fold[1] * (fold[0] + fold[1] + 1) / 12;
        }
        // Two trials of different folds each help to decide the other, so their likeness counts twice.
        double dependence = folds.size() > 1 ? 2 : 1;
        return Chance.of(0.5, pairs == 0 ? 1 : 0.25 * pairs * pairs / (dependence * variance) * independentShare);
    }

    /** The share of pairs, of a trial of the class and another, in which the class's trial leads by more. */
    private static OptionalDouble againstTheRest(int classIndex, List<List<TestedTrial>> folds) {
        double won = 0;
        long pairs = 0;
        for (List<TestedTrial> fold : folds) {
            for (TestedTrial member : fold) {
                if (member.truth() != classIndex) {
                    continue;
                }
                for (TestedTrial other : fold) {
                    if (other.truth() != classIndex) {
                        won += (1 + Math.signum(member.lead(classIndex) - other.lead(classIndex))) / 2;
                        pairs++;
                    }
                }
            }
        }
        return pairs == 0 ? OptionalDouble.empty() : OptionalDouble.of(won / pairs);
    }
}
