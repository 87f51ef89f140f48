package eeg.math;

import static eeg.math.Samples.assertClose;
import static eeg.math.Samples.product;
import static eeg.math.Samples.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static final int[] SIZES = {0, 1, 2, 3, 4, 5, 7, 8, 13, 21, 34};
    private static final Matrix SMALL = Matrix.of(new double[][] {{1, 2, 3}, {4, 6, 8}});

    @Test
    void productsFollowTheirDefinitionInEveryShape() {
        for (int rows : SIZES) {
            for (int inner : SIZES) {
                Matrix a = random(rows, inner, 1);
                for (int columns : SIZES) {
                    Matrix b = random(inner, columns, 2);
                    Matrix expected = product(a, b);
                    assertClose(expected, a.times(b), 1e-13);
                    assertClose(expected, a.timesTranspose(b.transpose()), 1e-13);
                    assertClose(expected, a.transpose().transposeTimes(b), 1e-13);
                }
                Matrix x = random(inner, 1, 3);
                Matrix symmetric = Samples.spd(inner, 4);
                assertClose(product(a, x).flatten(), a.times(x.flatten()), 1e-13);
                assertClose(product(a, x).flatten(), a.transpose().transposeTimes(x.flatten()), 1e-13);
                assertClose(product(a, a.transpose()), a.gram(), 1e-13);
                assertClose(product(product(a, symmetric), a.transpose()), symmetric.congruence(a), 1e-13);
            }
        }
    }

    @Test
    void longRowsGiveTheSameProducts() {
        Matrix x = random(11, 5003, 1);
        Matrix w = random(3, 11, 2);
        assertClose(product(x, x.transpose()), x.gram(), 1e-12);
        double[] sum = x.row(0);
        x.addRowsTo(w.row(0), sum);
        assertClose(Vectors.plus(x.row(0), product(w, x).row(0)), sum, 1e-13);
        assertClose(product(w, x), w.times(x), 1e-13);
        assertClose(product(w.transposeTimes(w), x), w.transposeTimes(w).times(x), 1e-13);
        assertClose(x.centreRows().gram().times(1 / 5003.0), x.covariance(), 1e-12);
    }

    @Test
    void symmetricResultsAreExactlySymmetric() {
        Matrix x = random(13, 50, 1);
        for (Matrix result :
                List.of(x.gram(), x.covariance(), Samples.spd(50, 2).congruence(x))) {
            assertEquals(result, result.transpose());
        }
    }

    @Test
    void covarianceIgnoresAHugeOffset() {
        Matrix expected = Matrix.of(new double[][] {{2, 4}, {4, 8}}).times(1 / 3.0);
        assertClose(expected, SMALL.covariance(), 1e-15);
        assertClose(expected, SMALL.map(v -> v + 1e9).covariance(), 1e-12);
    }

    @Test
    void sumsOfAnyCountFollowTheirDefinition() {
        for (int count = 1; count < 12; count++) {
            Matrix flat = random(count, 3 * 7, count);
            double[] weights = random(count, 9);
            List<Matrix> parts = Parallel.range(count, k -> Matrix.reshape(flat.row(k), 3, 7));
            double[] expected = product(Matrix.reshape(weights, 1, count), flat).flatten();
            assertClose(expected, Matrix.weightedSum(parts, weights).flatten(), 1e-14);
            assertClose(flat.transpose().rowMeans(), Matrix.mean(parts).flatten(), 1e-14);
        }
    }

    @Test
    void partsAndSummaries() {
        assertEquals(SMALL, Matrix.stack(List.of(SMALL.rowRange(0, 1), SMALL.rowRange(1, 1), SMALL.selectRows(1))));
        assertEquals(SMALL, Matrix.join(List.of(SMALL.columnRange(0, 2), SMALL.columnRange(2, 3))));
        assertEquals(SMALL, SMALL.plus(SMALL).minus(SMALL));
        assertEquals(Matrix.diagonal(2, 3).times(SMALL), SMALL.scaleRows(new double[] {2, 3}));
        assertEquals(Matrix.diagonal(3, 3), Matrix.identity(2).plusIdentity(2));
        assertArrayEquals(new double[] {2, 6}, SMALL.column(1));
        assertArrayEquals(new double[] {2.5, 4, 5.5}, SMALL.columnMeans());
        assertEquals(7, SMALL.trace());
        assertEquals(Math.sqrt(130), SMALL.norm());
        assertTrue(SMALL.isFinite());
        assertFalse(SMALL.map(v -> 1 / (v - 8)).isFinite());
        assertNotEquals(Matrix.zeros(0, 2), Matrix.zeros(0, 3));
    }

    @Test
    void noArrayLeadsInside() {
        double[][] source = {{1, 2}};
        Matrix matrix = Matrix.of(source);
        source[0][0] = 9;
        matrix.row(0)[0] = 9;
        matrix.toArray()[0][0] = 9;
        matrix.flatten()[0] = 9;
        assertEquals(1, matrix.get(0, 0));
    }

    @Test
    void misfitsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Matrix.of(new double[][] {{1}, {1, 2}}));
        assertThrows(IllegalArgumentException.class, () -> SMALL.times(SMALL));
        assertThrows(IllegalArgumentException.class, () -> SMALL.plus(SMALL.transpose()));
        assertThrows(IllegalArgumentException.class, () -> SMALL.columnRange(1, 4));
        assertThrows(IllegalArgumentException.class, () -> Matrix.mean(List.of()));
    }
}
