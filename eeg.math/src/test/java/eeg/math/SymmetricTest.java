package eeg.math;

import static eeg.math.Samples.assertClose;
import static eeg.math.Samples.product;
import static eeg.math.Samples.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SymmetricTest {
    /** Around the edges of the panels, and the usual caps. */
    private static final int[] SIZES = {1, 7, 15, 16, 17, 22, 47, 64, 118};

    private static Matrix covariance(int n, long seed) {
        return random(n, 2 * n + 3, seed).covariance();
    }

    @Test
    void packingLosesNoBit() {
        for (int n : SIZES) {
            Matrix a = covariance(n, n);
            assertEquals(a, Symmetric.of(a).toMatrix());
            assertArrayEquals(a.diagonal(), Symmetric.of(a).diagonal());
        }
    }

    @Test
    void theMeanHasTheBitsOfThatOfWholeMatrices() {
        for (int n : SIZES) {
            List<Matrix> parts =
                    IntStream.range(0, 11).mapToObj(k -> covariance(n, k)).toList();
            assertEquals(
                    Matrix.mean(parts),
                    Symmetric.mean(parts.stream().map(Symmetric::of).toList()).toMatrix());
        }
    }

    @Test
    void quadraticFormsAreTheDiagonalOfTheCongruence() {
        for (int n : SIZES) {
            for (int count : new int[] {1, 3, 8}) {
                Matrix a = covariance(n, n);
                Matrix w = random(count, n, count);
                assertClose(
                        product(product(w, a), w.transpose()).diagonal(),
                        Symmetric.of(a).quadraticForms(w),
                        1e-12);
            }
        }
    }

    @Test
    void shapesThatDoNotFitAreRefused() {
        Symmetric three = Symmetric.of(Matrix.identity(3));
        assertThrows(IllegalArgumentException.class, () -> Symmetric.of(Matrix.zeros(2, 3)));
        assertThrows(IllegalArgumentException.class, () -> three.quadraticForms(Matrix.zeros(1, 4)));
        assertThrows(IllegalArgumentException.class, () -> Symmetric.mean(List.of()));
        assertThrows(
                IllegalArgumentException.class, () -> Symmetric.mean(List.of(three, Symmetric.of(Matrix.identity(4)))));
    }
}
