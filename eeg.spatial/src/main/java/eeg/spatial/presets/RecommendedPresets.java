package eeg.spatial.presets;

import eeg.api.stage.Preset;
import java.util.List;

/** What to run when no paper dictates the pipeline. docs/accuracy.md gives the reason for each stage. */
public final class RecommendedPresets implements Preset.Provider {
    private static final String MOTOR = "channels(motor) | ";
    private static final String BAND = "decimate(100) | bandpass(8,30) | epoch(0.5,3.5,adapt=true)";
    private static final String CENTRED = " | delay(4,seconds=0.018,rows=48) | recentre";
    private static final String RHYTHM = BAND + CENTRED;

    /** From the longest fault to the shortest and widest, so that each stage meets only what it is made for. */
    private static final String CLEANING = " | bad-channels | repair | asr";

    private static final String SLOW =
            "decimate(100) | bandpass(0.5,7) | car | epoch(0,1.5,adapt=true) | bins | standardize";

    /** Recentred trials lie around the identity, so the plain mean serves. Shrinking halfway to it halves the features. */
    private static final String TANGENT = " | tangent(shrinkage=0.5,mean=arithmetic)";

    /** Four times the usual values, for features of half the usual size. */
    private static final String TRANSFER = " | transfer(c=4,others=0.2,own=0.4)";

    /** The provider. */
    public RecommendedPresets() {}

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(
                        "rhythm",
                        "Mu and beta rhythms, recentred as the session goes on; blind to the eyes' slow signal",
                        MOTOR + RHYTHM + " | mirror" + TANGENT + TRANSFER),
                new Preset(
                        "slow",
                        "Slow potentials after the cue; eye movements count too, so mind the eye check",
                        MOTOR + SLOW + " | logistic(c=0.05)"),
                new Preset(
                        "fusion",
                        "Rhythms and slow potentials together, for when either may tell; mind the eye check",
                        MOTOR + "union(" + RHYTHM + TANGENT + "; " + SLOW + ") | logistic(c=10)"),
                new Preset(
                        "robust",
                        "The rhythms of a dirty recording: repairs dead and loose channels, jumps, pops and muscle",
                        MOTOR + "deglitch | despike | " + BAND + CLEANING + CENTRED + " | mirror" + TANGENT
                                + TRANSFER));
    }
}
