package eeg.math;

import static eeg.math.Samples.assertClose;
import static eeg.math.Samples.random;
import static eeg.math.Samples.spd;
import static eeg.math.Samples.withSpectrum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class EigenTest {
    /** Matrices that trouble eigensolvers: repeated, clustered and graded spectra, and ones already reduced. */
    private static List<Matrix> hardCases() {
        List<Matrix> cases = new ArrayList<>();
        List<IntToDoubleFunction> spectra = List.of(
                i -> 1,
                i -> i % 3,
                i -> i % 2 + 1e-9 * i,
                i -> 1 + 1e-15 * i,
                i -> Math.pow(0.3, i),
                i -> i == 0 ? 1 : 0,
                i -> Math.sin(i));
        for (int n : new int[] {1, 2, 3, 4, 5, 6, 9, 21, 42, 64}) {
            for (IntToDoubleFunction spectrum : spectra) {
                double[] values = IntStream.range(0, n).mapToDouble(spectrum).toArray();
                cases.add(withSpectrum(values, n));
                cases.add(Matrix.diagonal(values));
            }
            cases.add(Matrix.zeros(n, n));
            cases.add(Matrix.generate(n, n, (i, j) -> 1));
            cases.add(Matrix.generate(n, n, (i, j) -> 1.0 / (i + j + 1)));
            cases.add(Matrix.generate(n, n, (i, j) -> Math.abs(i - j) == 1 ? 1 : 0));
            cases.add(spd(n, n).congruence(Matrix.generate(n, n, (i, j) -> i == j ? Math.pow(1e-4, i) : 0)));
            // Wilkinson's matrix of 21 rows, whose eigenvalues come in very close pairs, and weakly glued copies of it.
            cases.add(Matrix.generate(n, n, (i, j) -> {
                double coupling = Math.max(i, j) % 21 == 0 ? 1e-10 : 1;
                return i == j ? Math.abs(i % 21 - 10) : Math.abs(i - j) == 1 ? coupling : 0;
            }));
        }
        return cases;
    }

    @Test
    void findsJustTheSolutionsAboveABound() {
        Matrix a = withSpectrum(
                IntStream.range(0, 50).mapToDouble(i -> 1e-9 * (50 - i)).toArray(), 1);
        for (int count : new int[] {0, 1, 5, 40, 50}) {
            Eigen some = Eigen.symmetricAbove(a, 1e-9 * (50.5 - count));
            assertArrayEquals(Arrays.copyOf(Eigen.symmetricValues(a), count), some.values(), 1e-20);
            assertEquals(
                    0,
                    Eigen.symmetric(a)
                            .vectors()
                            .rowRange(0, count)
                            .minus(some.vectors())
                            .norm(),
                    1e-9);
        }
        assertArrayEquals(
                new double[] {3},
                Eigen.symmetricAbove(Matrix.diagonal(2, 3, 1), 2).values(),
                1e-15);
    }

    @Test
    void symmetricAgreesWithOjAlgoAndRebuildsTheMatrix() {
        for (Matrix a : hardCases()) {
            Eigen eigen = Eigen.symmetric(a);
            double[] expected = new double[a.rows()];
            OjAlgo.symmetric(a, expected);
            assertClose(expected, eigen.values(), 1e-13);
            assertClose(expected, Eigen.symmetricValues(a), 1e-13);
            assertClose(Matrix.identity(a.rows()), eigen.vectors().gram(), 1e-13);
            assertClose(a, eigen.compose(value -> value), 1e-12);
        }
    }

    @Test
    void endsAreEigenvectorsEvenInClusters() {
        for (Matrix a : hardCases()) {
            int n = a.rows();
            Matrix mixing = Spd.power(spd(n, 5), 0.5);
            assertEnds(a, Matrix.identity(n), Eigen.symmetricValues(a));
            assertEnds(a.congruence(mixing), mixing.gram(), Eigen.symmetricValues(a));
        }
    }

    private static void assertEnds(Matrix a, Matrix b, double[] spectrum) {
        int n = a.rows();
        Eigen ends = Eigen.generalizedEnds(a, b, 3, 4);
        double[] expected = IntStream.range(0, n)
                .filter(i -> i < 3 || i >= n - 4)
                .mapToDouble(i -> spectrum[i])
                .toArray();
        Matrix w = ends.vectors();
        assertEquals(n, ends.rank());
        assertClose(expected, ends.values(), 1e-11);
        assertClose(Matrix.identity(w.rows()), b.congruence(w), 1e-11);
        double residual = w.times(a).minus(w.times(b).scaleRows(ends.values())).norm();
        assertTrue(residual <= 1e-11 * a.norm() * w.norm(), "residual " + residual);
    }

    @Test
    void endsAreThoseOfTheWholeSolutionInAnyUnit() {
        Matrix a = spd(30, 1);
        Matrix b = a.plus(spd(30, 2));
        Matrix expected = Eigen.generalized(a, b).vectors().selectRows(0, 1, 29);
        for (double unit : new double[] {1, 1e-6, 1e-15, 1e20}) {
            Eigen ends = Eigen.generalizedEnds(a.times(unit * unit), b.times(unit * unit), 2, 1);
            assertClose(expected, ends.vectors().times(unit), 1e-9);
        }
    }

    @Test
    void rankIsCutAtTheTolerance() {
        for (double smallest : new double[] {1e-4, 1e-8, 2e-10, 0.5e-10, 1e-13, 0, -1e-16}) {
            double[] values = new double[20];
            Arrays.setAll(values, i -> i == 0 ? smallest : 1.0 / i);
            Eigen ends = Eigen.generalizedEnds(spd(20, 1), withSpectrum(values, 2), 1, 1);
            assertEquals(smallest > 1e-10 ? 20 : 19, ends.rank());
        }
        assertEquals(0, Eigen.generalized(spd(3, 1), Matrix.zeros(3, 3)).values().length);
        assertEquals(
                0, Eigen.generalized(Matrix.zeros(0, 0), Matrix.zeros(0, 0)).rank());
    }

    @Test
    void aSingularProblemIsSolvedInTheSpanOfTheRightSide() {
        for (int rank : new int[] {2, 7, 11}) {
            Matrix embedding = Solve.orthonormalRows(random(rank, 12, 3));
            Matrix b = spd(rank, 2);
            Matrix a = spd(12, 1);
            Eigen small = Eigen.generalizedEnds(a.congruence(embedding), b, 2, 2);
            Eigen large = Eigen.generalizedEnds(a, b.congruence(embedding.transpose()), 2, 2);
            assertEquals(rank, large.rank());
            assertClose(small.values(), large.values(), 1e-10);
            assertClose(
                    small.vectors().times(embedding).map(Math::abs),
                    large.vectors().map(Math::abs),
                    1e-9);
        }
    }

    @Test
    void complexValuesOfARotationInAnotherBasis() {
        Matrix rotation = Matrix.of(new double[][] {{0.6, -0.8, 0}, {0.8, 0.6, 0}, {0, 0, -0.5}});
        Matrix basis = random(3, 3, 1);
        Matrix a = Solve.lu(basis, rotation.times(basis));
        assertClose(Matrix.of(new double[][] {{0.6, 0.8}, {0.6, -0.8}, {-0.5, 0}}), Eigen.complexValues(a), 1e-12);
        assertClose(new double[] {1e-20, 1e-20, 0.5e-20}, Eigen.moduli(a.times(1e-20)), 1e-12);
        assertArrayEquals(new double[] {2}, Eigen.moduli(Matrix.diagonal(-2)), 1e-14);
        assertArrayEquals(new double[2], Eigen.moduli(Matrix.of(new double[][] {{0, 1}, {0, 0}})), 1e-7);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void vanishingRowsDoNotStallTheGeneralSolver() {
        for (int seed = 0; seed < 200; seed++) {
            double ratio = Math.pow(0.1, 10 + seed % 10);
            double[] sizes =
                    IntStream.range(0, 20).mapToDouble(i -> Math.pow(ratio, i)).toArray();
            Matrix a = random(20, 20, seed).scaleRows(sizes);
            assertEquals(Math.abs(a.get(0, 0)), Eigen.moduli(a)[0], 1e-6);
        }
    }

    @Test
    void nanIsRefused() {
        Matrix bad = Matrix.diagonal(1, Double.NaN);
        assertThrows(IllegalArgumentException.class, () -> Eigen.symmetric(bad));
        assertThrows(IllegalArgumentException.class, () -> Eigen.generalized(bad, Matrix.identity(2)));
        assertThrows(IllegalArgumentException.class, () -> Eigen.generalized(Matrix.identity(2), bad));
    }
}
