package eeg.api.fit;

import eeg.api.plan.StageFault;
import eeg.api.stage.Classifier;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import java.util.Objects;

/** A fitted classifier, behind a check of the scores that it returns. */
public record FittedClassifier(Stage stage, Classifier.Fitted fitted, int classes) {
    public FittedClassifier {
        Objects.requireNonNull(fitted, "it returned null");
    }

    /** What follows a classifier of whole trials: its features are the scores already. */
    private record AsGiven(boolean givesProbabilities) implements Classifier.Fitted {
        @Override
        public double[] scores(double[] features) {
            return features;
        }

        @Override
        public State state() {
            return State.empty();
        }
    }

    /** The end of a plan whose last stage is a classifier of whole trials. */
    static FittedClassifier ofWholeTrials(FittedStage<?> last, int classes) {
        return new FittedClassifier(last.stage(), new AsGiven(last.givesProbabilities()), classes);
    }

    double[] scores(double[] features) {
        double[] scores = FittedStage.finite(stage, StageFault.guard(stage, () -> fitted.scores(features.clone())));
        if (scores.length != classes) {
            throw StageFault.of(stage, "returned " + scores.length + " scores for " + classes + " classes");
        }
        return scores;
    }

    State state() {
        return StageFault.guard(stage, fitted::state);
    }
}
