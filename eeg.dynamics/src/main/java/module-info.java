/** Trials as linear dynamical systems, and low-rank splits of signals and of systems. */
@org.jspecify.annotations.NullMarked
module eeg.dynamics {
    requires static transitive org.jspecify;
    requires transitive eeg.api;
    requires JTransforms;

    exports eeg.dynamics;

    provides eeg.api.stage.FeatureMap with
            eeg.dynamics.LrLds,
            eeg.dynamics.Martin;
    provides eeg.api.stage.Preset.Provider with
            eeg.dynamics.presets.DynamicsPresets;
    provides eeg.api.stage.TrialTransform with
            eeg.dynamics.LowRank,
            eeg.dynamics.Rpca;
}
