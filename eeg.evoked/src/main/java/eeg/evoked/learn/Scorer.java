package eeg.evoked.learn;

import eeg.api.data.Trial;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.math.Matrix;
import java.util.Optional;
import java.util.function.Function;

/** A fitted method that gives a trial a score for each class. */
public record Scorer(Function<Trial, double[]> scores, State state, Optional<Matrix> heldOut)
        implements TrialClassifier.Fitted {

    public Scorer(Function<Trial, double[]> scores, State state) {
        this(scores, state, Optional.empty());
    }

    /** This scorer with the {@link HeldOut} scores of its training trials. */
    public Scorer with(Matrix heldOutScores) {
        return new Scorer(scores, state, Optional.of(heldOutScores));
    }

    @Override
    public double[] scores(Trial trial) {
        return scores.apply(trial);
    }
}
