package eeg.api;

import eeg.math.Vectors;
import java.util.List;

/** What a model makes of one trial. */
public final class Prediction {
    private final Cue cue;
    private final List<String> classes;
    private final double[] scores;

    Prediction(Cue cue, List<String> classes, double[] scores) {
        this.cue = cue;
        this.classes = classes;
        this.scores = scores.clone();
    }

    /** The trial's event and origin. */
    public Cue cue() {
        return cue;
    }

    /** The index of the class with the highest score, among the model's classes. */
    public int classIndex() {
        return Vectors.argMax(scores);
    }

    /** The name of the class with the highest score. */
    public String label() {
        return classes.get(classIndex());
    }

    /** A score for each of the model's classes. */
    public double[] scores() {
        return scores.clone();
    }

    /** Whether the cue's class is known and was predicted. */
    public boolean isRight() {
        return cue.classIndex() == classIndex();
    }

    @Override
    public String toString() {
        return cue + ": " + label();
    }
}
