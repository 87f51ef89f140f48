package eeg.spatial.presets;

import eeg.api.stage.Preset;
import java.util.List;

/** Each method in the pipeline of its paper. */
public final class SpatialPresets implements Preset.Provider {
    private static final String RHYTHM = "bandpass(8,30) | epoch(0.5,3.5,adapt=true) | ";
    private static final String SHORT_RHYTHM = "bandpass(8,30) | epoch(0.5,2.5,adapt=true) | ";
    private static final String POTENTIAL = "car | bandpass(0.5,7) | epoch(0.5,0.8,adapt=true) | csd-window | ";

    /** The provider. */
    public SpatialPresets() {}

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("csp", "Plain CSP, the usual baseline for motor imagery", RHYTHM + "csp | logvar | lda"),
                new Preset(
                        "csp-l1",
                        "CSP by the L1 norm, for data with wild samples (Li 2016)",
                        RHYTHM + "csp-l1 | logmedian | lda"),
                new Preset(
                        "sp-csp-l1",
                        "Sparse CSP-L1, which also chooses channels (Li 2016)",
                        RHYTHM + "sp-csp-l1 | logmedian | lda"),
                new Preset(
                        "l1-svd-csp",
                        "CSP by L1 principal components (Li 2013)",
                        SHORT_RHYTHM + "l1-svd-csp | logvar | lda"),
                new Preset("tr-csp", "Tikhonov-regularized CSP, as in Li 2013", SHORT_RHYTHM + "tr-csp | logvar | lda"),
                new Preset(
                        "cssp",
                        "Common spatio-spectral patterns, as in Zhang 2016",
                        "channels(motor) | bandpass(8,30) | epoch(0.5,3,adapt=true) | cssp | logvar | lda"),
                new Preset(
                        "fbcsp",
                        "Filter-bank CSP from 4 to 40 Hz (Ang 2008)",
                        "epoch(0.5,2.5,adapt=true) | fbcsp | lda"),
                new Preset(
                        "dsp",
                        "Discriminative patterns of the movement-related potential, as in Tang 2014",
                        POTENTIAL + "dsp | mean | svm"),
                new Preset(
                        "dsp-l1",
                        "DSP by the L1 norm, for data with wild samples (Tang 2014)",
                        POTENTIAL + "dsp-l1 | mean | svm"),
                new Preset(
                        "tangent",
                        "Logistic regression in the Riemannian tangent space",
                        RHYTHM + "tangent | logistic"));
    }
}
