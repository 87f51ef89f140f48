package eeg.evoked;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.evoked.flicker.FilterBank;
import eeg.evoked.flicker.References;
import eeg.evoked.flicker.Stimuli;
import eeg.evoked.learn.Scorer;
import java.util.Arrays;
import java.util.List;

/**
 * Canonical correlation analysis (Lin et al. 2006). A class's score is the largest correlation, from 0 to 1, of any
 * mixture of the channels with any mixture of sines and cosines at its frequency's harmonics.
 *
 * <p>It takes nothing from the training trials but the {@linkplain eeg.api.data.Frequencies frequencies in the names} of
 * their classes. A class without one scores 0.
 *
 * @param settings {@code harmonics}
 */
public record Cca(Settings settings) implements TrialClassifier, CcaSetters {
    static final Parameter<Integer> HARMONICS = Parameter.integer(
                    "harmonics", 3, "Multiples of each frequency, the first included")
            .atLeast(1)
            .atMost(20)
            .auto(List.of(3, 2, 5));
    private static final Descriptor METHOD = Descriptor.of(
                    "cca",
                    "Canonical correlation with the frequency in each class's name; needs no training",
                    Cca::new,
                    HARMONICS)
            .citing("Lin, Zhang, Wu and Gao 2006, Frequency recognition based on canonical correlation analysis for"
                    + " SSVEP-based BCIs");

    /** With three harmonics. */
    public Cca() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        return restore(Stimuli.of(training, context).state());
    }

    @Override
    public Fitted restore(State state) {
        Stimuli stimuli = Stimuli.restore(state);
        References references = new References(stimuli, FilterBank.whole(stimuli), settings.get(HARMONICS));
        return new Scorer(
                trial -> Arrays.stream(references.squaredCorrelations(0, trial))
                        .map(Math::sqrt)
                        .toArray(),
                state);
    }
}
