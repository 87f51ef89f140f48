package eeg.classify;

import eeg.api.data.Features;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The k nearest training trials vote. Features that are distances are used as they are.
 *
 * <p>The scores are shares of the vote. One further vote is split among the neighbours by inverse distance, so a tie
 * goes to the nearer class, and a majority is never overturned. Trials as near as the k-th vote too.
 *
 * @param settings {@code k} and {@code metric}
 */
public record Knn(Settings settings) implements Classifier, KnnSetters {
    /** How the distance between two feature vectors is measured. */
    enum Metric {
        /** In the features as they are. */
        EUCLIDEAN,
        /** After whitening by the covariance within the classes, as {@link Lda} estimates it. */
        MAHALANOBIS
    }

    private static final Parameter<Integer> K =
            Parameter.integer("k", 5, "Neighbours that vote").atLeast(1).auto(List.of(5, 9, 15, 3, 1));
    private static final Parameter<Metric> METRIC =
            Parameter.choice("metric", Metric.EUCLIDEAN, "The distance between feature vectors");
    private static final Descriptor METHOD =
            Descriptor.of("knn", "A vote of the nearest training trials", Knn::new, K, METRIC);

    /** Five neighbours by Euclidean distance. */
    public Knn() {
        this(METHOD.defaults());
    }

    /**
     * This many neighbours by Euclidean distance.
     *
     * @throws eeg.api.data.InputException if k is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Knn().k(k)}.
     */
    @Deprecated
    public static Knn withK(int k) {
        return new Knn(METHOD.defaults().with(K, k));
    }

    @Override
    public Fitted fit(Features training, Context context) {
        if (settings.get(K) > training.size()) {
            context.note("k exceeds the number of training trials, so all of them vote");
        }
        State state = State.empty()
                .with(
                        "labels",
                        Arrays.stream(training.labels().toArray())
                                .asDoubleStream()
                                .toArray());
        boolean whiten = settings.get(METRIC) == Metric.MAHALANOBIS;
        if (Distances.areGiven(training)) {
            if (whiten) {
                context.note("the features are distances already, so the metric was not used");
            }
            return restore(state);
        }
        if (!whiten) {
            return restore(state.with("points", training.matrix()));
        }
        AffineMap whitening =
                PooledCovariance.of(training, ShrinkageShare.NONE, context).whitening(training.matrix());
        return restore(state.with("whitening", whitening.state()).with("points", whitening.apply(training.matrix())));
    }

    @Override
    public Fitted restore(State state) {
        int[] labels = Arrays.stream(state.vector("labels"))
                .mapToInt(label -> (int) label)
                .toArray();
        int classes = Arrays.stream(labels).max().orElse(0) + 1;
        int k = Math.min(settings.get(K), labels.length);
        UnaryOperator<double[]> distances = distances(state);
        return new Fitted() {
            @Override
            public double[] scores(double[] features) {
                return vote(distances.apply(features), labels, classes, k);
            }

            @Override
            public State state() {
                return state;
            }
        };
    }

    /** From features to the squared distance to each training trial. */
    private static UnaryOperator<double[]> distances(State state) {
        if (!state.allArrays().containsKey("points")) {
            return features -> features;
        }
        double[][] points = state.matrix("points").toArray();
        State whitening = state.part("whitening");
        UnaryOperator<double[]> place = whitening.allArrays().isEmpty() ? x -> x : AffineMap.restore(whitening)::apply;
        return features -> {
            double[] placed = place.apply(features);
            return Arrays.stream(points)
                    .mapToDouble(point -> Vectors.squaredDistance(point, placed))
                    .toArray();
        };
    }

    private static double[] vote(double[] squared, int[] labels, int classes, int k) {
        double[] sorted = squared.clone();
        Arrays.sort(sorted);
        double[] votes = new double[classes];
        double[] nearness = new double[classes];
        for (int i = 0; i < squared.length; i++) {
            if (squared[i] <= sorted[k - 1]) {
                votes[labels[i]]++;
                // The ratio is kept above 0, so that no class takes the whole further vote and ties a majority.
                double ratio = squared[i] <= Math.max(sorted[0], 0) ? 1 : sorted[0] / squared[i];
                nearness[labels[i]] += Math.sqrt(Math.max(ratio, 1e-12));
            }
        }
        Vectors.axpy(1 / Vectors.sum(nearness), nearness, votes);
        return Vectors.scaled(votes, 1 / Vectors.sum(votes));
    }
}
