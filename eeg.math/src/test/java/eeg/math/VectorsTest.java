package eeg.math;

import static eeg.math.Samples.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VectorsTest {
    @Test
    void smallCases() {
        double[] x = {3, -4};
        assertEquals(5, Vectors.norm(x));
        assertEquals(12.25, Vectors.variance(x));
        assertEquals(29, Vectors.squaredDistance(x, new double[] {1, 1}));
        assertArrayEquals(new double[] {0.6, -0.8}, Vectors.normalized(x), 1e-15);
        assertArrayEquals(new double[] {-3, 4}, Vectors.withFixedSign(x));
        assertArrayEquals(new double[2], Vectors.normalized(new double[2]));
        assertEquals(1, Vectors.argMax(new double[] {1, 2, 2}));
        assertThrows(IllegalArgumentException.class, () -> Vectors.dot(x, new double[3]));
    }

    @Test
    void medianIsTheMiddleOfTheSortedValues() {
        for (int n = 1; n < 200; n++) {
            double[] x = random(n, n);
            double[] ties = Arrays.stream(x).map(Math::rint).toArray();
            double[] rising = Arrays.stream(x).sorted().toArray();
            for (double[] values : new double[][] {x, ties, rising, new double[n]}) {
                assertEquals(middle(values), Vectors.median(values), 0);
                assertEquals(middle(Arrays.stream(values).map(Math::abs).toArray()), Vectors.medianAbsolute(values), 0);
            }
        }
    }

    @Test
    void passesFollowTheirDefinitionAtEveryLength() {
        for (int n : IntStream.concat(IntStream.range(0, 40), IntStream.of(1024, 5003))
                .toArray()) {
            double[] a = random(n, 1);
            double[] d = random(n, 2);
            assertEquals(Arrays.stream(a).sum(), Vectors.sum(a), 1e-10);
            assertEquals(IntStream.range(0, n).mapToDouble(i -> a[i] * d[i]).sum(), Vectors.dot(a, d), 1e-10);
            assertEquals(Arrays.stream(a).map(Math::abs).sum(), Vectors.sumAbs(a), 1e-10);
            for (int count = 0; count < 8; count++) {
                double[] steps = random(count, 3);
                double[] expected = Arrays.stream(steps)
                        .map(s -> IntStream.range(0, n)
                                .mapToDouble(i -> Math.abs(a[i] + s * d[i]))
                                .sum())
                        .toArray();
                assertArrayEquals(expected, Vectors.sumAbs(a, d, steps), 1e-9);
            }
        }
    }

    @Test
    void zeroIsPositive() {
        assertArrayEquals(new double[] {1, 1, -1, 1}, Vectors.signs(new double[] {0, -0.0, -2, 3}));
    }

    private static double middle(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
