package eeg.dynamics;

import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Spd;
import eeg.math.Svd;
import java.util.Arrays;

/**
 * The column space of a system's infinite observability matrix {@code [C; CA; CA²; …]}, and the Martin distance of two.
 *
 * <p>The states are chosen so that those columns are orthonormal. A system's own Stein solution is then the identity,
 * and the singular values of a pair's are the cosines of their principal angles.
 */
final class ObservabilitySubspace {
    /** −ln cos²θ for an angle that rounding cannot tell from a right one. */
    private static final double RIGHT_ANGLE = -StrictMath.log(1e-16);

    private final Matrix transition;
    private final Matrix outputs;
    private final SteinSolver stein;

    /** From A and Cᵀ in the orthonormal states. */
    ObservabilitySubspace(Matrix transition, Matrix outputs) {
        this.transition = transition;
        this.outputs = outputs;
        this.stein = new SteinSolver(transition);
    }

    static ObservabilitySubspace of(Lds system) {
        Matrix a = system.transition();
        Matrix outputs = system.observation().transpose();
        if (system.order() == 0) {
            return new ObservabilitySubspace(a, outputs);
        }
        SteinSolver stein = new SteinSolver(a);
        Matrix gram = stein.solve(stein, outputs.gram());
        // The states are scaled alike first, so that a small one is not mistaken for a loss of rank.
        Matrix balance = Matrix.diagonal(Arrays.stream(gram.diagonal())
                .map(g -> g > 0 ? 1 / Math.sqrt(g) : 0)
                .toArray());
        Matrix whitener = Spd.whitener(gram.congruence(balance)).times(balance);
        return new ObservabilitySubspace(
                whitener.times(gram).times(a).timesTranspose(whitener), whitener.times(outputs));
    }

    int order() {
        return transition.rows();
    }

    Matrix transition() {
        return transition;
    }

    Matrix outputs() {
        return outputs;
    }

    /** The squared Martin distance, which is the same to the last bit from either side. */
    double squaredDistance(ObservabilitySubspace other) {
        int comparison = order() != other.order() ? order() - other.order() : compare(transition, other.transition);
        if (comparison == 0) {
            comparison = compare(outputs, other.outputs);
        }
        return comparison == 0 ? 0 : comparison < 0 ? distanceTo(other) : other.distanceTo(this);
    }

    private static int compare(Matrix a, Matrix b) {
        for (int i = 0; i < a.rows(); i++) {
            int comparison = Arrays.compare(a.row(i), b.row(i));
            if (comparison != 0) {
                return comparison;
            }
        }
        return 0;
    }

    /** −2 ln |det Pab|, as Paa and Pbb are the identity. The other system has at least as many states. */
    private double distanceTo(ObservabilitySubspace other) {
        double unmatched = RIGHT_ANGLE * (other.order() - order());
        if (order() == 0) {
            return unmatched;
        }
        Matrix cosines = stein.solve(other.stein, outputs.timesTranspose(other.outputs));
        double distance = unmatched == 0 ? -2 * Solve.logAbsDeterminant(cosines) : Double.POSITIVE_INFINITY;
        if (distance < RIGHT_ANGLE) {
            return Math.max(0, distance);
        }
        // The distance is so large that an angle may be a right one. Find the single angles, and cap each term.
        double sum = unmatched;
        for (double cosine : Svd.of(cosines).values()) {
            sum += Math.min(RIGHT_ANGLE, Math.max(0, -2 * StrictMath.log(cosine)));
        }
        return sum;
    }
}
