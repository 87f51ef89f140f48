/** Methods for responses to stimuli: evoked potentials such as the P300, and steady-state responses to flicker. */
@org.jspecify.annotations.NullMarked
module eeg.evoked {
    requires static transitive org.jspecify;
    requires transitive eeg.api;

    exports eeg.evoked;

    provides eeg.api.stage.TrialClassifier with
            eeg.evoked.Cca,
            eeg.evoked.Fbcca,
            eeg.evoked.ToeplitzLda,
            eeg.evoked.Trca;
    provides eeg.api.stage.Preset.Provider with
            eeg.evoked.presets.EvokedPresets;
    provides eeg.api.stage.SpatialFilter with
            eeg.evoked.Xdawn;
    provides eeg.api.stage.TrialTransform with
            eeg.evoked.Clip,
            eeg.evoked.NarrowBands,
            eeg.evoked.Prototypes;
}
