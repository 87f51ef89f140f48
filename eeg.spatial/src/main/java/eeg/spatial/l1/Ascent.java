package eeg.spatial.l1;

import eeg.math.Vectors;
import eeg.spatial.filter.Samples;
import eeg.spatial.filter.ScoredFilter;
import java.util.ArrayList;
import java.util.List;

/**
 * One filter on its way up {@code J(w) − γ‖w‖₁} on the unit sphere. An iteration tries all steps in one pass over the
 * samples and keeps the best, so the objective never falls.
 */
final class Ascent {
    /** A denominator below this share of the numerator is rounding error: the classes are perfectly apart. */
    private static final double VANISHING = 1e-10;

    private final Samples y;
    private final Samples z;
    private final double gamma;
    private final ProjectedSamples top;
    private final ProjectedSamples bottom;
    private final List<Double> history = new ArrayList<>();
    private double[] w;

    Ascent(Samples y, Samples z, double[] start, double gamma) {
        this.y = y;
        this.z = z;
        this.gamma = gamma;
        w = Vectors.normalized(start);
        top = new ProjectedSamples(y, w);
        bottom = new ProjectedSamples(z, w);
        history.add(objective(w, top.norm(), bottom.norm()));
    }

    Samples numerator() {
        return y;
    }

    Samples denominator() {
        return z;
    }

    double gamma() {
        return gamma;
    }

    /** The current w, of unit length. */
    double[] filter() {
        return w;
    }

    /** J(w). */
    double ratio() {
        return top.norm() / bottom.norm();
    }

    /** False where J is zero or as good as infinite. */
    boolean hasGradient() {
        return top.norm() > 0 && bottom.norm() > VANISHING * top.norm();
    }

    /** d, the gradient of ln J. */
    double[] gradient() {
        return Vectors.minus(top.gradient(), bottom.gradient());
    }

    int iterations() {
        return history.size() - 1;
    }

    /** What the objective gained in the last so many iterations; infinite until there have been as many. */
    double gainOfLast(int count) {
        return iterations() < count ? Double.POSITIVE_INFINITY : value() - history.get(iterations() - count);
    }

    /** Moves to the best {@code w + step·direction}, if that gains at least so much, and says whether it did. */
    boolean takeBestStep(double[] direction, double[] steps, double leastGain) {
        Candidates candidates = new Candidates(w, direction, steps, gamma > 0);
        double[] values = objectives(candidates);
        int best = Vectors.argMax(values);
        boolean gains = values[best] - value() >= leastGain;
        if (gains) {
            moveTo(candidates, best);
            history.add(values[best]);
        }
        return gains;
    }

    ScoredFilter result(boolean converged) {
        return new ScoredFilter(
                w, value(), history.stream().mapToDouble(Double::doubleValue).toArray(), converged);
    }

    private double value() {
        return history.get(iterations());
    }

    private double[] objectives(Candidates candidates) {
        // Every other pass runs backward, and so starts on the samples that the last one left in the cache.
        boolean backward = iterations() % 2 == 0;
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
