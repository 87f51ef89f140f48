package eeg.spatial.l1;

import eeg.math.Vectors;
import eeg.spatial.filter.Samples;
import eeg.spatial.filter.ScoredFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The ratio that CSP-L1, its sparse form and DSP-L1 maximize, and the gradient d of its logarithm:
 *
 * <pre>
 * J(w) = ‖wᵀY‖₁ / ‖wᵀZ‖₁
 * d    = Y·sign(Yᵀw) / ‖wᵀY‖₁ − Z·sign(Zᵀw) / ‖wᵀZ‖₁
 * </pre>
 *
 * <p>Y keeps every filter that is found, so pipelines that differ only in the number of filters share them.
 */
public final class L1Ratio {
    /** A unit start with less than this outside the span of the earlier filters is skipped. */
    private static final double SPANNED = 1e-7;

    private final Samples y;
    private final Samples z;

    /** The ratio with Y above and Z below. */
    public L1Ratio(Samples y, Samples z) {
        this.y = y;
        this.z = z;
    }

    /** Up to {@code count} filters with a high J, each from the next start and orthogonal to those before it. */
    public List<ScoredFilter> maximize(List<ScoredFilter> starts, int count, Solver solver) {
        List<ScoredFilter> found = new ArrayList<>();
        for (int i = 0; i < starts.size() && found.size() < count; i++) {
            double[] start = starts.get(i).weights();
            y.memo()
                    .get(List.of(z, start, solver), () -> climb(start, found, solver))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** A local maximum of {@code J(w) − γ‖w‖₁} on the unit sphere from each of the first {@code count} starts. */
    public List<ScoredFilter> maximizeSparse(List<ScoredFilter> starts, int count, double gamma, NewtonSteps solver) {
        List<ScoredFilter> found = new ArrayList<>();
        for (ScoredFilter filter : ScoredFilter.first(count, starts)) {
            double[] start = filter.weights();
            found.add(y.memo()
                    .get(
                            List.of(z, start, gamma, solver),
                            () -> solver.climb(new Ascent(y, z, start, gamma), List.of())));
        }
        return found;
    }

    private Optional<ScoredFilter> climb(double[] start, List<ScoredFilter> earlier, Solver solver) {
        double[] free = ScoredFilter.orthogonalTo(earlier, Vectors.normalized(start));
        if (Vectors.norm(free) < SPANNED) {
            return Optional.empty();
        }
        return Optional.of(solver.climb(new Ascent(y, z, free, 0), earlier));
    }
}
