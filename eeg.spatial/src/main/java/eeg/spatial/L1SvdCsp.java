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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The L1 principal components (Kwak 2008) of the columns of {@code C₂⁻¹C₁}, and of {@code C₁⁻¹C₂} for the other class.
 * A filter's score is the L1 norm of the columns along it.
 */
public record L1SvdCsp(Settings settings) implements SpatialFilter, L1SvdCspSetters {
    static final String PAPER =
            "Li, Xu, Zhang, Guo, Yao 2013, L1 norm based common spatial patterns decomposition for scalp EEG BCI, doi:10.1186/1475-925X-12-77";
    private static final int MOST_ITERATIONS = 100;
    private static final Descriptor METHOD = Descriptor.of(
                    "l1-svd-csp",
                    "CSP by L1 principal components of the ratio of the class covariances",
                    L1SvdCsp::new,
                    Contrast.PAIRS)
            .citing(PAPER);

    /** Three pairs. */
    public L1SvdCsp() {
        this(METHOD.defaults());
    }

    /** This many filters for each side. */
    public static L1SvdCsp withPairs(int pairs) {
        return new L1SvdCsp(METHOD.defaults().with(Contrast.PAIRS, pairs));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        int pairs = settings.get(Contrast.PAIRS);
        return Contrast.fit(training, pairs, context, contrast -> contrast.bothWays(pairs, L1SvdCsp::components));
    }

    private static List<Found> components(Matrix top, Matrix bottom, int count) {
        Matrix whitener = Spd.whitener(bottom);
        if (whitener.rows() == 0) {
            return List.of();
        }
        // The rows of this are the columns of bottom⁺·top.
        Matrix points = top.times(whitener.transposeTimes(whitener));
        double negligible = Eigen.RANK_TOLERANCE * points.norm();
        List<Found> found = new ArrayList<>();
        while (found.size() < count && points.norm() > negligible) {
            Found component = component(points);
            found.add(component);
            double[] along = points.times(component.weights());
            points = points.minus(Matrix.generate(
                    points.rows(),
                    points.columns(),
                    (i, j) -> along[i] * component.weights()[j]));
        }
        return found;
    }

    private static Found component(Matrix points) {
        double[] w = Vectors.normalized(points.row(Vectors.argMax(points.gram().diagonal())));
        double[] history = new double[MOST_ITERATIONS + 1];
        for (int done = 0; ; done++) {
            double[] along = points.times(w);
            history[done] = Vectors.sumAbs(along);
            double[] next = Vectors.normalized(points.transposeTimes(Vectors.signs(along)));
            // Points that are zero but for rounding may flip for ever, so the test is on w and not on the signs.
            boolean fixed = Vectors.squaredDistance(next, w) < 1e-16;
            if (fixed || done == MOST_ITERATIONS) {
                return new Found(w, history[done], Arrays.copyOf(history, done + 1), fixed);
            }
            w = next;
        }
    }
}
