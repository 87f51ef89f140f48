package eeg.spatial;

import eeg.api.data.Trial;
import eeg.math.Matrix;

/** A way from a trial to its covariance. The trial keeps the result for all folds. */
record Estimate(Estimator estimator, Shrink shrink, boolean unitTrace) {
    static final Estimate PLAIN = new Estimate(Estimator.SAMPLE, Shrink.NONE, false);

    boolean isPlain() {
        return estimator == Estimator.SAMPLE && shrink.equals(Shrink.NONE) && !unitTrace;
    }

    Matrix of(Trial trial) {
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
