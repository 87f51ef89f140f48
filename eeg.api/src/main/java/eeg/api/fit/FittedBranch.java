package eeg.api.fit;

import eeg.api.cut.CutRecipe;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import java.util.List;

/** A branch after fitting: from trials of one shape to their features. */
public record FittedBranch(
        CutRecipe recipe,
        Layout layout,
        double start,
        int samples,
        List<FittedStage<Trial, Trial>> onTrials,
        FittedStage<Trial, double[]> map,
        List<FittedStage<double[], double[]>> onFeatures) {

    double[] features(Trial trial) {
        check(trial.layout());
        if (trial.samples() != samples) {
            throw new InputException("the model was trained on trials of " + samples + " samples but these have "
                    + trial.samples() + ". Train with an epoch(start,end) that fits both.");
        }
        Trial current = trial;
        for (FittedStage<Trial, Trial> step : onTrials) {
            current = step.apply(current);
        }
        return through(onFeatures, map.apply(current));
    }

    static double[] through(List<FittedStage<double[], double[]>> steps, double[] features) {
        double[] current = features;
        for (FittedStage<double[], double[]> step : steps) {
            current = step.apply(current);
        }
        return current;
    }

    public void check(Layout other) {
        double rate = other.rate();
        if (Math.abs(rate - layout.rate()) > 1e-9 * rate) {
            throw new InputException("the model was trained at " + Text.number(layout.rate()) + " Hz but this is at "
                    + Text.number(rate) + " Hz. Train with resample(" + Text.number(Math.min(rate, layout.rate()))
                    + ") in the pipeline, ahead of epoch.");
        }
        CutRecipe.checkAlike("the training data", layout, "this", other);
    }
}
