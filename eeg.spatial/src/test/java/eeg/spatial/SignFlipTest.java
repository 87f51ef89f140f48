package eeg.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import eeg.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignFlipTest {
    @Test
    void aStepListsTheSignsThatItFlips() {
        SplittableRandom random = new SplittableRandom(1);
        for (int n : new int[] {0, 1, 2, 3, 5, 8, 37, 513, 1100}) {
            double[] a = random.doubles(n, -1, 1).toArray();
            double[] d = random.doubles(n, -1, 1).toArray();
            double[] moved = a.clone();
            int[] flipped = new int[n];
            int count = Projection.move(moved, d, 0.5, 2, flipped);
            assertArrayEquals(Vectors.plus(Vectors.scaled(a, 2), d), moved, 1e-14);
            assertArrayEquals(
                    IntStream.range(0, n).filter(i -> a[i] * moved[i] < 0).toArray(), Arrays.copyOf(flipped, count));
        }
    }
}
