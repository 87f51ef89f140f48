package eeg.math;

import java.util.Optional;

/**
 * The few inner loops that nearly all time is spent in. There is a plain set and one on the Vector API; they agree to
 * rounding, and a process uses one of them throughout.
 *
 * <p>The set is small on purpose. Vector code is slow until the optimizing compiler has been through it, so in a job of
 * one second every further loop costs more than it gains.
 */
interface Loops {
    /** The set of this process. */
    Loops ACTIVE = choose();

    /** The rows given to {@link #reflect} and {@link #rotate} are padded with zeros to a multiple of this. */
    int PADDING = 8;

    /** out += s0·x0 + s1·x1 + s2·x2 + s3·x3, with the four rows and weights taken from index {@code first} on. */
    void addFour(double[] weights, double[][] rows, int first, double[] out);

    /** Writes AB to {@code out}, which holds zeros. With {@code lower}, only the lower triangle need be right. */
    void product(double[][] a, double[][] b, double[][] out, boolean lower);

    /** Writes ABᵀ to {@code out}, which holds zeros. With {@code lower}, only the lower triangle need be right. */
    void dots(double[][] a, double[][] b, double[][] out, boolean lower);

    /**
     * One pass over the leading m x m block that finishes a reflection and prepares the next: each row i loses
     * vᵢ·w + yᵢ·v, and p becomes the sum of the new rows weighted by u. It may run on into the padding.
     */
    void reflect(double[][] rows, int m, double[] v, double[] w, double[] y, double[] u, double[] p);

    /** For i from {@code high} − 1 down to {@code low}, turns rows i and i + 1 by the angle with that cosine and sine. */
    void rotate(double[][] rows, int low, int high, double[] cosines, double[] sines);

    /** Σ|aᵢ + s·dᵢ| for each step s. */
    double[] sumAbs(double[] a, double[] d, double[] steps);

    /** out += Σ weightsₖ·rowsₖ over the first {@code count} rows. */
    default void addRows(double[] weights, double[][] rows, int count, double[] out) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(weights, rows, k, out);
        }
        for (; k < count; k++) {
            Vectors.axpy(weights[k], rows[k], out);
        }
    }

    static int padded(int length) {
        return (length + PADDING - 1) / PADDING * PADDING;
    }

    private static Loops choose() {
        Optional<Module> vectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (vectorApi.isEmpty()) {
            return new PlainLoops();
        }
        // Not "requires static", which would put javac's incubator warning into every build that uses this module.
        Loops.class.getModule().addReads(vectorApi.get());
        return SimdLoops.ifFast();
    }
}
