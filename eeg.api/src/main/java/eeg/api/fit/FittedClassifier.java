package eeg.api.fit;

import eeg.api.plan.StageFault;
import eeg.api.stage.Classifier;
import eeg.api.stage.State;
import java.util.Objects;

/** A fitted classifier, behind a check of the scores that it returns. */
public record FittedClassifier(Classifier stage, Classifier.Fitted fitted, int classes) {
    public FittedClassifier {
        Objects.requireNonNull(fitted, "it returned null");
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
