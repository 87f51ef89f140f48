/** Filters, resampling, referencing, current source density, spectra, ICA and alignment. */
@org.jspecify.annotations.NullMarked
module eeg.preprocess {
    requires static transitive org.jspecify;
    requires transitive eeg.api;
    requires JTransforms;

    exports eeg.preprocess;

    provides eeg.api.stage.Preprocessor with
            eeg.preprocess.BandPass,
            eeg.preprocess.Car,
            eeg.preprocess.Channels,
            eeg.preprocess.HighPass,
            eeg.preprocess.LowPass,
            eeg.preprocess.Notch;
}
