package eeg.api.fit;

import eeg.api.cut.CutRecipe;
import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.List;
import java.util.Optional;

/**
 * A branch after fitting: from trials of one shape to their features.
 *
 * @param start the seconds from an event to its trial's first sample
 * @param usual what the training trials were like; a model file of the first release does not tell
 */
public record FittedBranch(
        CutRecipe recipe,
        Layout layout,
        double start,
        int samples,
        Optional<UsualSignal> usual,
        List<FittedTrialStage> onTrials,
        FittedStage<Trial> map,
        List<FittedStage<double[]>> onFeatures) {

    /** Refuses a trial of another shape than those of training. */
    void check(Trial trial) {
        check(trial.layout());
        if (trial.samples() != samples) {
            throw new InputException("the model was trained on trials of " + samples + " samples but these have "
                    + trial.samples() + ". Train with an epoch(start,end) that fits both.");
        }
    }

    /** The features of a trial that has been through the stages on trials. */
    double[] features(Trial transformed) {
        return through(onFeatures, map.apply(transformed));
    }

    Features features(Trials transformed) {
        return Features.of(Matrix.ofRows(Parallel.map(transformed.list(), this::features)), transformed.labels());
    }

    static double[] through(List<FittedStage<double[]>> steps, double[] features) {
        double[] current = features;
        for (FittedStage<double[]> step : steps) {
            current = step.apply(current);
        }
        return current;
    }

    /** Refuses trials of another rate or other channels than those of training. */
    public void check(Layout other) {
        double rate = other.rate();
        if (Math.abs(rate - layout.rate()) > 1e-9 * rate) {
            throw new InputException("the model was trained at " + Text.number(layout.rate()) + " Hz but this is at "
                    + Text.number(rate) + " Hz, both after preprocessing. Train with resample("
                    + Text.number(Math.min(rate, layout.rate()))
                    + ") in the pipeline, ahead of epoch.");
        }
        CutRecipe.checkAlike("the training data", layout, "this", other);
    }
}
