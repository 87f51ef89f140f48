package eeg.classify;

import eeg.api.stage.Context;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;

/** Limited-memory BFGS with a backtracking line search: the one minimizer under logistic regression and the metrics. */
final class Lbfgs {
    private static final int MEMORY = 12;
    private static final int HALVINGS = 40;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** A smooth function. */
    interface Objective {
        /** The value at a place. The gradient there is added to {@code gradient}, which comes as zeros. */
        double at(double[] place, double[] gradient);
    }

    private static final class Point {
        final double[] at;
        final double[] gradient;
        final double value;

        Point(Objective objective, double[] at) {
            this.at = at;
            this.gradient = new double[at.length];
            this.value = objective.at(at, gradient);
        }
    }

    /** A move and the change of the gradient over it. */
    private static final class Secant {
        final double[] move;
        final double[] change;
        final double curvature;

        Secant(Point from, Point to) {
            move = Vectors.minus(to.at, from.at);
            change = Vectors.minus(to.gradient, from.gradient);
            curvature = Vectors.dot(move, change);
        }
    }

    private Lbfgs() {}

    /** Descends until the gradient has shrunk by the factor {@code tolerance}, and notes if it has to stop earlier. */
    static double[] minimize(Objective objective, double[] start, double tolerance, int iterations, Context context) {
        Point point = new Point(objective, start);
        double enough = tolerance * Vectors.norm(point.gradient);
        List<Secant> history = new ArrayList<>();
        for (int i = 0; i < iterations; i++) {
            if (Vectors.norm(point.gradient) <= enough) {
                return point.at;
            }
            Point next = search(objective, point, direction(point.gradient, history));
            if (next.value >= point.value) {
                // No step gains more than rounding error.
                return point.at;
            }
            Secant secant = new Secant(point, next);
            if (secant.curvature > 0) {
                history.add(secant);
            } else {
                history.clear();
            }
            if (history.size() > MEMORY) {
                history.remove(0);
            }
            point = next;
        }
        context.note("stopped after " + iterations + " iterations, short of the optimum");
        return point.at;
    }

    private static double[] direction(double[] gradient, List<Secant> history) {
        double[] direction = Vectors.scaled(gradient, -1);
        if (history.isEmpty()) {
            return Vectors.normalized(direction);
        }
        double[] shares = new double[history.size()];
        for (int i = shares.length - 1; i >= 0; i--) {
            Secant secant = history.get(i);
            shares[i] = Vectors.dot(secant.move, direction) / secant.curvature;
            Vectors.axpy(-shares[i], secant.change, direction);
        }
        Secant last = history.get(shares.length - 1);
        direction = Vectors.scaled(direction, last.curvature / Vectors.dot(last.change, last.change));
        for (int i = 0; i < shares.length; i++) {
            Secant secant = history.get(i);
            double back = Vectors.dot(secant.change, direction) / secant.curvature;
            Vectors.axpy(shares[i] - back, secant.move, direction);
        }
        return direction;
    }

    /** The first of the steps 1, ½, ¼ … that gains enough, or the starting point. */
    private static Point search(Objective objective, Point from, double[] direction) {
        double slope = Vectors.dot(from.gradient, direction);
        double step = 1;
        for (int i = 0; i < HALVINGS && from.value + step * slope < from.value; i++, step /= 2) {
            Point next = new Point(objective, Vectors.plus(from.at, Vectors.scaled(direction, step)));
            if (next.value <= from.value + SUFFICIENT_DECREASE * step * slope) {
                return next;
            }
        }
        return from;
    }
}
