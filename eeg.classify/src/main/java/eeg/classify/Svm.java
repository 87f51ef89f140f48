package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A support vector machine with the hinge loss. It is linear in standardized features. On squared distances d it uses
 * the kernel {@code exp(−d / median d)}.
 *
 * <p>With two classes the scores are the decision value and its negative. With more, each pair of classes has a
 * machine, and a score is the class's wins plus a fraction that grows with its margins.
 *
 * @param settings {@code c} and {@code balanced}
 */
public record Svm(Settings settings) implements Classifier, SvmSetters {
    private static final Parameter<Double> C = Parameter.real(
                    "c", 1, "Weight of the hinge loss against the margin; less regularizes more")
            .above(0)
            .auto(List.of(1.0, 0.1, 0.01, 10.0));
    private static final Descriptor METHOD = Descriptor.of(
            "svm",
            "Support vector machine: linear on standardized features, Gaussian on distances",
            Svm::new,
            C,
            ClassWeights.BALANCED);

    /** With c = 1. */
    public Svm() {
        this(METHOD.defaults());
    }

    /**
     * With this weight of the loss against the margin. A smaller c regularizes more.
     *
     * @throws eeg.api.data.InputException if c is not positive
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Svm().c(c)}.
     */
    @Deprecated
    public static Svm withC(double c) {
        return new Svm(METHOD.defaults().with(C, c));
    }

    @Override
    public Fitted fit(Features training, Context context) {
        Labels labels = training.labels();
        if (Distances.areGiven(training)) {
            double width = Distances.typical(training.matrix());
            Matrix kernel = training.matrix().map(distance -> PairwiseSvms.kernel(distance, width));
            AffineMap pairs = pairs(
                    labels,
                    context,
                    members -> kernel.selectRows(members).transpose().selectRows(members)::row);
            return new PairwiseSvms(pairs, labels.classCount(), width);
        }
        FeatureScaling scaling = FeatureScaling.of(training.matrix()).noted(context);
        Matrix scaled = scaling.apply(training.matrix());
        AffineMap pairs = pairs(labels, context, members -> {
            Matrix points = scaled.selectRows(members);
            return i -> points.times(points.row(i));
        });
        return new PairwiseSvms(scaling.then(pairs.weights.times(scaled), pairs.intercepts), labels.classCount(), 0);
    }

    /** For each pair of classes, the coefficient of every training trial and the intercept. */
    private AffineMap pairs(Labels labels, Context context, Function<int[], IntFunction<double[]>> kernelAmong) {
        List<int[]> pairs = PairwiseSvms.pairs(labels.classCount());
        double[][] coefficients = new double[pairs.size()][labels.size()];
        double[] intercepts = new double[pairs.size()];
        double[] weights = ClassWeights.of(labels, settings);
        for (int p = 0; p < pairs.size(); p++) {
            int[] pair = pairs.get(p);
            int[] members = IntStream.range(0, labels.size())
                    .filter(i -> labels.get(i) == pair[0] || labels.get(i) == pair[1])
                    .toArray();
            double[] signs = Arrays.stream(members)
                    .mapToDouble(i -> labels.get(i) == pair[0] ? 1 : -1)
                    .toArray();
            double[] costs = Arrays.stream(members)
                    .mapToDouble(i -> settings.get(C) * weights[i])
                    .toArray();
            Smo solver = new Smo(kernelAmong.apply(members), signs, costs);
            intercepts[p] = solver.solve(context);
            for (int m = 0; m < members.length; m++) {
                coefficients[p][members[m]] = solver.coefficient(m);
            }
        }
        return new AffineMap(Matrix.adopt(coefficients), intercepts);
    }

    @Override
    public Fitted restore(State state) {
        return new PairwiseSvms(AffineMap.restore(state), (int) state.number("classes"), state.number("width"));
    }
}
