package eeg.spatial.l1;

import eeg.math.Vectors;
import eeg.spatial.filter.Samples;
import eeg.spatial.filter.ScoredFilter;
import java.util.Arrays;

/**
 * One filter on its way up {@code J(w) − γ‖w‖₁} on the unit sphere. An iteration tries all steps in one pass over the
 * samples and keeps the best, so the objective never falls.
 */
final class Ascent {
    /** A denominator below this share of the numerator is rounding error: the classes are perfectly apart. */
    private static final double VANISHING = 1e-10;

    /** The rule that gives the direction of a step. */
    interface Direction {
        /** The direction from the filter w, where the ratio is j and the gradient of its logarithm is d. */
        double[] at(double[] w, double j, double[] d);
    }

    private final double gamma;
    private final Schedule schedule;
    private final ProjectedSamples top;
    private final ProjectedSamples bottom;
    private final double[] history;
    private double[] w;
    private int done;

    Ascent(Samples y, Samples z, double[] start, double gamma, Schedule schedule) {
        this.gamma = gamma;
        this.schedule = schedule;
        w = Vectors.normalized(start);
        top = new ProjectedSamples(y, w);
        bottom = new ProjectedSamples(z, w);
        history = new double[schedule.iterations() + 1];
        history[0] = objective(w, top.norm(), bottom.norm());
    }

    /** Takes steps until the schedule says to stop. */
    ScoredFilter follow(Direction direction) {
        double[] steps =
                schedule.steps().stream().mapToDouble(Double::doubleValue).toArray();
        while (done < schedule.iterations() && top.norm() > 0 && bottom.norm() > VANISHING * top.norm()) {
            double ratio = top.norm() / bottom.norm();
            double[] heading = direction.at(w, ratio, Vectors.minus(top.gradient(), bottom.gradient()));
            Candidates candidates = new Candidates(w, heading, steps, gamma);
            double[] values = objectives(candidates);
            int best = Vectors.argMax(values);
            if (values[best] - history[done] < schedule.absolute() + schedule.relative() * ratio) {
                break;
            }
            moveTo(candidates, best);
            history[++done] = values[best];
        }
        return new ScoredFilter(w, history[done], Arrays.copyOf(history, done + 1), done < schedule.iterations());
    }

    private double[] objectives(Candidates candidates) {
        // Every other pass runs backward, and so starts on the samples that the last one left in the cache.
        boolean backward = done % 2 == 0;
        double[] first = (backward ? bottom : top).norms(candidates, backward);
        double[] second = (backward ? top : bottom).norms(candidates, backward);
        double[] tops = backward ? second : first;
        double[] bottoms = backward ? first : second;
        double[] values = new double[tops.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = objective(candidates.filter(i), tops[i], bottoms[i]);
        }
        return values;
    }

    private void moveTo(Candidates candidates, int index) {
        double scale = 1 / Vectors.norm(candidates.filter(index));
        w = Vectors.scaled(candidates.filter(index), scale);
        top.take(candidates, index, scale);
        bottom.take(candidates, index, scale);
    }

    private double objective(double[] filter, double numerator, double denominator) {
        double length = Vectors.norm(filter);
        if (length == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double ratio = numerator > 0 ? numerator / Math.max(denominator, VANISHING * numerator) : 0;
        return ratio - gamma * Vectors.sumAbs(filter) / length;
    }
}
