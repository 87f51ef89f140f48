package eeg.api;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import java.util.List;

/** A chain after fitting: from trials of one shape to their features. */
record FittedBranch(
        Intake intake,
        Layout layout,
        double start,
        int samples,
        List<Step<Trial, Trial>> onTrials,
        Step<Trial, double[]> map,
        List<Step<double[], double[]>> onFeatures) {

    double[] features(Trial trial) {
        check(trial.layout());
        if (trial.samples() != samples) {
            throw new InputException("the model was trained on trials of " + samples + " samples but these have "
                    + trial.samples() + ". Train with an epoch(start,end) that fits both.");
        }
        Trial current = trial;
        for (Step<Trial, Trial> step : onTrials) {
            current = step.apply(current);
        }
        return through(onFeatures, map.apply(current));
    }

    static double[] through(List<Step<double[], double[]>> steps, double[] features) {
        double[] current = features;
        for (Step<double[], double[]> step : steps) {
            current = step.apply(current);
        }
        return current;
    }

    void check(Layout other) {
        double rate = other.rate();
        if (Math.abs(rate - layout.rate()) > 1e-9 * rate) {
            throw new InputException("the model was trained at " + Text.number(layout.rate()) + " Hz but this is at "
                    + Text.number(rate) + " Hz. Train with resample(" + Text.number(Math.min(rate, layout.rate()))
                    + ") in the pipeline, ahead of epoch.");
        }
        Intake.checkAlike("the training data", layout, "this", other);
    }
}
