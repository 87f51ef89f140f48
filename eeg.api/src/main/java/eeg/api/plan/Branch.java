package eeg.api.plan;

import eeg.api.data.InputException;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Stages in a valid order, from the recording as far as a feature vector. Text gets its order checked here. */
public record Branch(
        Preparation preparation, List<Stage> onTrials, Optional<FeatureMap> map, List<FeatureTransform> onFeatures) {
    public static final Branch EMPTY = new Branch(Preparation.EMPTY, List.of(), Optional.empty(), List.of());

    static Branch of(List<Stage> stages) {
        Branch branch = EMPTY;
        for (Stage stage : stages) {
            branch = branch.then(stage);
        }
        return branch;
    }

    /** This branch with one more stage, or an error that says where the stage belongs. */
    public Branch then(Stage stage) {
        checkOwnSettings(stage);
        if (map.isPresent()) {
            if (stage instanceof FeatureTransform transform) {
                return new Branch(preparation, onTrials, map, Lists.plus(onFeatures, transform));
            }
            throw new InputException(stage.id() + " works on signals, but "
                    + map.get().id() + " has made features of them already. Move it before "
                    + map.get().id() + ", or leave it out.");
        }
        if (stage instanceof Preprocessor preprocessor && onTrials.isEmpty() && preparation.takes(preprocessor)) {
            return new Branch(preparation.then(preprocessor), onTrials, map, onFeatures);
        }
        if (stage instanceof Epoch epoch) {
            return cutBy(epoch);
        }
        if (stage instanceof TrialTransform || stage instanceof SpatialFilter) {
            return new Branch(preparation, Lists.plus(onTrials, stage), map, onFeatures);
        }
        if (stage instanceof FeatureMap featureMap) {
            return new Branch(preparation, onTrials, Optional.of(featureMap), onFeatures);
        }
        if (stage instanceof Preprocessor) {
            String first =
                    preparation.epoch().isPresent() ? "epoch" : onTrials.get(0).id();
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

    private static InputException needsFeatures(Stage stage) {
        return new InputException(
                stage.id() + " works on features. Put a feature map before it, such as logvar, bins or covariance.");
    }

    private Branch cutBy(Epoch epoch) {
        if (preparation.epoch().isPresent()) {
            throw new InputException("the trials are cut already. Keep one epoch, or use union(a; b) for two windows.");
        }
        if (!onTrials.isEmpty()) {
            String first = onTrials.get(0).id();
            throw new InputException(first + " works on trials. Move epoch before " + first + ".");
        }
        return new Branch(preparation.cutBy(epoch), onTrials, map, onFeatures);
    }

    /** Whether the last stage gives a score for each class, so that the branch is a whole pipeline. */
    public boolean endsInScores() {
        return onFeatures.isEmpty()
                && map.filter(TrialClassifier.class::isInstance).isPresent();
    }

    /** Whether a stage after {@code epoch} needs more of a trial than its covariance. */
    public boolean readsSamples() {
        return Stream.concat(onTrials.stream(), map.stream()).anyMatch(Stage::readsSamples);
    }

    public List<Stage> stages() {
        List<Stage> stages = new ArrayList<>(preparation.stages());
        stages.addAll(onTrials);
        map.ifPresent(stages::add);
        stages.addAll(onFeatures);
        return stages;
    }
}
