package eeg.api.plan;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;

/** Ends each branch of a union: centres its features and scales them to total variance 1, so all weigh alike. */
public record Union(Settings settings) implements FeatureTransform {
    public static final Descriptor METHOD = Descriptor.of(
            "union",
            "union(a; b) runs branches, scales each one's features to total variance 1, and joins them",
            Union::new);

    public Union() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        Matrix byFeature = training.matrix().transpose();
        double spread = byFeature.centreRows().norm() / Math.sqrt(training.size());
        // Constant features differ from their mean by rounding only, which must not be scaled up.
        boolean varies = spread > 1e-12 * byFeature.norm() / Math.sqrt(training.size());
        return restore(State.empty().with("mean", byFeature.rowMeans()).with("scale", varies ? 1 / spread : 0));
    }

    @Override
    public Fitted restore(State state) {
        double[] mean = state.vector("mean");
        double scale = state.number("scale");
        return new Fitted() {
            @Override
            public double[] apply(double[] features) {
                return Vectors.scaled(Vectors.minus(features, mean), scale);
            }

            @Override
            public State state() {
                return state;
            }
        };
    }
}
