package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Preprocessor;
import java.util.Optional;

/**
 * A filter in time. Each segment of a recording is filtered by itself, and by default without a shift in time. Every
 * filter has the parameters {@code method} (auto, iir, fir or fft) and {@code causal}.
 */
public sealed interface TimeFilter extends Preprocessor permits BandPass, HighPass, LowPass, Notch {
    /**
     * The filtered recording.
     *
     * @throws eeg.api.data.InputException if a frequency of the filter is not below half the sampling rate
     */
    @Override
    default Recording apply(Recording recording) {
        return new BandFilter(this).apply(recording);
    }

    /** The live form, if the filter is {@code causal}. */
    @Override
    default Optional<Online> online(Layout input) {
        return new BandFilter(this).online(input);
    }
}
