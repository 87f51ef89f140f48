package eeg.spatial.presets;

import eeg.api.stage.Preset;
import java.util.List;

/** What to run when no paper dictates the pipeline. docs/accuracy.md gives the reason for each stage. */
public final class RecommendedPresets implements Preset.Provider {
    private static final String MOTOR = "channels(motor) | ";
    private static final String RHYTHM = "bandpass(8,30) | align | epoch(0.5,3.5,adapt=true) | tangent";
    private static final String SLOW = "car | bandpass(0.5,7) | epoch(0,1.5,adapt=true) | bins | standardize";

    /** The provider. */
    public RecommendedPresets() {}

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(
                        "rhythm",
                        "Mu and beta rhythms, recentred in each run; blind to the eyes' slow signal",
                        MOTOR + RHYTHM + " | logistic"),
                new Preset(
                        "slow",
                        "Slow potentials after the cue; eye movements count too, so mind the eye check",
                        MOTOR + SLOW + " | logistic(c=0.05)"),
                new Preset(
                        "fusion",
                        "Rhythms and slow potentials together, for when either may tell; mind the eye check",
                        MOTOR + "union(" + RHYTHM + "; " + SLOW + ") | logistic(c=10)"),
                new Preset(
                        "robust",
                        "Rhythms in a dirty recording: resists pops and muscle, and can run live",
                        MOTOR + "despike | bandpass(8,30) | epoch(0.5,3.5,adapt=true) | tangent(estimator=tyler)"
                                + " | logistic"));
    }
}
