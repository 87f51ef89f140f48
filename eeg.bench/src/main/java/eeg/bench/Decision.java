package eeg.bench;

import eeg.math.Vectors;
import java.util.List;

/** One test of one trial. */
public final class Decision {
    private final int repeat;
    private final int fold;
    private final int trial;
    private final int truth;
    private final double[] scores;

    Decision(int repeat, int fold, int trial, int truth, double[] scores) {
        this.repeat = repeat;
        this.fold = fold;
        this.trial = trial;
        this.truth = truth;
        this.scores = scores.clone();
    }

    /** The repeat, from 0. Within one repeat no trial is tested twice. */
    public int repeat() {
        return repeat;
    }

    /** The fold of the repeat, from 0. */
    public int fold() {
        return fold;
    }

    /** The trial's place among the subject's cues, which is the same for every pipeline. */
    public int trial() {
        return trial;
    }

    /** The index of the true class. */
    public int truth() {
        return truth;
    }

    /** The index of the class with the highest score. */
    public int predicted() {
        return Vectors.argMax(scores);
    }

    /** Whether the true class was predicted. */
    public boolean isRight() {
        return predicted() == truth;
    }

    /** The classifier's score for each class. */
    public double[] scores() {
        return scores.clone();
    }

    /** How far a class's score is ahead of the best other one. */
    double lead(int classIndex) {
        double other = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < scores.length; c++) {
            other = c == classIndex ? other : Math.max(other, scores[c]);
        }
        return scores[classIndex] - other;
    }

    static double accuracy(List<Decision> decisions) {
        return (double) decisions.stream().filter(Decision::isRight).count() / Math.max(1, decisions.size());
    }
}
