package eeg.api;

import eeg.api.data.Channel;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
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

/** A fitted stage of any kind behind one face, which holds the provider to its contract. */
record Step<I, O>(Stage stage, Function<I, O> function, Supplier<State> saver, Optional<Model.Spatial> spatial) {

    static Step<Trial, Trial> of(TrialTransform stage, TrialTransform.Fitted fitted) {
        Function<Trial, Trial> function =
                stage instanceof TrialTransform.Fixed ? once(stage, fitted::apply) : fitted::apply;
        return new Step<>(stage, function, fitted::state, Optional.empty());
    }

    static Step<Trial, Trial> of(Stage stage, Model.Spatial spatial) {
        int weights = spatial.filters().weights().columns();
        if (weights != spatial.layout().size()) {
            throw StageException.of(stage, "returned filters of " + weights + " weights for " + spatial.layout());
        }
        Layout output = Layout.of(
                spatial.filters().names().stream().map(Channel::eeg).toList(),
                spatial.layout().rate());
        Supplier<State> saver = () -> spatial.filters().state().with("input", ModelStates.of(spatial.layout()));
        return new Step<>(
                stage, trial -> trial.project(output, spatial.filters().weights()), saver, Optional.of(spatial));
    }

    static Step<Trial, double[]> of(FeatureMap stage, FeatureMap.Fitted fitted) {
        Function<Trial, double[]> checked = trial -> finite(stage, fitted.apply(trial));
        Function<Trial, double[]> function = stage instanceof FeatureMap.Fixed ? once(stage, checked) : checked;
        return new Step<>(stage, function, fitted::state, Optional.empty());
    }

    static Step<double[], double[]> of(FeatureTransform stage, FeatureTransform.Fitted fitted) {
        return new Step<>(stage, x -> finite(stage, fitted.apply(x.clone())), fitted::state, Optional.empty());
    }

    static Step<double[], double[]> of(Classifier stage, Classifier.Fitted fitted, int classes) {
        Function<double[], double[]> function = x -> {
            double[] scores = finite(stage, fitted.scores(x.clone()));
            if (scores.length != classes) {
                throw StageException.of(stage, "returned " + scores.length + " scores for " + classes + " classes");
            }
            return scores;
        };
        return new Step<>(stage, function, fitted::state, Optional.empty());
    }

    /** A stage that learns nothing gives a trial the same result in every fold, so the trial keeps it. */
    private static <T> Function<Trial, T> once(Stage stage, Function<Trial, T> function) {
        Object key = List.of(Step.class, stage.settings());
        return trial -> trial.memo().get(key, () -> function.apply(trial));
    }

    private static double[] finite(Stage stage, double[] values) {
        if (values.length == 0 || !Vectors.isFinite(values)) {
            throw StageException.of(stage, values.length == 0 ? "returned no values" : "returned NaN or infinity");
        }
        return values;
    }

    O apply(I input) {
        return StageException.guard(stage, () -> function.apply(input));
    }

    State state() {
        return StageException.guard(stage, saver);
    }
}
