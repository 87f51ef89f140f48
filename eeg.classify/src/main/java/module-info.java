/** Classifiers, and transforms of feature vectors. */
@org.jspecify.annotations.NullMarked
module eeg.classify {
    requires static transitive org.jspecify;
    requires transitive eeg.api;

    exports eeg.classify;

    provides eeg.api.stage.Classifier with
            eeg.classify.Lda;
    provides eeg.api.stage.FeatureTransform with
            eeg.classify.Standardize;
}
