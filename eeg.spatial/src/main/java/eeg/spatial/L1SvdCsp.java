package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Spd;
import eeg.math.Vectors;
import eeg.spatial.covariance.OneAgainstRest;
import eeg.spatial.covariance.TwoClasses;
import eeg.spatial.filter.ScoredFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * CSP by L1 principal components (Kwak 2008). CSP's filters are the eigenvectors of {@code Y = C₂⁻¹C₁}. Here a filter
 * maximizes ‖wᵀY‖₁ on the unit sphere instead, and that value is its score:
 *
 * <pre>
 * w ← Y·sign(Yᵀw), normalized     from the longest column of Y to a fixed point
 * Y ← Y − wwᵀY                    before the next filter
 * </pre>
 *
 * <p>Li, Xu, Zhang, Guo and Yao 2013, <cite>L1 norm based common spatial patterns decomposition for scalp EEG
 * BCI</cite>, doi:10.1186/1475-925X-12-77. The paper does not say how the other class's filters are found. Here the
 * classes are swapped.
 */
public record L1SvdCsp(Settings settings) implements SpatialFilter, L1SvdCspSetters {
    static final String PAPER =
            "Li, Xu, Zhang, Guo, Yao 2013, L1 norm based common spatial patterns decomposition for scalp EEG BCI, doi:10.1186/1475-925X-12-77";
    private static final int MOST_ITERATIONS = 100;
    private static final Descriptor METHOD = Descriptor.of(
                    "l1-svd-csp",
                    "CSP by L1 principal components of the ratio of the class covariances",
                    L1SvdCsp::new,
                    Csp.PAIRS)
            .citing(PAPER);

    /** Three pairs. */
    public L1SvdCsp() {
        this(METHOD.defaults());
    }

    /**
     * This many filters for each side.
     *
     * @throws eeg.api.data.InputException unless the number is from 1 to 10,000
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new L1SvdCsp().pairs(pairs)}.
     */
    @Deprecated
    public static L1SvdCsp withPairs(int pairs) {
        return new L1SvdCsp(METHOD.defaults().with(Csp.PAIRS, pairs));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        return OneAgainstRest.of(training).bothWays(L1SvdCsp::filters, settings.get(Csp.PAIRS), context);
    }

    private static List<ScoredFilter> filters(TwoClasses classes, int count) {
        Matrix whitener = Spd.whitener(classes.c2());
        if (whitener.rows() == 0) {
            return List.of();
        }
        // Yᵀ = C₁C₂⁻¹, with the inverse taken within the rank of C₂.
        Matrix yT = classes.c1().times(whitener.transposeTimes(whitener));
        double negligible = Eigen.RANK_TOLERANCE * yT.norm();
        List<ScoredFilter> filters = new ArrayList<>();
        while (filters.size() < count && yT.norm() > negligible) {
            ScoredFilter filter = principalComponent(yT);
            filters.add(filter);
            double[] w = filter.weights();
            double[] yTw = yT.times(w);
            yT = yT.minus(Matrix.generate(yT.rows(), yT.columns(), (i, j) -> yTw[i] * w[j]));
        }
        return filters;
    }

    private static ScoredFilter principalComponent(Matrix yT) {
        double[] w = Vectors.normalized(yT.row(Vectors.argMax(yT.gram().diagonal())));
        double[] history = new double[MOST_ITERATIONS + 1];
        for (int done = 0; ; done++) {
            double[] yTw = yT.times(w);
            history[done] = Vectors.sumAbs(yTw);
            double[] next = Vectors.normalized(yT.transposeTimes(Vectors.signs(yTw)));
            // The sign of a column that is only rounding error may flip for ever, so w is tested and not the signs.
            boolean fixed = Vectors.squaredDistance(next, w) < 1e-16;
            if (fixed || done == MOST_ITERATIONS) {
                return new ScoredFilter(w, history[done], Arrays.copyOf(history, done + 1), fixed);
            }
            w = next;
        }
    }
}
