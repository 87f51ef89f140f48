package eeg.math;

import static eeg.math.Samples.assertClose;
import static eeg.math.Samples.random;
import static eeg.math.Samples.spd;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SolveTest {
    @Test
    void svdRebuildsEveryShapeRankAndUnit() {
        int[][] shapes = {{1, 1, 1}, {1, 5, 1}, {5, 1, 1}, {6, 6, 6}, {21, 250, 21}, {40, 9, 3}, {9, 40, 3}, {3, 4, 0}};
        for (int[] shape : shapes) {
            for (double unit : new double[] {1, 1e-20}) {
                Matrix a = random(shape[0], shape[2], 1)
                        .times(random(shape[2], shape[1], 2))
                        .times(unit);
                Svd svd = Svd.of(a);
                Matrix identity = Matrix.identity(Math.min(shape[0], shape[1]));
                assertEquals(shape[2], svd.rank());
                assertClose(a, svd.left().transposeTimes(svd.right().scaleRows(svd.values())), 1e-12);
                assertClose(identity, svd.left().gram(), 1e-12);
                assertClose(identity, svd.right().gram(), 1e-12);
                Matrix inverse = Solve.pseudoInverse(a);
                assertClose(a, a.times(inverse).times(a), 1e-10);
                assertClose(inverse, inverse.times(a).times(inverse), 1e-10);
            }
        }
    }

    @Test
    void systemsGiveBackThePlantedSolution() {
        Matrix x = random(9, 2, 1);
        Matrix square = random(9, 9, 2);
        Matrix tall = random(30, 9, 3);
        assertClose(x, Solve.lu(square, square.times(x)), 1e-11);
        assertClose(x.column(0), Solve.lu(square, square.times(x.column(0))), 1e-11);
        assertClose(x, Solve.pseudoInverse(tall).times(tall.times(x)), 1e-12);
        assertThrows(ArithmeticException.class, () -> Solve.lu(Matrix.zeros(9, 9), x));
    }

    @Test
    void logDeterminantPivotsAndDoesNotOverflow() {
        Matrix a = Matrix.of(new double[][] {{0, 2e200}, {3e200, 1}});
        assertEquals(Math.log(6) + 400 * Math.log(10), Solve.logAbsDeterminant(a), 1e-10);
        assertEquals(Double.NEGATIVE_INFINITY, Solve.logAbsDeterminant(Matrix.diagonal(1, 0)));
    }

    @Test
    void choleskyFactorsOnlyThePositiveDefinite() {
        for (int n = 1; n < 24; n++) {
            Matrix l = Cholesky.inverseFactor(spd(n, 1)).orElseThrow();
            assertClose(Matrix.identity(n), spd(n, 1).congruence(l), 1e-12);
            assertClose(spd(n, 1), Solve.lu(l, Matrix.identity(n)).gram(), 1e-14);
            assertClose(Matrix.generate(n, n, (i, j) -> j <= i ? l.get(i, j) : 0), l, 0);
        }
        assertTrue(Cholesky.inverseFactor(Matrix.diagonal(1, -1)).isEmpty());
    }

    @Test
    void basisDropsDependentRows() {
        Matrix a = random(3, 8, 1);
        Matrix basis =
                Solve.orthonormalRows(Matrix.stack(List.of(a, random(2, 3, 2).times(a))));
        assertClose(Matrix.identity(3), basis.gram(), 1e-14);
        assertClose(a, a.timesTranspose(basis).times(basis), 1e-14);
    }
}
