package eeg.api;

import eeg.api.data.InputException;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Stages in a valid order, from the recording as far as a feature vector. Text gets its order checked here. */
record Chain(Front front, List<Stage> onTrials, Optional<FeatureMap> map, List<FeatureTransform> onFeatures) {
    static final Chain EMPTY = new Chain(Front.EMPTY, List.of(), Optional.empty(), List.of());

    static Chain of(List<Stage> stages) {
        Chain chain = EMPTY;
        for (Stage stage : stages) {
            chain = chain.then(stage);
        }
        return chain;
    }

    Chain then(Stage stage) {
        checkOwnSettings(stage);
        if (map.isPresent()) {
            if (stage instanceof FeatureTransform transform) {
                return new Chain(front, onTrials, map, plus(onFeatures, transform));
            }
            throw new InputException(stage.id() + " works on signals, but "
                    + map.get().id() + " has made features of them already. Move it before "
                    + map.get().id() + ", or leave it out.");
        }
        if (stage instanceof Preprocessor preprocessor && onTrials.isEmpty() && front.takes(preprocessor)) {
            return new Chain(front.then(preprocessor), onTrials, map, onFeatures);
        }
        if (stage instanceof Epoch epoch) {
            return cutBy(epoch);
        }
        if (stage instanceof TrialTransform || stage instanceof SpatialFilter) {
            return new Chain(front, plus(onTrials, stage), map, onFeatures);
        }
        if (stage instanceof FeatureMap featureMap) {
            return new Chain(front, onTrials, Optional.of(featureMap), onFeatures);
        }
        if (stage instanceof Preprocessor) {
            String first = front.epoch().isPresent() ? "epoch" : onTrials.get(0).id();
            throw new InputException(stage.id() + " works on the whole recording. Move it before " + first + ".");
        }
        throw needsFeatures(stage);
    }

    /** Text, caches and saved models know a stage by its settings alone, so these must make the same stage again. */
    static void checkOwnSettings(Stage stage) {
        if (stage.settings().stage().getClass() != stage.getClass()) {
            throw new InputException(stage.getClass().getName() + " was given the settings of " + stage.id()
                    + ", and would pass for that method. Start from its own constructor without arguments.");
        }
    }

    static InputException needsFeatures(Stage stage) {
        return new InputException(
                stage.id() + " works on features. Put a feature map before it, such as logvar, bins or covariance.");
    }

    private Chain cutBy(Epoch epoch) {
        if (front.epoch().isPresent()) {
            throw new InputException("the trials are cut already. Keep one epoch, or use union(a; b) for two windows.");
        }
        if (!onTrials.isEmpty()) {
            String first = onTrials.get(0).id();
            throw new InputException(first + " works on trials. Move epoch before " + first + ".");
        }
        return new Chain(front.cutBy(epoch), onTrials, map, onFeatures);
    }

    List<Stage> stages() {
        List<Stage> stages = new ArrayList<>(front.stages());
        stages.addAll(onTrials);
        map.ifPresent(stages::add);
        stages.addAll(onFeatures);
        return stages;
    }

    static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return List.copyOf(longer);
    }
}
