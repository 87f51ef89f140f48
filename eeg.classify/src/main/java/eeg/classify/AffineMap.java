package eeg.classify;

import eeg.api.stage.FeatureTransform;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;

/** {@code weights · x + intercepts}: all that a linear classifier or a projection has learned. */
final class AffineMap implements FeatureTransform.Fitted {
    final Matrix weights;
    final double[] intercepts;

    AffineMap(Matrix weights, double[] intercepts) {
        this.weights = weights;
        this.intercepts = intercepts;
    }

    static AffineMap restore(State state) {
        return new AffineMap(state.matrix("weights"), state.vector("intercepts"));
    }

    @Override
    public double[] apply(double[] features) {
        return Vectors.plus(weights.times(features), intercepts);
    }

    Matrix apply(Matrix rows) {
        return PointClouds.less(rows.timesTranspose(weights), Vectors.scaled(intercepts, -1));
    }

    @Override
    public State state() {
        return State.empty().with("weights", weights).with("intercepts", intercepts);
    }
}
