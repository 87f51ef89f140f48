package eeg.bench.stats;

import eeg.math.Vectors;
import java.util.List;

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
public record TestedTrial(int repeat, int fold, int trial, int truth, double[] scores) {
    /** The index of the class with the highest score. */
    public int predicted() {
        return Vectors.argMax(scores);
    }

    public boolean isRight() {
        return predicted() == truth;
    }

    /** How far a class's score is ahead of the best other one. */
    double lead(int classIndex) {
        double other = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < scores.length; c++) {
            other = c == classIndex ? other : Math.max(other, scores[c]);
        }
        return scores[classIndex] - other;
    }

    /** The share of right decisions, or 0 if there are none. */
    public static double accuracy(List<TestedTrial> decisions) {
        return (double) decisions.stream().filter(TestedTrial::isRight).count() / Math.max(1, decisions.size());
    }
}
