package eeg.math;

import static eeg.math.Samples.assertClose;
import static eeg.math.Samples.random;
import static eeg.math.Samples.spd;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** When a fast solver fails, a slow one gives the right answer. So only a direct test shows that the fast ones work. */
class FastPathTest {
    private static final int N = 64;

    private final double[] diagonal = random(N, 1);
    private final double[] coupling = Arrays.copyOf(random(N - 1, 2), N);
    private final Matrix tridiagonal =
            Matrix.generate(N, N, (i, j) -> i == j ? diagonal[i] : Math.abs(i - j) == 1 ? coupling[Math.min(i, j)] : 0);

    private double[] spectrum() {
        double[] values = new double[N];
        OjAlgo.symmetric(tridiagonal, values);
        return values;
    }

    @Test
    void implicitQlConvergesToTheEigenvalues() {
        double[] found = diagonal.clone();
        assertTrue(ImplicitQl.diagonalize(found, coupling.clone(), new double[0][]));
        double[] expected = spectrum();
        Arrays.sort(found);
        Arrays.sort(expected);
        assertClose(expected, found, 1e-13);
    }

    @Test
    void inverseIterationFindsTheEigenvectors() {
        double[] values = spectrum();
        double[][] vectors = new double[N][N];
        assertTrue(new InverseIteration(diagonal, coupling).find(values, vectors));
        Matrix found = Matrix.adopt(vectors);
        assertClose(Matrix.identity(N), found.gram(), 1e-12);
        assertClose(found.scaleRows(values), found.times(tridiagonal), 1e-12);
    }

    @Test
    void inverseIterationRefusesWhatIsNoEigenvalue() {
        double[] near = {spectrum()[0] + 1e-6};
        assertFalse(new InverseIteration(diagonal, coupling).find(near, new double[1][N]));
    }

    @Test
    void choleskyWhitensWhatIsPositiveDefiniteAndNothingElse() {
        Matrix a = spd(N, 3);
        assertClose(Matrix.identity(N), a.congruence(Cholesky.inverseFactor(a).orElseThrow()), 1e-10);
        assertTrue(Cholesky.inverseFactor(Matrix.diagonal(1, 0)).isEmpty());
        assertTrue(Cholesky.inverseFactor(Matrix.diagonal(1, -1)).isEmpty());
    }
}
