/** The CSP and DSP families of spatial filters, and features of filtered signals and of covariances. */
@org.jspecify.annotations.NullMarked
module eeg.spatial {
    requires static transitive org.jspecify;
    requires transitive eeg.api;

    exports eeg.spatial;

    provides eeg.api.stage.FeatureMap with
            eeg.spatial.Bins,
            eeg.spatial.Covariance,
            eeg.spatial.Flatten,
            eeg.spatial.LogMedian,
            eeg.spatial.LogVar,
            eeg.spatial.Mean;
    provides eeg.api.stage.SpatialFilter with
            eeg.spatial.Csp;
}
