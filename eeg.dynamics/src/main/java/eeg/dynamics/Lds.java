package eeg.dynamics;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * A trial as a stable linear dynamical system with n hidden states s and centred channels x. It is identified from the
 * trial's singular value decomposition {@code X = UΣVᵀ}:
 *
 * <pre>
 * s(t+1) = A s(t) + v(t)      C = the first n columns of U
 * x(t)   = C s(t) + w(t)      S = CᵀX,  A = S[:, 1:] · S[:, :−1]⁺
 * </pre>
 *
 * <p>Zhang, Sun, Tan and Liu 2016, <cite>Low-rank linear dynamical systems for motor imagery EEG</cite>,
 * doi:10.1155/2016/2637603.
 */
public final class Lds {
    /** The spectral radius that an unstable transition is scaled to. */
    static final double SAFE_RADIUS = 0.999;

    /** A pure tone has its poles on the unit circle, and rounding must not decide whether that is stable. */
    private static final double UNSTABLE = 1 - 1e-6;

    /** What is left of a constant signal after centring, relative to its size. */
    private static final double ROUNDING = 1e-12;

    private final Matrix transition;
    private final Matrix observation;
    private final Matrix stateNoise;

    /** Computed on demand, because it is large (channels squared) and no stage needs it. */
    private final Supplier<Matrix> observationNoise;

    private final boolean stabilized;

    private Lds(Matrix transition, Matrix observation, Matrix stateNoise, Supplier<Matrix> observationNoise) {
        double radius = transition.rows() == 0 ? 0 : Eigen.moduli(transition)[0];
        this.stabilized = radius >= UNSTABLE;
        this.transition = stabilized ? transition.times(SAFE_RADIUS / radius) : transition;
        this.observation = observation;
        this.stateNoise = stateNoise;
        this.observationNoise = observationNoise;
    }

    /**
     * The system without noise that has this A (states by states) and this C (channels by states).
     *
     * @throws IllegalArgumentException if their shapes do not fit, or an entry is NaN or infinite
     */
    public static Lds of(Matrix transition, Matrix observation) {
        int order = observation.columns();
        if (transition.rows() != order || transition.columns() != order) {
            throw new IllegalArgumentException("A must have a row and a column for each column of C");
        }
        if (!transition.isFinite() || !observation.isFinite()) {
            throw new IllegalArgumentException("A or C holds NaN or infinity");
        }
        int channels = observation.rows();
        return new Lds(transition, observation, Matrix.zeros(order, order), () -> Matrix.zeros(channels, channels));
    }

    /**
     * Identifies the system of a signal, channels by samples. A signal whose rank is below the order gets a system of
     * that rank, and a constant one has no states.
     *
     * @param order the number of states: at least 1, at most the channels, and fewer than the samples
     * @throws InputException if the order is outside that range
     * @throws IllegalArgumentException if a sample is NaN or infinite
     */
    public static Lds identify(Matrix signal, int order) {
        checkOrder(order, signal.rows(), signal.columns());
        if (!signal.isFinite()) {
            throw new IllegalArgumentException("the signal holds NaN or infinity");
        }
        Matrix centred = signal.centreRows();
        int samples = signal.columns();
        if (centred.norm() <= ROUNDING * signal.norm()) {
            return of(Matrix.zeros(0, 0), Matrix.zeros(signal.rows(), 0));
        }
        Matrix axes = principalAxes(centred, order);
        Matrix states = axes.times(centred);
        Matrix before = states.columnRange(0, samples - 1);
        Matrix after = states.columnRange(1, samples);
        // Least squares by the normal equations. They lose no digits, as states of unit length are nearly orthonormal.
        Matrix white = before.scaleRows(Arrays.stream(states.toArray())
                .mapToDouble(state -> 1 / Vectors.norm(state))
                .toArray());
        Matrix transition = Solve.lu(white.timesTranspose(before), white.timesTranspose(after))
                .transpose();
        return new Lds(
                transition,
                axes.transpose(),
                after.minus(transition.times(before)).gram().times(1.0 / (samples - 1)),
                () -> centred.minus(axes.transposeTimes(states)).covariance());
    }

    /** The leading left singular vectors as rows, from the smaller Gram matrix: delays make many channels. */
    private static Matrix principalAxes(Matrix centred, int most) {
        boolean wide = centred.rows() <= centred.columns();
        Eigen eigen = Eigen.symmetric((wide ? centred : centred.transpose()).gram());
        Matrix leading = eigen.vectors().rowRange(0, Math.min(most, eigen.rank()));
        return wide ? leading : Solve.orthonormalRows(leading.timesTranspose(centred));
    }

    private static void checkOrder(int order, int channels, int samples) {
        if (order < 1) {
            throw new InputException("the order must be at least 1, not " + order + ".");
        }
        if (order >= samples) {
            throw new InputException("order " + order + " needs more than the " + Text.count(samples, "sample")
                    + " of a trial. Lower the order, lengthen the epoch, or use a shorter delay,"
                    + " which trades samples for channels.");
        }
        if (order > channels) {
            throw new InputException("order " + order + " exceeds the " + Text.count(channels, "channel")
                    + ". Lower the order, or add delayed copies as channels with delay("
                    + (order - 1) / Math.max(1, channels) + ") ahead of this stage.");
        }
    }

    /** The number of states. */
    public int order() {
        return transition.rows();
    }

    /** A, states by states. Its spectral radius is below 1. */
    public Matrix transition() {
        return transition;
    }

    /** C, channels by states. */
    public Matrix observation() {
        return observation;
    }

    /** The covariance of v: what the least-squares A, before any scaling, leaves unpredicted. */
    public Matrix stateNoise() {
        return stateNoise;
    }

    /** The covariance of w: the part of the channels that the states do not carry. */
    public Matrix observationNoise() {
        return observationNoise.get();
    }

    /** Whether A was unstable, and has been scaled to a spectral radius of 0.999. */
    public boolean wasStabilized() {
        return stabilized;
    }

    /** The eigenvalues of A by descending modulus: a row each, of real and imaginary part. */
    public Matrix poles() {
        return order() == 0 ? Matrix.zeros(0, 2) : Eigen.complexValues(transition);
    }

    /**
     * {@code [C; CA; … CA^(length−1)]}: a column for each state, with the output that it alone would give.
     *
     * @throws IllegalArgumentException if the length is under 1
     */
    public Matrix observability(int length) {
        if (length < 1) {
            throw new IllegalArgumentException("the length must be at least 1, not " + length);
        }
        List<Matrix> blocks = new ArrayList<>(List.of(observation));
        while (blocks.size() < length) {
            blocks.add(blocks.get(blocks.size() - 1).times(transition));
        }
        return Matrix.stack(blocks);
    }

    /**
     * {@code −ln Π cos²θ} over the principal angles between the infinite observability subspaces of two systems on the
     * same channels. It is finite: a right angle, or a state that only one system has, counts as cos²θ = 10⁻¹⁶.
     *
     * @throws IllegalArgumentException if the systems differ in their number of channels
     */
    public double squaredMartinDistance(Lds other) {
        if (observation.rows() != other.observation.rows()) {
            throw new IllegalArgumentException("the systems differ in their number of channels");
        }
        return ObservabilitySubspace.of(this).squaredDistance(ObservabilitySubspace.of(other));
    }
}
