/** The data model, the service interfaces, and the pipeline that joins them. It holds no method of its own. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // eeg.bench is built later
module eeg.api {
    requires static transitive org.jspecify;
    requires transitive eeg.math;

    exports eeg.api;
    exports eeg.api.audit;
    exports eeg.api.data;
    exports eeg.api.evaluate;
    exports eeg.api.files to
            eeg.bench,
            eeg.cli,
            eeg.io;
    exports eeg.api.read;
    exports eeg.api.stage;
    exports eeg.api.syntax to
            eeg.bench;

    uses eeg.api.audit.Check;
    uses eeg.api.evaluate.Artefact;
    uses eeg.api.evaluate.FoldScheme;
    uses eeg.api.evaluate.Metric;
    uses eeg.api.read.DataSource;
    uses eeg.api.read.RecordingReader;
    uses eeg.api.stage.Classifier;
    uses eeg.api.stage.FeatureMap;
    uses eeg.api.stage.FeatureTransform;
    uses eeg.api.stage.Preprocessor;
    uses eeg.api.stage.Preset.Provider;
    uses eeg.api.stage.SpatialFilter;
    uses eeg.api.stage.TrialClassifier;
    uses eeg.api.stage.TrialTransform;
}
