package eeg.bench.stats;

import eeg.api.evaluate.Decisions;
import eeg.math.Vectors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One test of one trial.
 *
 * @param repeat from 0; within one repeat no trial is tested twice
 * @param fold of the repeat, from 0
 * @param trial the trial's place among the subject's cues
 * @param truth the index of the true class
 * @param scores the classifier's score for each class, which nobody may change
 */
@SuppressWarnings("ArrayRecordComponent") // there are millions of these, and they are never compared
public record TestedTrial(int repeat, int fold, int trial, int truth, double[] scores) implements Decisions.Entry {
    @Override
    public int predicted() {
        return Vectors.argMax(scores);
    }

    public boolean isRight() {
        return predicted() == truth;
    }

    @Override
    public double score(int classIndex) {
        return scores[classIndex];
    }

    /** The decisions of each fold. */
    static List<List<TestedTrial>> byFold(List<TestedTrial> decisions) {
        return List.copyOf(decisions.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.repeat, one.fold), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The share of right decisions, or 0 if there are none. */
    public static double accuracy(List<TestedTrial> decisions) {
        return (double) decisions.stream().filter(TestedTrial::isRight).count() / Math.max(1, decisions.size());
    }
}
