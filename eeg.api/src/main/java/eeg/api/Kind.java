package eeg.api;

import eeg.api.plan.Epoch;
import eeg.api.plan.Union;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import java.util.Locale;

/** The places of a pipeline, in order. */
public enum Kind {
    /** From a recording to a recording. */
    PREPROCESSOR(Preprocessor.class),
    /** From a recording to trials. */
    EPOCH(Epoch.class),
    /** From a trial to a trial. */
    TRIAL_TRANSFORM(TrialTransform.class),
    /** From channels to weighted sums of them. */
    SPATIAL_FILTER(SpatialFilter.class),
    /** From a trial to a vector. A {@link eeg.api.stage.TrialClassifier} stands here too, and may be the last stage. */
    FEATURE_MAP(FeatureMap.class),
    /** From the vectors of several branches to one. */
    UNION(Union.class),
    /** From a vector to a vector. */
    FEATURE_TRANSFORM(FeatureTransform.class),
    /** From a vector to scores. */
    CLASSIFIER(Classifier.class);

    private final Class<? extends Stage> type;

    Kind(Class<? extends Stage> type) {
        this.type = type;
    }

    /** The first place at which a stage can stand. */
    public static Kind of(Stage stage) {
        for (Kind kind : values()) {
            if (kind.type.isInstance(stage)) {
                return kind;
            }
        }
        throw new IllegalArgumentException(stage.id() + " implements none of the service interfaces");
    }

    /** The name in help and JSON, such as "spatial-filter". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
