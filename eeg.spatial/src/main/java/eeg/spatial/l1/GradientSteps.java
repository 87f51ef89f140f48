package eeg.spatial.l1;

import eeg.spatial.filter.ScoredFilter;
import java.util.List;

/**
 * The papers' solver: {@code w ← w + ηd}, normalized, with the best of a few fixed steps η. It stops at a gain under
 * {@code absolute + relative·J}. Neighbouring channels are much alike, which makes J a narrow ridge, and so on a dense
 * montage it stops well below the top.
 */
public record GradientSteps(List<Double> steps, double absolute, double relative, int iterations) implements Solver {
    @Override
    public ScoredFilter climb(Ascent ascent, List<ScoredFilter> earlier) {
        double[] etas = steps.stream().mapToDouble(Double::doubleValue).toArray();
        boolean rising = true;
        while (rising && ascent.iterations() < iterations && ascent.hasGradient()) {
            double[] d = ScoredFilter.orthogonalTo(earlier, ascent.gradient());
            rising = ascent.takeBestStep(d, etas, absolute + relative * ascent.ratio());
        }
        return ascent.result(ascent.iterations() < iterations);
    }
}
