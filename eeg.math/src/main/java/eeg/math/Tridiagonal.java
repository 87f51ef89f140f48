package eeg.math;

import java.util.Arrays;

/**
 * The symmetric eigensolver. Householder reflections reduce A to a tridiagonal T = QᵀAQ. All its eigenvalues and vectors
 * come from {@link ImplicitQl}, or a few from {@link Bisection} and {@link InverseIteration}.
 *
 * <p>Both triangles are kept, so that every pass runs along whole rows.
 */
final class Tridiagonal {
    /** A squared length that is negligible in a matrix of unit size. */
    private static final double NEGLIGIBLE = 1e-60;

    private final Matrix source;
    private final int n;
    private final int width;

    /** T is that of A over this power of two, so nothing overflows and the unit changes no digit. */
    private final double scale;

    private final double[] diagonal;

    /** Entry i couples rows i and i + 1. */
    private final double[] coupling;

    /** Row i is the u, zero from i on, of the reflection I − uuᵀ that cleared row i. */
    private final double[][] reflectors;

    Tridiagonal(Matrix a) {
        Shapes.square(a);
        source = a;
        n = a.rows();
        width = Loops.padded(n);
        scale = Shapes.scale(a);
        diagonal = new double[n];
        coupling = new double[n];
        reflectors = new double[n][];
        for (int i = 0; i < n; i++) {
            reflectors[i] = Arrays.copyOf(a.data()[i], width);
            Vectors.scale(reflectors[i], 1 / scale);
        }
        reduce();
    }

    /** All eigenvalues, descending. */
    double[] values() {
        double[] found = diagonal.clone();
        if (!ImplicitQl.diagonalize(found, coupling.clone(), new double[0][])) {
            OjAlgo.symmetric(source.times(1 / scale), found);
        }
        sortDescending(found, new double[n][]);
        return Vectors.scaled(found, scale);
    }

    /** The number of eigenvalues above a bound. */
    int countAbove(double bound) {
        return Bisection.countAbove(diagonal, coupling, bound / scale);
    }

    /** All eigenvectors, as rows. Their values, descending, go to {@code values}. */
    Matrix solve(double[] values) {
        double[] found = diagonal.clone();
        double[][] vectors = transposedBasis();
        if (!ImplicitQl.diagonalize(found, coupling.clone(), vectors)) {
            return OjAlgo.symmetric(source, values);
        }
        sortDescending(found, vectors);
        for (int i = 0; i < n; i++) {
            values[i] = scale * found[i];
            vectors[i] = width == n ? vectors[i] : Arrays.copyOf(vectors[i], n);
        }
        return new Matrix(vectors, n);
    }

    /** As {@link #solve}, but only the {@code top} largest, and as many of the smallest as fill {@code values}. */
    Matrix solveEnds(int top, double[] values) {
        int[] wanted = new int[values.length];
        for (int k = 0; k < wanted.length; k++) {
            wanted[k] = k < top ? k : n - wanted.length + k;
        }
        if (2 * wanted.length <= n) {
            double[] found = Bisection.values(diagonal, coupling, wanted);
            double[][] vectors = Rows.zeros(wanted.length, n);
            if (new InverseIteration(diagonal, coupling).find(found, vectors)) {
                Vectors.axpy(scale, found, values);
                return new Matrix(timesBasis(vectors), n);
            }
        }
        double[] all = new double[n];
        Matrix vectors = solve(all);
        Arrays.setAll(values, k -> all[wanted[k]]);
        return vectors.selectRows(wanted);
    }

    /** Each step leaves its update A − vwᵀ − wvᵀ to the pass in which the next step needs A times its own vector. */
    private void reduce() {
        double[] v = new double[width];
        double[] w = new double[width];
        double[] p = new double[width];
        for (int i = n - 1; i >= 0; i--) {
            double[] u = reflectors[i];
            Vectors.axpy(-v[i], w, u);
            Vectors.axpy(-w[i], v, u);
            diagonal[i] = u[i];
            Arrays.fill(u, i, width, 0);
            if (i > 0) {
                coupling[i - 1] = makeReflector(u, i - 1);
                Arrays.fill(p, 0);
                Loops.ACTIVE.reflect(reflectors, i, i, v, w, w, u, p);
                Vectors.axpy(-Vectors.dot(u, p) / 2, u, p);
                v = u;
                System.arraycopy(p, 0, w, 0, width);
            }
        }
    }

    /** Turns x into the u whose reflection moves all of x into its last entry, and returns that entry. */
    private static double makeReflector(double[] x, int last) {
        double end = x[last];
        x[last] = 0;
        double rest = Vectors.dot(x, x);
        if (rest < NEGLIGIBLE) {
            Arrays.fill(x, 0);
            return end;
        }
        double length = Math.copySign(Math.sqrt(rest + end * end), end);
        x[last] = end + length;
        Vectors.scale(x, 1 / Math.sqrt(length * x[last]));
        return -length;
    }

    /** Qᵀ, with padded rows. */
    private double[][] transposedBasis() {
        double[][] q = Rows.zeros(width, width);
        for (int i = 0; i < n; i++) {
            q[i][i] = 1;
        }
        applyBasis(q, width);
        return Rows.transpose(q, n);
    }

    /** Qy for each row y. */
    private double[][] timesBasis(double[][] vectors) {
        double[][] padded = Arrays.copyOf(vectors, Loops.padded(vectors.length));
        Arrays.fill(padded, vectors.length, padded.length, new double[n]);
        double[][] columns = Rows.transpose(padded, n);
        applyBasis(columns, vectors.length);
        return Rows.transpose(columns, vectors.length);
    }

    /** Replaces Y by QY, where Y has this many columns, or is the identity if that is the full width. */
    private void applyBasis(double[][] y, int columns) {
        double[] none = new double[width];
        double[] v = none;
        double[] w = new double[width];
        double[] p = new double[width];
        for (int i = 2; i <= n; i++) {
            double[] u = i < n ? reflectors[i] : none;
            Loops.ACTIVE.reflect(y, i, columns == width ? i : columns, v, w, none, u, p);
            v = u;
            System.arraycopy(p, 0, w, 0, width);
        }
    }

    /** By insertion, which is quick at these sizes. */
    private static void sortDescending(double[] values, double[][] vectors) {
        for (int i = 1; i < values.length; i++) {
            double value = values[i];
            double[] vector = vectors[i];
            int at = i;
            while (at > 0 && values[at - 1] < value) {
                values[at] = values[at - 1];
                at--;
            }
            values[at] = value;
            System.arraycopy(vectors, at, vectors, at + 1, i - at);
            vectors[at] = vector;
        }
    }
}
