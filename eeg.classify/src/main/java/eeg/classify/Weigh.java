package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Labels;
import eeg.api.data.Text;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns the class scores of one or more methods into probabilities, by learning how far to trust each method. It is a
 * conditional logit model: the logit of class c is {@code Σₘ aₘ scoreₘ(c) + b_c + w_cᵀx}, where x are any further
 * features. Every class counts alike, however few trials it has.
 *
 * <p>{@link Logistic} would learn a weight for each pair of a class and a score. Here all classes share one positive
 * weight aₘ, so a trial or two of each of 40 classes is enough. A class without a score wins where all others are low.
 *
 * @param settings {@code sets} and {@code c}
 */
public record Weigh(Settings settings) implements Classifier, WeighSetters {
    private static final Parameter<Integer> SETS = Parameter.integer(
                    "sets", 0, "Sets of class scores that lead the features; 0 if the features hold nothing else")
            .atLeast(0)
            .auto(List.of(0));
    private static final Parameter<Double> C = Parameter.real(
                    "c", 1, "Weight of the training loss against the L2 penalty on the further features")
            .above(0);
    private static final Descriptor METHOD = Descriptor.of(
            "weigh",
            "Probabilities from the class scores of one or more methods, with one weight a method",
            Weigh::new,
            SETS,
            C);

    private static final double TOLERANCE = 1e-6;
    private static final int ITERATIONS = 2000;

    /** For features that are all scores. */
    public Weigh() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        Labels labels = training.labels();
        int classes = labels.classCount();
        int sets = sets(training);
        double[] centre = PointClouds.classMeans(training.matrix(), labels).columnMeans();
        Matrix centred = PointClouds.less(training.matrix(), centre);

        double[] scales = new double[sets];
        List<Matrix> scores = new ArrayList<>();
        for (int m = 0; m < sets; m++) {
            Matrix set = centred.columnRange(m * classes, (m + 1) * classes);
            scales[m] = scale(set, training.matrix().columnRange(m * classes, (m + 1) * classes));
            scores.add(set.times(scales[m]));
        }
        Matrix further = centred.columnRange(sets * classes, centred.columns());
        Optional<PrincipalAxes> span =
                further.columns() > 2 * further.rows() ? Optional.of(PrincipalAxes.of(further)) : Optional.empty();
        List<Boolean> silent = IntStream.range(0, classes)
                .mapToObj(c -> ScoreSets.areSilentOn(c, sets, training))
                .toList();

        WeighLoss loss = new WeighLoss(
                scores, span.map(PrincipalAxes::coordinates).orElse(further), labels, silent, settings.get(C));
        double[] best = Lbfgs.minimize(loss, loss.start(), TOLERANCE, ITERATIONS, context);

        double[] trust = loss.trust(best);
        Matrix own = loss.coefficients(best);
        Matrix found = own.columnRange(1, own.columns());
        Matrix shared = Matrix.generate(
                classes, sets * classes, (c, j) -> j % classes == c ? trust[j / classes] * scales[j / classes] : 0);
        Matrix weights =
                Matrix.join(List.of(shared, span.map(axes -> axes.expand(found)).orElse(found)));
        return new Softmax(new AffineMap(weights, Vectors.minus(own.column(0), weights.times(centre))));
    }

    private int sets(Features training) {
        int sets = settings.get(SETS);
        if ((long) sets * training.labels().classCount() > training.dimension()) {
            throw new InputException(Text.count(training.dimension(), "feature") + " cannot hold "
                    + Text.count(sets, "set") + " of a score for each class. Give the number of stages that score.");
        }
        return sets == 0 ? ScoreSets.count(training) : sets;
    }

    /** The factor that gives centred scores a mean square of 1, or 0 if they differ by rounding alone. */
    private static double scale(Matrix centred, Matrix raw) {
        return centred.norm() > 1e-12 * raw.norm()
                ? Math.sqrt((double) centred.rows() * centred.columns()) / centred.norm()
                : 0;
    }

    @Override
    public Fitted restore(State state) {
        return new Softmax(AffineMap.restore(state));
    }
}
