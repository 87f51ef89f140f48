package eeg.cli.option;

import eeg.api.Prediction;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --min-quality} option of {@code predict} and {@code stream}. */
public final class QualityOption {
    @Option(
            names = "--min-quality",
            paramLabel = "Q",
            order = 7,
            description = "Answer 'no decision' where the signal's quality, from 0 to 1, is below this. Try 0.5.")
    @Nullable
    Double least;

    public boolean isSet() {
        return least != null;
    }

    /** Whether the signal is good enough for the prediction to be given. */
    public boolean accepts(Prediction prediction) {
        if (least == null) {
            return true;
        }
        if (!(least >= 0 && least <= 1)) {
            throw new InputException("--min-quality must lie between 0 and 1, not " + Text.number(least) + ".");
        }
        return prediction
                        .quality()
                        .orElseThrow(() -> new InputException(
                                "this model file does not describe its training signal, so no quality can be judged."
                                        + " Train the model again, or leave --min-quality out."))
                >= least;
    }
}
