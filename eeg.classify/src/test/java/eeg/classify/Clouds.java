package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Labelled points for the tests. */
final class Clouds {
    private Clouds() {}

    static Context context(Stage stage) {
        return Context.of(stage, new Seed(1));
    }

    static Labels labels(int trials, int classes) {
        return Labels.of(
                IntStream.range(0, classes).mapToObj(c -> "class " + c).toList(),
                IntStream.range(0, trials).map(i -> i % classes).toArray());
    }

    /** Unit Gaussians, in which class c is moved along feature c. */
    static Features gaussian(int trials, int features, int classes, double shift, long seed) {
        Random random = new Random(seed);
        return Features.of(
                Matrix.generate(trials, features, (i, j) -> random.nextGaussian() + (i % classes == j ? shift : 0)),
                labels(trials, classes));
    }

    /** Overlapping classes from a formula that NumPy can repeat, for comparisons with scikit-learn. */
    static Features formula(int trials, int features, int classes) {
        return Features.of(
                Matrix.generate(trials, features, (i, j) -> entry(i, j) + (i % classes == j % classes ? 0.7 : 0)),
                labels(trials, classes));
    }

    /** A point of the same kind that is in no training set. */
    static double[] probe(int features) {
        return IntStream.range(0, features).mapToDouble(j -> entry(1000, j)).toArray();
    }

    private static double entry(int i, int j) {
        return (1 + j % 3) * Math.sin((i + 1.0) * (i + 2.0) * (j + 1.5)) + 0.5 * Math.cos(i * 1.7);
    }

    static double accuracy(Classifier.Fitted fitted, Features test) {
        return IntStream.range(0, test.size())
                        .filter(i -> Vectors.argMax(fitted.scores(test.matrix().row(i)))
                                == test.labels().get(i))
                        .count()
                / (double) test.size();
    }

    static Features through(FeatureTransform.Fitted fitted, Features features) {
        List<double[]> rows = IntStream.range(0, features.size())
                .mapToObj(i -> fitted.apply(features.matrix().row(i)))
                .toList();
        return Features.of(Matrix.ofRows(rows), features.labels());
    }

    static Classifier.Fitted fit(Classifier stage, Features training) {
        return stage.fit(training, context(stage));
    }

    static FeatureTransform.Fitted fit(FeatureTransform stage, Features training) {
        return stage.fit(training, context(stage));
    }
}
