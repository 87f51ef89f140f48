package eeg.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The full solver steps in where a value is wrong, so the tests of {@link Eigen} could not tell. */
class BisectionTest {
    private static double[] all(double[] d, double[] e) {
        return Bisection.values(d, e, IntStream.range(0, d.length).toArray());
    }

    @Test
    void theSecondDifferenceHasItsKnownSpectrum() {
        for (int n : new int[] {1, 2, 3, 64, 256}) {
            double[] d = new double[n];
            double[] e = new double[n];
            Arrays.fill(d, 0.5);
            Arrays.fill(e, 0, n - 1, -0.25);
            double[] known = new double[n];
            Arrays.setAll(known, k -> 0.5 + 0.5 * Math.cos((k + 1) * Math.PI / (n + 1)));
            assertArrayEquals(known, all(d, e), 2e-15);
        }
    }

    /** Midpoints fall on these values, so pivots are exactly zero. */
    @Test
    void aDiagonalGivesItsEntriesWithTheirRepeats() {
        assertArrayEquals(
                new double[] {1, 0.5, 0.5, 0, 0, -1}, all(new double[] {0, 0.5, -1, 1, 0, 0.5}, new double[6]), 1e-15);
        assertArrayEquals(new double[3], all(new double[3], new double[3]));
        assertArrayEquals(new double[2], all(new double[] {Double.MIN_VALUE, 1e-320}, new double[2]), 1e-300);
    }

    @Test
    void gradedAndNearlySplitMatricesAgreeWithTheQlSteps() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 300; draw++) {
            int n = random.nextInt(2, 70);
            double[] d = new double[n];
            double[] e = new double[n];
            for (int i = 0; i < n; i++) {
                d[i] = draw % 2 == 0 ? random.nextInt(-2, 3) / 2.0 : Math.pow(10, -12 * random.nextDouble());
                e[i] = i == n - 1 ? 0 : Math.pow(10, -(draw % 20) * random.nextDouble()) * (random.nextDouble() - 0.5);
            }
            double[] ql = d.clone();
            assertTrue(ImplicitQl.diagonalize(ql, e.clone(), new double[0][]));
            Arrays.sort(ql);
            double[] found = all(d, e);
            for (int k = 0; k < n; k++) {
                assertEquals(ql[n - 1 - k], found[k], 2e-14, "draw " + draw + ", place " + k);
            }
            assertEquals(Arrays.stream(ql).filter(value -> value > 0.3).count(), Bisection.countAbove(d, e, 0.3));
        }
    }
}
