package eeg.evoked.presets;

import eeg.api.stage.Preset;
import java.util.List;

/** The pipelines for evoked and steady-state responses. docs/evoked.md gives the reason for each stage. */
public final class EvokedPresets implements Preset.Provider {
    private static final String EVOKED = "decimate(80) | bandpass(1,24) | epoch(0,0.75,adapt=true) | ";
    private static final String STEADY = "decimate(250) | highpass(2) | epoch(0.25,3,adapt=true) | ";

    /** The provider. */
    public EvokedPresets() {}

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(
                        "erp",
                        "Evoked responses such as the P300; a rare class counts as much as a common one",
                        EVOKED + "clip | union(toeplitz-lda; prototypes | tangent) | weigh(sets=1)"),
                new Preset(
                        "xdawn",
                        "xDAWN covariances in the tangent space, the usual pipeline for evoked responses",
                        EVOKED + "prototypes | tangent | logistic(balanced=true)"),
                new Preset(
                        "ssvep",
                        "Steady-state responses to the frequencies in class names such as 13Hz; learns rest too",
                        STEADY + "union(fbcca(log=true); fbcca(filters=2,log=true); trca; narrow-bands | tangent)"
                                + " | weigh(sets=3)"),
                new Preset("cca", "Steady-state responses by canonical correlation, untrained", STEADY + "cca"),
                new Preset("fbcca", "Steady-state responses by filter-bank CCA, untrained", STEADY + "fbcca"),
                new Preset("trca", "Steady-state responses that are locked to the event, by TRCA", STEADY + "trca"));
    }
}
