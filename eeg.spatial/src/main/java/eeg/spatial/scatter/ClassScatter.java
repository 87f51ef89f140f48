package eeg.spatial.scatter;

import eeg.api.data.Labels;
import eeg.api.data.Memo;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import eeg.math.Spd;
import eeg.spatial.filter.FilterCollector;
import eeg.spatial.filter.Samples;
import eeg.spatial.filter.ScoredFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the waveforms of training trials spread between and within the classes. With Mⱼ the mean of the nⱼ trials of
 * class j, and M the mean of all trials Xᵢ:
 *
 * <pre>
 * S_B = Σ nⱼ (Mⱼ−M)(Mⱼ−M)ᵀ      S_W = Σ (Xᵢ−Mⱼ)(Xᵢ−Mⱼ)ᵀ      S_T = S_B + S_W
 * </pre>
 *
 * <p>The scatters and their solutions are computed once for a training set, whatever the number of filters.
 */
public final class ClassScatter {
    /** A filter whose eigenvalue is under this share of the largest is reported as noise. */
    private static final double NOISE = 1e-4;

    /** An eigenvalue under this share of the largest is rounding error, so its filter is left out. */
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
    private final Memo memo = new Memo();

    private ClassScatter(Trials training) {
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
        rank = Spd.rank(total);
    }

    public static ClassScatter of(Trials training) {
        return training.memo().get(ClassScatter.class, () -> new ClassScatter(training));
    }

    /** Each class's Mⱼ − M times a function of its size, side by side. */
    private Matrix offsets(DoubleUnaryOperator weight) {
        return Matrix.join(IntStream.range(0, offsets.size())
                .mapToObj(c -> offsets.get(c)
                        .times(weight.applyAsDouble(training.labels().count(c))))
                .toList());
    }

    /** [nⱼ(Mⱼ−M)]: the classes side by side. */
    public Samples classOffsets() {
        return memo.get("offsets", () -> Samples.of(offsets(size -> size)));
    }

    /** [Xᵢ−Mⱼ]: the trials side by side. */
    public Samples residuals() {
        return memo.get("residuals", () -> Samples.of(residuals));
    }

    /** S_T divided by the number of samples. */
    public Matrix covariance() {
        return total.times(1.0 / residuals.columns());
    }

    /** The solutions of {@code S_B w = λ S_W w}, with S_W shrunk. */
    public List<ScoredFilter> dsp(double alpha) {
        return memo.get(alpha, () -> solve(regularized(within, total, alpha)));
    }

    /** The solutions of {@code S_B w = λ S_T w}. */
    public List<ScoredFilter> uncorrelated() {
        return memo.get("uncorrelated", () -> solve(total));
    }

    /** Shrinks a within-class scatter. If it is zero, as with one trial a class, a multiple of the identity stands in. */
    public static Matrix regularized(Matrix within, Matrix other, double alpha) {
        return within.trace() > ROUNDING * other.trace() ? Shrinkage.shrink(within, alpha) : Shrinkage.shrink(other, 1);
    }

    /**
     * Solves {@code S_B w = λ·denominator·w}. On a short, slow window each eigenvalue is a tenth of the one before or
     * less, so one decomposition loses the later ones in rounding. Their subspace is therefore decomposed again.
     */
    private List<ScoredFilter> solve(Matrix denominator) {
        List<ScoredFilter> found = new ArrayList<>();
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
                found.add(ScoredFilter.of(basis.row(taken), values[taken]));
            }
            basis = basis.rowRange(taken == 0 ? values.length : taken, values.length);
        }
        return List.copyOf(found);
    }

    /** As {@link #toFilters}, for solutions whose scores are eigenvalues. It notes if the last are noise. */
    public Filters discriminants(List<ScoredFilter> solutions, int wanted, Context context) {
        List<ScoredFilter> first = ScoredFilter.first(wanted, solutions);
        if (!first.isEmpty()
                && first.get(first.size() - 1).score() < NOISE * first.get(0).score()) {
            context.note("the last filters are noise: their eigenvalues are under " + Text.number(NOISE)
                    + " of the first. Ask for fewer");
        }
        return toFilters(first, wanted, context);
    }

    /** The first solutions as filters, with notes on what limited them. */
    public Filters toFilters(List<ScoredFilter> solutions, int wanted, Context context) {
        List<ScoredFilter> first = ScoredFilter.first(wanted, solutions);
        FilterCollector filters = new FilterCollector(covariance(), context);
        filters.noteLimits(rank, first.size(), wanted);
        for (int i = 0; i < first.size(); i++) {
            filters.add("filter " + (i + 1), first.get(i));
        }
        return filters.toFilters();
    }
}
