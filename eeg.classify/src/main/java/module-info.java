/** Classifiers, and transforms of feature vectors. */
@org.jspecify.annotations.NullMarked
module eeg.classify {
    requires static transitive org.jspecify;
    requires transitive eeg.api;

    exports eeg.classify;

    provides eeg.api.stage.Classifier with
            eeg.classify.Argmax,
            eeg.classify.Knn,
            eeg.classify.Lda,
            eeg.classify.Logistic,
            eeg.classify.Mdm,
            eeg.classify.Svm,
            eeg.classify.Transfer,
            eeg.classify.Weigh;
    provides eeg.api.stage.FeatureTransform with
            eeg.classify.Lmnn,
            eeg.classify.Nca,
            eeg.classify.Olda,
            eeg.classify.Rlda,
            eeg.classify.Standardize,
            eeg.classify.Ulda;
}
