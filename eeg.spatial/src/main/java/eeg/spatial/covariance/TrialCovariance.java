package eeg.spatial.covariance;

import eeg.api.data.Trial;
import eeg.math.Matrix;

/** How a trial's covariance is estimated. The trial keeps the result for all folds. */
public record TrialCovariance(Estimator estimator, ShrinkageRule shrink, boolean unitTrace) {
    public boolean isPlain() {
        return estimator == Estimator.SAMPLE && shrink.equals(ShrinkageRule.NONE) && !unitTrace;
    }

    /** Whether the estimate needs more than the trial's sample covariance. */
    public boolean readsSamples() {
        return estimator != Estimator.SAMPLE || shrink.readsSamples();
    }

    public Matrix of(Trial trial) {
        return isPlain() ? trial.covariance() : trial.memo().get(this, () -> compute(trial));
    }

    private Matrix compute(Trial trial) {
        Matrix covariance;
        if (estimator == Estimator.SAMPLE) {
            covariance = shrink.apply(trial.covariance(), trial.samples(), trial::data);
        } else {
            Matrix weighted = estimator.weigh(trial.data());
            covariance = shrink.apply(weighted.gram().times(1.0 / trial.samples()), trial.samples(), () -> weighted);
        }
        return unitTrace && covariance.trace() > 0 ? covariance.times(1 / covariance.trace()) : covariance;
    }
}
