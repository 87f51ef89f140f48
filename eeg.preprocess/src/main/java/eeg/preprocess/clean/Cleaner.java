package eeg.preprocess.clean;

import eeg.api.data.Note;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.TrialTransform;
import eeg.math.Parallel;
import java.util.function.UnaryOperator;

/**
 * A fitted stage that repairs trials. A new trial is told what was done to it. Training trials all get the same note, so
 * that a model reports it once.
 */
public interface Cleaner extends TrialTransform.Fitted {
    /**
     * The trial, repaired.
     *
     * @param wording turns the note on this trial into the one that it gets
     */
    Trial clean(Trial trial, UnaryOperator<Note> wording);

    /** The note for a model whose training trials were repaired. */
    String summary();

    @Override
    default Trial apply(Trial trial) {
        return clean(trial, UnaryOperator.identity());
    }

    @Override
    default Trials applyToTraining(Trials training) {
        return Trials.of(
                Parallel.map(training.list(), trial -> clean(trial, note -> new Note(note.source(), summary()))),
                training.labels());
    }
}
