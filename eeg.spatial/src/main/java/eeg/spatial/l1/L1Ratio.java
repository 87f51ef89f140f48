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

    /** Up to {@code count} local maxima of J, each from the next start and orthogonal to those before it. */
    public List<ScoredFilter> maximize(List<ScoredFilter> starts, int count, Schedule schedule) {
        List<ScoredFilter> found = new ArrayList<>();
        for (int i = 0; i < starts.size() && found.size() < count; i++) {
            double[] start = starts.get(i).weights();
            y.memo()
                    .get(List.of(z, start, schedule), () -> ascend(start, found, schedule))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** A local maximum of {@code J(w) − γ‖w‖₁} on the unit sphere from each of the first {@code count} starts. */
    public List<ScoredFilter> maximizeSparse(List<ScoredFilter> starts, int count, double gamma, Schedule schedule) {
        List<ScoredFilter> found = new ArrayList<>();
        for (ScoredFilter filter : ScoredFilter.first(count, starts)) {
            double[] start = filter.weights();
            found.add(y.memo().get(List.of(z, start, gamma, schedule), () -> ascendSparse(start, gamma, schedule)));
        }
        return found;
    }

    /** Gradient ascent: {@code w ← w + ηd} with the best step η, normalized. */
    private Optional<ScoredFilter> ascend(double[] start, List<ScoredFilter> earlier, Schedule schedule) {
        double[] free = ScoredFilter.orthogonalTo(earlier, Vectors.normalized(start));
        if (Vectors.norm(free) < SPANNED) {
            return Optional.empty();
        }
        Ascent ascent = new Ascent(y, z, free, 0, schedule);
        return Optional.of(ascent.follow((w, j, d) -> ScoredFilter.orthogonalTo(earlier, d)));
    }

    /**
     * Proximal ascent: {@code w ← softThreshold(w + η(J·d + γ‖w‖₁w), ηγ)}, normalized, which leaves exact zeros. The term
     * γ‖w‖₁w makes up for the part of the thresholding that only shortens w.
     */
    private ScoredFilter ascendSparse(double[] start, double gamma, Schedule schedule) {
        Ascent ascent = new Ascent(y, z, start, gamma, schedule);
        return ascent.follow(
                (w, j, d) -> Vectors.plus(Vectors.scaled(d, j), Vectors.scaled(w, gamma * Vectors.sumAbs(w))));
    }
}
