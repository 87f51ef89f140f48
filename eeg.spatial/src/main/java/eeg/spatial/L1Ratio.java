package eeg.spatial;

import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Maximizes {@code J(w) − γ‖w‖₁} on the unit sphere, where {@code J(w) = ‖wᵀY‖₁ / ‖wᵀZ‖₁}: the one solver under CSP-L1,
 * its sparse form and DSP-L1. Every iteration tries all steps in one pass over the samples and keeps the best, so the
 * objective never falls.
 */
final class L1Ratio {
    static final int USUAL_ITERATIONS = 100;

    /** A denominator below this share of the numerator is rounding: the classes are perfectly apart. */
    private static final double VANISHING = 1e-10;

    /** The steps to try, and the gain under which the ascent stops: {@code absolute + relative·J}. */
    record Schedule(List<Double> steps, double absolute, double relative, int iterations) {}

    /** Where to go, given the filter, its J and the gradient of ln J. */
    private interface Heading {
        double[] from(double[] w, double ratio, double[] gradient);
    }

    private final Projection.Samples numerator;
    private final Projection.Samples denominator;
    private final Schedule schedule;
    private final double[] steps;

    L1Ratio(Projection.Samples numerator, Projection.Samples denominator, Schedule schedule) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.schedule = schedule;
        this.steps = schedule.steps().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Gradient ascent from a start, orthogonal to some orthonormal filters; nothing if those span the start. */
    Optional<Found> orthogonalTo(List<Found> earlier, double[] start) {
        double[] free = Found.without(earlier, Vectors.normalized(start));
        if (Vectors.norm(free) < 1e-7) {
            return Optional.empty();
        }
        return Optional.of(ascend(free, 0, (w, ratio, gradient) -> Found.without(earlier, gradient)));
    }

    /** Proximal ascent from a start, which leaves exact zeros. */
    Found sparse(double gamma, double[] start) {
        // The second term makes up for the part of the thresholding that only shortens w.
        return ascend(
                start,
                gamma,
                (w, ratio, gradient) ->
                        Vectors.plus(Vectors.scaled(gradient, ratio), Vectors.scaled(w, gamma * Vectors.sumAbs(w))));
    }

    private Found ascend(double[] start, double gamma, Heading heading) {
        double[] w = Vectors.normalized(start);
        Projection top = new Projection(numerator, w);
        Projection bottom = new Projection(denominator, w);
        double[] history = new double[schedule.iterations() + 1];
        history[0] = objective(w, top.norm(), bottom.norm(), gamma);
        int done = 0;
        while (done < schedule.iterations() && top.norm() > 0 && bottom.norm() > VANISHING * top.norm()) {
            double ratio = top.norm() / bottom.norm();
            Line line =
                    new Line(w, heading.from(w, ratio, Vectors.minus(top.gradient(), bottom.gradient())), steps, gamma);
            // Every other pass runs backward, and so starts on the samples that the last one left in the cache.
            boolean backward = done % 2 == 0;
            double[] first = (backward ? bottom : top).norms(line, backward);
            double[] second = (backward ? top : bottom).norms(line, backward);
            double[] tops = backward ? second : first;
            double[] bottoms = backward ? first : second;
            double[] values = new double[steps.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = objective(line.filter(i), tops[i], bottoms[i], gamma);
            }
            int best = Vectors.argMax(values);
            if (values[best] - history[done] < schedule.absolute() + schedule.relative() * ratio) {
                break;
            }
            double scale = 1 / Vectors.norm(line.filter(best));
            w = Vectors.scaled(line.filter(best), scale);
            top.take(line, best, scale);
            bottom.take(line, best, scale);
            history[++done] = values[best];
        }
        return new Found(w, history[done], Arrays.copyOf(history, done + 1), done < schedule.iterations());
    }

    private static double objective(double[] w, double top, double bottom, double gamma) {
        double length = Vectors.norm(w);
        if (length == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double ratio = top > 0 ? top / Math.max(bottom, VANISHING * top) : 0;
        return ratio - gamma * Vectors.sumAbs(w) / length;
    }
}
