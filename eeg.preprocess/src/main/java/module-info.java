/** Filters, resampling, referencing, current source density, spectra, cleaning, ICA and alignment. */
@org.jspecify.annotations.NullMarked
module eeg.preprocess {
    requires static transitive org.jspecify;
    requires transitive eeg.api;
    requires JTransforms;

    exports eeg.preprocess;

    provides eeg.api.stage.FeatureMap with
            eeg.preprocess.BandPower,
            eeg.preprocess.CrossSpectra;
    provides eeg.api.stage.Preprocessor with
            eeg.preprocess.Align,
            eeg.preprocess.BandPass,
            eeg.preprocess.Car,
            eeg.preprocess.Channels,
            eeg.preprocess.Csd,
            eeg.preprocess.Decimate,
            eeg.preprocess.Deglitch,
            eeg.preprocess.Despike,
            eeg.preprocess.HighPass,
            eeg.preprocess.LowPass,
            eeg.preprocess.Notch,
            eeg.preprocess.Resample;
    provides eeg.api.stage.TrialTransform with
            eeg.preprocess.Asr,
            eeg.preprocess.BadChannels,
            eeg.preprocess.Baseline,
            eeg.preprocess.CsdWindow,
            eeg.preprocess.Delay,
            eeg.preprocess.Ica,
            eeg.preprocess.Mirror,
            eeg.preprocess.Potato,
            eeg.preprocess.Recentre,
            eeg.preprocess.SelectBand,
            eeg.preprocess.SensorRepair;
}
