package eeg.math;

import java.util.function.IntFunction;

/**
 * The few inner loops that nearly all time is spent in. There is a plain set and one on the Vector API; they agree to
 * rounding, and a process uses one of them throughout.
 *
 * <p>The set is small on purpose. Vector code is slow until the optimizing compiler has been through it, so in a job of
 * one second every further loop costs more than it gains.
 */
interface Loops {
    /** The set of this process. */
    Loops ACTIVE = VectorModule.link() ? SimdLoops.ifFast() : new PlainLoops();

    /** The rows given to {@link #reflect} and {@link #rotate} are padded with zeros to a multiple of this. */
    int PADDING = 16;

    /** Writes AB to {@code out}, which holds zeros. With {@code lower}, only the lower triangle need be right. */
    void product(double[][] a, double[][] b, double[][] out, boolean lower);

    /** Writes ABᵀ to {@code out}, which holds zeros. With {@code lower}, only the lower triangle need be right. */
    void dots(double[][] a, double[][] b, double[][] out, boolean lower);

    /** wᵀAw for each padded row w, from the panels of a {@link Symmetric} A of size n. */
    double[] quadraticForms(double[] panels, int n, double[][] w);

    /**
     * Runs each row forward through its own cascade and then backward, in place. All cascades have the same sections.
     * Both sets give the same bits.
     *
     * @param turn gives a row's cascade for the way back, once that for the way there has reached the end
     */
    void thereAndBack(Cascade[] cascades, double[][] rows, IntFunction<Cascade> turn);

    /**
     * One pass over the leading m rows and these columns that finishes a reflection and prepares the next: each row i loses
     * vᵢ·w + yᵢ·v, and p becomes the sum of the new rows weighted by u. It may run on into the padding.
     */
    void reflect(double[][] rows, int m, int columns, double[] v, double[] w, double[] y, double[] u, double[] p);

    /** For i from {@code high} − 1 down to {@code low}, turns rows i and i + 1 by the angle with that cosine and sine. */
    void rotate(double[][] rows, int low, int high, double[] cosines, double[] sines);

    /** Σ|aᵢ + s·dᵢ| for each step s. */
    double[] sumAbs(double[] a, double[] d, double[] steps);

    static int padded(int length) {
        return (length + PADDING - 1) / PADDING * PADDING;
    }
}
