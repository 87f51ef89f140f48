package eeg.api.fit;

import eeg.api.data.Trial;
import eeg.api.plan.StageFault;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.math.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A fitted stage that gives a vector, as a function that checks what the provider returns. */
public record FittedStage<I>(
        Stage stage, Function<I, double[]> function, Supplier<State> saver, boolean givesProbabilities) {

    static FittedStage<Trial> of(FeatureMap stage, FeatureMap.Fitted fitted) {
        Function<Trial, double[]> checked = trial -> finite(stage, fitted.apply(trial));
        Function<Trial, double[]> function = stage instanceof FeatureMap.Fixed ? once(stage, checked) : checked;
        return new FittedStage<>(
                stage,
                function,
                fitted::state,
                fitted instanceof TrialClassifier.Fitted scorer && scorer.givesProbabilities());
    }

    static FittedStage<double[]> of(FeatureTransform stage, FeatureTransform.Fitted fitted) {
        return new FittedStage<>(stage, x -> finite(stage, fitted.apply(x.clone())), fitted::state, false);
    }

    /** A stage that learns nothing gives a trial the same result in every fold, so the trial keeps it. */
    private static <T> Function<Trial, T> once(Stage stage, Function<Trial, T> function) {
        Object key = List.of(FittedStage.class, stage.settings());
        return trial -> trial.memo().get(key, () -> function.apply(trial));
    }

    static double[] finite(Stage stage, double[] values) {
        if (values.length == 0 || !Vectors.isFinite(values)) {
            throw StageFault.of(stage, values.length == 0 ? "returned no values" : "returned NaN or infinity");
        }
        return values;
    }

    double[] apply(I input) {
        return StageFault.guard(stage, () -> function.apply(input));
    }

    State state() {
        return StageFault.guard(stage, saver);
    }
}
