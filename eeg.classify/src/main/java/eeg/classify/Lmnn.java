package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Large-margin nearest neighbours, ahead of {@link Knn}. It learns a linear map that pulls each trial's k nearest
 * trials of its own class in, and pushes trials of other classes a margin beyond them.
 *
 * @param settings {@code k}, {@code dimensions} and {@code penalty}
 */
public record Lmnn(Settings settings) implements FeatureTransform, LmnnSetters {
    private static final Parameter<Integer> K =
            Parameter.integer("k", 3, "Neighbours of the same class to pull in").atLeast(1);
    private static final Descriptor METHOD = Descriptor.of(
            "lmnn",
            "Large-margin nearest neighbours: a learned metric for knn",
            Lmnn::new,
            K,
            MetricLearning.DIMENSIONS,
            MetricLearning.PENALTY);

    /** The hinge is rounded over this share of the margin, so that it has a gradient everywhere. */
    private static final double ROUNDED = 0.5;

    /** With the defaults. */
    public Lmnn() {
        this(METHOD.defaults());
    }

    /**
     * With this many neighbours to pull in.
     *
     * @throws eeg.api.data.InputException if k is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Lmnn().k(k)}.
     */
    @Deprecated
    public static Lmnn withK(int k) {
        return new Lmnn(METHOD.defaults().with(K, k));
    }

    @Override
    public Fitted fit(Features training, Context context) {
        Labels labels = training.labels();
        int k = settings.get(K);
        if (IntStream.range(0, labels.classCount()).anyMatch(c -> labels.count(c) <= k)) {
            context.note("a class has no more than k training trials, so each of them has fewer neighbours");
        }
        return MetricLearning.fit(training, settings, points -> loss(points, labels, k), context);
    }

    /** The mean, over a trial's target neighbours, of the distance to it plus the intrusions of other classes. */
    static MetricLearning.Loss loss(Matrix points, Labels labels, int k) {
        int[][] targets = targets(Distances.among(points), labels, k);
        return (trial, distances, slopes) -> {
            double sum = 0;
            for (int target : targets[trial]) {
                double share = 1.0 / targets[trial].length;
                sum += share * distances[target];
                slopes[target] += share;
                for (int other = 0; other < distances.length; other++) {
                    double intrusion = 1 + distances[target] - distances[other];
                    if (intrusion > 0 && labels.get(other) != labels.get(trial)) {
                        double slope = Math.min(1, intrusion / ROUNDED);
                        sum += share * slope * (intrusion - slope * ROUNDED / 2);
                        slopes[target] += share * slope;
                        slopes[other] -= share * slope;
                    }
                }
            }
            return sum;
        };
    }

    private static int[][] targets(Matrix distances, Labels labels, int k) {
        return IntStream.range(0, labels.size())
                .mapToObj(trial -> Arrays.stream(labels.trialsOf(labels.get(trial)))
                        .filter(other -> other != trial)
                        .boxed()
                        .sorted(Comparator.comparingDouble(other -> distances.get(trial, other)))
                        .limit(k)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public Fitted restore(State state) {
        return AffineMap.restore(state);
    }
}
