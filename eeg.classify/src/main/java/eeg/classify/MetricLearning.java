package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Context;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.function.Function;

/**
 * Learns a linear map L of standardized features that minimizes {@code loss(distances) + penalty · ‖L − L₀‖²}. The
 * start L₀ keeps the leading principal components. The penalty holds a metric that a few dozen trials cannot determine
 * near the Euclidean one.
 */
final class MetricLearning {
    static final Parameter<Integer> DIMENSIONS = Parameter.integer(
                    "dimensions", 32, "Most dimensions of the output; fewer if the features have fewer")
            .atLeast(1);
    static final Parameter<Double> PENALTY = Parameter.real(
                    "penalty", 0.05, "How firmly the metric is held to the Euclidean one of the standardized features")
            .atLeast(0);

    private static final double TOLERANCE = 1e-5;
    private static final int ITERATIONS = 2000;

    /** A loss that depends on the squared distances between the training trials alone. */
    interface Loss {
        /** One trial's loss, from its distance to every trial. Its derivative by each goes into {@code slopes}. */
        double of(int trial, double[] distances, double[] slopes);
    }

    private final Matrix points;
    private final Matrix start;
    private final double penalty;
    private final Loss loss;

    private MetricLearning(Matrix points, Settings settings, Loss loss) {
        int outputs = Math.min(settings.get(DIMENSIONS), points.columns());
        // A total variance of 1 at the start, where both losses are far from flat.
        double scale = Math.sqrt(points.rows()) / points.columnRange(0, outputs).norm();
        this.points = points;
        this.start = Matrix.generate(outputs, points.columns(), (i, j) -> i == j ? scale : 0);
        this.penalty = settings.get(PENALTY);
        this.loss = loss;
    }

    /** Learns the map, under a loss that is set up from the standardized trials. */
    static AffineMap fit(Features training, Settings settings, Function<Matrix, Loss> lossOf, Context context) {
        FeatureScaling scaling = FeatureScaling.of(training.matrix()).noted(context);
        PrincipalAxes span = PrincipalAxes.of(scaling.apply(training.matrix()));
        if (span.rank() == 0) {
            return new AffineMap(Matrix.zeros(1, training.dimension()), new double[1]);
        }
        MetricLearning problem = new MetricLearning(span.coordinates(), settings, lossOf.apply(span.coordinates()));
        Matrix map =
                problem.shaped(Lbfgs.minimize(problem::at, problem.start.flatten(), TOLERANCE, ITERATIONS, context));
        return scaling.then(span.expand(map), new double[map.rows()]);
    }

    private Matrix shaped(double[] variables) {
        return Matrix.reshape(variables, start.rows(), start.columns());
    }

    private double at(double[] variables, double[] gradient) {
        int n = points.rows();
        Matrix map = shaped(variables);
        Matrix mapped = points.timesTranspose(map);
        Matrix distances = Distances.among(mapped);
        double[][] slopes = new double[n][n];
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += loss.of(i, distances.row(i), slopes[i]);
        }
        // Σ slopeᵢⱼ (xᵢ − xⱼ)(xᵢ − xⱼ)ᵀ is XᵀGX for the Laplacian G of the slopes.
        Matrix directed = Matrix.adopt(slopes);
        Matrix weights = directed.plus(directed.transpose());
        Matrix forces = mapped.scaleRows(Vectors.scaled(weights.rowMeans(), n)).minus(weights.times(mapped));
        Matrix drift = map.minus(start);
        Vectors.axpy(2.0 / n, forces.transposeTimes(points).flatten(), gradient);
        Vectors.axpy(2 * penalty, drift.flatten(), gradient);
        return sum / n + penalty * drift.norm() * drift.norm();
    }
}
