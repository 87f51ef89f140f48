/** The CSP and DSP families of spatial filters, and features of filtered signals and of covariances. */
@org.jspecify.annotations.NullMarked
module eeg.spatial {
    requires static transitive org.jspecify;
    requires transitive eeg.api;

    exports eeg.spatial;

    provides eeg.api.stage.FeatureMap with
            eeg.spatial.Bins,
            eeg.spatial.Covariance,
            eeg.spatial.Fbcsp,
            eeg.spatial.Flatten,
            eeg.spatial.LogMedian,
            eeg.spatial.LogVar,
            eeg.spatial.Mean,
            eeg.spatial.Tangent;
    provides eeg.api.stage.Preset.Provider with
            eeg.spatial.presets.RecommendedPresets,
            eeg.spatial.presets.SpatialPresets;
    provides eeg.api.stage.SpatialFilter with
            eeg.spatial.Csp,
            eeg.spatial.CspL1,
            eeg.spatial.Dsp,
            eeg.spatial.DspL1,
            eeg.spatial.L1SvdCsp,
            eeg.spatial.Ldsp,
            eeg.spatial.Lpp,
            eeg.spatial.Olda2d,
            eeg.spatial.SparseCspL1,
            eeg.spatial.TrCsp,
            eeg.spatial.Ulda2d;
    provides eeg.api.stage.TrialTransform with
            eeg.spatial.Cssp;
}
