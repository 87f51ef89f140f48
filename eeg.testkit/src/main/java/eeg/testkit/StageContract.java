package eeg.testkit;

import eeg.api.Kind;
import eeg.api.data.Layout;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What is asked of every stage. Implement the subinterface for your kind of stage.
 *
 * <p>A stage is declared as a service and describes itself. Its results are finite and of one shape, repeat exactly,
 * and depend neither on other test trials, earlier fits nor threads. It leaves its input alone, works on flat,
 * duplicated and average-referenced channels, refuses what it cannot do with an {@link eeg.api.data.InputException},
 * and gives the same results after being saved and loaded.
 */
public interface StageContract {
    /** The stage to test, with any settings. Of a parameter that is left open, the first candidate is tested. */
    Stage stage();

    /** The channels and rate of the made-up data. Override this if the stage needs others. */
    default Layout layout() {
        return Sample.USUAL_LAYOUT;
    }

    /** Three names for the classes of the made-up trials. Override this if the stage reads them, as for frequencies. */
    default List<String> classes() {
        return List.of("class 0", "class 1", "class 2");
    }

    /** One test for each clause of the contract. */
    Stream<DynamicTest> contract();

    /** The contract for a stage's kind with nothing overridden, for testing many stages in one {@code TestFactory}. */
    static StageContract of(Stage stage) {
        return switch (Kind.of(stage)) {
            case PREPROCESSOR -> (PreprocessorContract) () -> (Preprocessor) stage;
            case TRIAL_TRANSFORM -> (TrialTransformContract) () -> (TrialTransform) stage;
            case SPATIAL_FILTER -> (SpatialFilterContract) () -> (SpatialFilter) stage;
            case FEATURE_MAP ->
                stage instanceof TrialClassifier classifier
                        ? (TrialClassifierContract) () -> classifier
                        : (FeatureMapContract) () -> (FeatureMap) stage;
            case FEATURE_TRANSFORM -> (FeatureTransformContract) () -> (FeatureTransform) stage;
            case CLASSIFIER -> (ClassifierContract) () -> (Classifier) stage;
            case EPOCH, UNION ->
                throw new IllegalArgumentException(stage.id() + " is part of the pipeline, not a provider");
        };
    }
}
