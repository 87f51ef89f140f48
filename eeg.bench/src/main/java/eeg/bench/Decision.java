package eeg.bench;

import eeg.bench.stats.TestedTrial;

/** One test of one trial. */
public final class Decision {
    private final TestedTrial tested;

    Decision(TestedTrial tested) {
        this.tested = tested;
    }

    /** The repeat, from 0. Within one repeat no trial is tested twice. */
    public int repeat() {
        return tested.repeat();
    }

    /** The fold of the repeat, from 0. */
    public int fold() {
        return tested.fold();
    }

    /** The trial's place among the subject's cues, which is the same for every pipeline. */
    public int trial() {
        return tested.trial();
    }

    /** The index of the true class. */
    public int truth() {
        return tested.truth();
    }

    /** The index of the class with the highest score. */
    public int predicted() {
        return tested.predicted();
    }

    /** Whether the true class was predicted. */
    public boolean isRight() {
        return tested.isRight();
    }

    /** A copy of the classifier's score for each class. A higher score speaks for the class; the scale is the classifier's own. */
    public double[] scores() {
        return tested.scores().clone();
    }
}
