package eeg.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;

/** Seeded matrices, and comparison relative to their size. */
final class Samples {
    private Samples() {}

    static Matrix random(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }

    static double[] random(int length, long seed) {
        return random(1, length, seed).row(0);
    }

    static Matrix spd(int n, long seed) {
        return random(n, 2 * n + 3, seed).gram();
    }

    /** A symmetric matrix with these eigenvalues, in a random basis. */
    static Matrix withSpectrum(double[] values, long seed) {
        return Matrix.diagonal(values).congruence(Solve.orthonormalRows(random(values.length, values.length, seed)));
    }

    /** The product by its definition, with none of the code under test. */
    static Matrix product(Matrix a, Matrix b) {
        return Matrix.generate(a.rows(), b.columns(), (i, j) -> {
            double sum = 0;
            for (int k = 0; k < a.columns(); k++) {
                sum += a.get(i, k) * b.get(k, j);
            }
            return sum;
        });
    }

    static void assertClose(Matrix expected, Matrix actual, double tolerance) {
        assertEquals(expected.rows(), actual.rows(), "rows");
        assertEquals(expected.columns(), actual.columns(), "columns");
        assertClose(expected.flatten(), actual.flatten(), tolerance);
    }

    static void assertClose(double[] expected, double[] actual, double tolerance) {
        assertEquals(expected.length, actual.length, "length");
        double size = 0;
        double error = 0;
        for (int i = 0; i < expected.length; i++) {
            size = Math.max(size, Math.abs(expected[i]));
            error = Math.max(error, Math.abs(expected[i] - actual[i]));
        }
        assertTrue(error <= tolerance * size, "error " + error + " at size " + size);
    }
}
