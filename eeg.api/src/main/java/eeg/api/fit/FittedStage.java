package eeg.api.fit;

import eeg.api.data.Channel;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.plan.StageFault;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A fitted stage of any kind, as a function from its input to its output that checks what the provider returns. */
public record FittedStage<I, O>(
        Stage stage, Function<I, O> function, Supplier<State> saver, Optional<LearnedFilters> spatial) {

    static FittedStage<Trial, Trial> of(TrialTransform stage, TrialTransform.Fitted fitted) {
        Function<Trial, Trial> function =
                stage instanceof TrialTransform.Fixed ? once(stage, fitted::apply) : fitted::apply;
        return new FittedStage<>(stage, function, fitted::state, Optional.empty());
    }

    static FittedStage<Trial, Trial> of(Stage stage, LearnedFilters spatial) {
        int weights = spatial.filters().weights().columns();
        if (weights != spatial.layout().size()) {
            throw StageFault.of(stage, "returned filters of " + weights + " weights for " + spatial.layout());
        }
        Layout output = Layout.of(
                spatial.filters().names().stream().map(Channel::eeg).toList(),
                spatial.layout().rate());
        Supplier<State> saver = () -> spatial.filters().state().with("input", SavedLayout.of(spatial.layout()));
        return new FittedStage<>(
                stage, trial -> trial.project(output, spatial.filters().weights()), saver, Optional.of(spatial));
    }

    static FittedStage<Trial, double[]> of(FeatureMap stage, FeatureMap.Fitted fitted) {
        Function<Trial, double[]> checked = trial -> finite(stage, fitted.apply(trial));
        Function<Trial, double[]> function = stage instanceof FeatureMap.Fixed ? once(stage, checked) : checked;
        return new FittedStage<>(stage, function, fitted::state, Optional.empty());
    }

    static FittedStage<double[], double[]> of(FeatureTransform stage, FeatureTransform.Fitted fitted) {
        return new FittedStage<>(stage, x -> finite(stage, fitted.apply(x.clone())), fitted::state, Optional.empty());
    }

    static FittedStage<double[], double[]> of(Classifier stage, Classifier.Fitted fitted, int classes) {
        Function<double[], double[]> function = x -> {
            double[] scores = finite(stage, fitted.scores(x.clone()));
            if (scores.length != classes) {
                throw StageFault.of(stage, "returned " + scores.length + " scores for " + classes + " classes");
            }
            return scores;
        };
        return new FittedStage<>(stage, function, fitted::state, Optional.empty());
    }

    /** A stage that learns nothing gives a trial the same result in every fold, so the trial keeps it. */
    private static <T> Function<Trial, T> once(Stage stage, Function<Trial, T> function) {
        Object key = List.of(FittedStage.class, stage.settings());
        return trial -> trial.memo().get(key, () -> function.apply(trial));
    }

    private static double[] finite(Stage stage, double[] values) {
        if (values.length == 0 || !Vectors.isFinite(values)) {
            throw StageFault.of(stage, values.length == 0 ? "returned no values" : "returned NaN or infinity");
        }
        return values;
    }

    O apply(I input) {
        return StageFault.guard(stage, () -> function.apply(input));
    }

    State state() {
        return StageFault.guard(stage, saver);
    }
}
