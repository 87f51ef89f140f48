package eeg.spatial;

import eeg.api.data.Labels;
import eeg.api.data.Memo;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import eeg.math.Spd;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the waveforms of training trials spread between and within the classes: the frame of the DSP family. It and its
 * solutions are computed once for a training set, whatever the number of filters.
 */
final class Scatter {
    static final Parameter<Integer> FILTERS =
            Parameter.integer("filters", 4, "The number of filters").atLeast(1).auto(List.of(4, 1, 2, 8));
    static final Parameter<Double> ALPHA = Parameter.real(
                    "alpha", 0.1, "How far the within-class scatter is drawn toward the identity")
            .atLeast(0)
            .atMost(1)
            .auto(List.of(0.1, 0.01, 0.5));
    static final String PAPER =
            "Tang, Wang, Wang 2014, L1-norm based discriminative spatial pattern for single-trial EEG classification, Biomed. Signal Process. Control";

    /** An eigenvalue under this share of the largest carries no class difference to speak of. */
    private static final double NOISE = 1e-4;

    /** Under this share it is rounding, and its filter would change with the unit. */
    private static final double ROUNDING = 1e-18;

    /** One decomposition resolves eigenvalues down to this share of its largest. */
    private static final double RESOLVED = 1e-6;

    private final Trials training;

    /** Mⱼ − M for each class. */
    private final List<Matrix> offsets = new ArrayList<>();

    private final Matrix residuals;
    private final Matrix between;
    private final Matrix within;
    private final Matrix total;
    private final int rank;
    private final Memo solutions = new Memo();

    private Scatter(Trials training) {
        this.training = training;
        Labels labels = training.labels();
        Matrix mean = Matrix.mean(training.list().stream().map(Trial::data).toList());
        List<Matrix> deviations = new ArrayList<>();
        for (int c = 0; c < labels.classCount(); c++) {
            List<Matrix> members = training.ofClass(c).stream().map(Trial::data).toList();
            Matrix classMean = Matrix.mean(members);
            offsets.add(classMean.minus(mean));
            members.forEach(member -> deviations.add(member.minus(classMean)));
        }
        residuals = Matrix.join(deviations);
        between = offsets(Math::sqrt);
        within = residuals.gram();
        total = within.plus(between.gram());
        rank = Found.rank(total);
    }

    static Scatter of(Trials training) {
        return training.memo().get(Scatter.class, () -> new Scatter(training));
    }

    /** Each class's Mⱼ − M times a function of its size, side by side. */
    Matrix offsets(DoubleUnaryOperator weight) {
        return Matrix.join(IntStream.range(0, offsets.size())
                .mapToObj(c -> offsets.get(c)
                        .times(weight.applyAsDouble(training.labels().count(c))))
                .toList());
    }

    /** Each trial less the mean of its class, side by side. */
    Matrix residuals() {
        return residuals;
    }

    /** The total scatter for each sample. */
    Matrix covariance() {
        return total.times(1.0 / residuals.columns());
    }

    /** The solutions of {@code S_B w = λ S_W w}, with S_W shrunk. */
    List<Found> dsp(double alpha) {
        return solutions.get(alpha, () -> solve(regularized(within, total, alpha)));
    }

    /** The solutions of {@code S_B w = λ S_T w}. */
    List<Found> uncorrelated() {
        return solutions.get(Scatter.class, () -> solve(total));
    }

    /** A within-class scatter, shrunk. Where there is none, as with one trial a class, all directions are alike. */
    static Matrix regularized(Matrix within, Matrix other, double alpha) {
        return within.trace() > ROUNDING * other.trace() ? Shrinkage.shrink(within, alpha) : Shrinkage.shrink(other, 1);
    }

    /**
     * On a short, slow window the eigenvalues fall by a factor of ten or more each, and forming S_B squares away the
     * later ones. So what one decomposition cannot resolve is decomposed again, from the offsets themselves.
     */
    private List<Found> solve(Matrix denominator) {
        List<Found> found = new ArrayList<>();
        Matrix basis = Spd.whitener(denominator);
        while (basis.rows() > 0) {
            Eigen eigen = Eigen.symmetric(basis.times(between).gram());
            double[] values = eigen.values();
            basis = eigen.vectors().times(basis);
            double least = Math.max(
                    RESOLVED * values[0],
                    found.isEmpty() ? 0 : ROUNDING * found.get(0).score());
            int taken = 0;
            for (; taken < values.length && values[taken] > least; taken++) {
                found.add(Found.of(basis.row(taken), values[taken]));
            }
            basis = basis.rowRange(taken == 0 ? values.length : taken, values.length);
        }
        return List.copyOf(found);
    }

    /** As {@link #toFilters}, for solutions whose scores are eigenvalues of the class difference. */
    Filters discriminants(List<Found> solutions, int wanted, Context context) {
        List<Found> first = Found.first(wanted, solutions);
        if (!first.isEmpty()
                && first.get(first.size() - 1).score() < NOISE * first.get(0).score()) {
            context.note("the last filters are noise: their eigenvalues are under " + Text.number(NOISE)
                    + " of the first. Ask for fewer");
        }
        return toFilters(first, wanted, context);
    }

    /** The first solutions as filters, with notes on what limited them. */
    Filters toFilters(List<Found> solutions, int wanted, Context context) {
        List<Found> first = Found.first(wanted, solutions);
        Found.noteLimits(rank, total.rows(), first.size(), wanted, context);
        List<String> names = IntStream.rangeClosed(1, first.size())
                .mapToObj(i -> "filter " + i)
                .toList();
        return Found.toFilters(first, names, covariance(), context);
    }
}
