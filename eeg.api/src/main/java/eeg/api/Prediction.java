package eeg.api;

import eeg.api.data.Note;
import eeg.api.fit.Verdict;
import eeg.math.Vectors;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** What a model makes of one trial. */
public final class Prediction {
    private final Cue cue;
    private final List<String> classes;
    private final Verdict verdict;
    private final Supplier<List<String>> warnings;

    Prediction(Cue cue, List<String> classes, Verdict verdict, Supplier<List<String>> warnings) {
        this.cue = cue;
        this.classes = classes;
        this.verdict = verdict;
        this.warnings = warnings;
    }

    /** The trial's event and origin. */
    public Cue cue() {
        return cue;
    }

    /** The index of the class with the highest score, among the model's classes. */
    public int classIndex() {
        return Vectors.argMax(verdict.scores());
    }

    /** The name of the class with the highest score. */
    public String label() {
        return classes.get(classIndex());
    }

    /** A score for each of the model's classes. */
    public double[] scores() {
        return verdict.scores().clone();
    }

    /**
     * How like the training trials the signal is, from 0 to 1. It is 1 while the size of every channel is within their
     * range, 0.5 where one is twice too large or small for that, and 0 for a dead channel. A stage may lower it.
     *
     * @return nothing if the model comes from a file that does not describe its training signal
     */
    public OptionalDouble quality() {
        return verdict.quality();
    }

    /**
     * The lasting faults of the signal, each with its remedy: another unit or reference, or a dead channel. They are
     * judged over the trials of this run, or the last windows of a stream. The scores give no hint of them. A model that
     * adapts to a session also warns of a run whose trials are known to be all of one class.
     */
    public List<String> warnings() {
        return warnings.get();
    }

    /** What the stages had to report about this trial, such as a channel that they repaired. */
    public List<Note> notes() {
        return verdict.notes();
    }

    /** Whether the cue's class is known and was predicted. */
    public boolean isRight() {
        return cue.classIndex() == classIndex();
    }

    @Override
    public String toString() {
        return cue + ": " + label() + (warnings().isEmpty() ? "" : " (but " + String.join("; ", warnings()) + ")");
    }
}
