package eeg.dynamics.presets;

import eeg.api.stage.Preset;
import java.util.List;

/** The pipelines of Zhang, Sun, Tan and Liu (2016), and CSP behind robust PCA. */
public final class DynamicsPresets implements Preset.Provider {
    private static final String RHYTHM = "channels(motor) | bandpass(8,30) | epoch(0.5,3,adapt=true) | ";

    /** The provider. */
    public DynamicsPresets() {}

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(
                        "lds",
                        "Nearest neighbours by the Martin distance of dynamical systems (Zhang 2016)",
                        RHYTHM + "delay(8) | martin(order={2,6,16}) | knn(k=9)"),
                new Preset(
                        "lr-csp",
                        "CSP on the low-rank part of each trial (Zhang 2016)",
                        RHYTHM + "low-rank | csp | logvar | lda"),
                new Preset(
                        "lr-lds",
                        "Nearest neighbours among low-rank dynamical systems (Zhang 2016)",
                        RHYTHM + "delay(8) | lr-lds(order=2) | knn(k=9)"),
                new Preset(
                        "rpca-csp",
                        "CSP after robust PCA has removed each trial's spikes",
                        RHYTHM + "rpca | csp | logvar | lda"));
    }
}
