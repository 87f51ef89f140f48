package eeg.math;

import static eeg.math.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SpdTest {
    @Test
    void functionsUndoEachOther() {
        Matrix a = Samples.spd(21, 1);
        assertClose(a, Spd.power(a, 0.5).gram(), 1e-12);
        assertClose(a, Spd.exp(Spd.log(a)), 1e-12);
        assertClose(a.times(a), Spd.power(a, 2), 1e-12);
        assertClose(Matrix.identity(21), a.congruence(Spd.inverseSqrt(a)), 1e-12);
        assertClose(Matrix.identity(21), a.congruence(Spd.whitener(a)), 1e-12);
        assertEquals(Solve.logAbsDeterminant(a), Spd.log(a).trace(), 1e-10);
    }

    @Test
    void theFloorOfASingularMatrixFollowsItsUnit() {
        Matrix a = Samples.random(8, 3, 1).gram();
        assertClose(Spd.log(a).plusIdentity(Math.log(1e-12)), Spd.log(a.times(1e-12)), 1e-12);
        assertEquals(3, Spd.whitener(a).rows());
        assertTrue(Spd.log(Matrix.zeros(3, 3)).isFinite());
    }

    @Test
    void shrinkageIntensitiesAreThoseOfScikitLearn() {
        assertIntensities(4, 30, 0.26406973473333084, 0.3699600387866746);
        assertIntensities(9, 5, 0.6630880508027777, 0.8871805160246686);
        assertEquals(0, Shrinkage.ledoitWolf(Matrix.zeros(3, 5)));
        assertEquals(1, Shrinkage.oas(Matrix.zeros(3, 3), 5));
        assertEquals(Matrix.diagonal(1.5, 2.5), Shrinkage.shrink(Matrix.diagonal(1, 3), 0.5));
    }

    private static void assertIntensities(int rows, int columns, double ledoitWolf, double oas) {
        for (double unit : new double[] {1, 1e-6}) {
            Matrix x = Matrix.generate(rows, columns, (i, j) -> Math.sin(1 + i * j + j) * (i + 1) + Math.cos(j))
                    .times(unit);
            assertEquals(ledoitWolf, Shrinkage.ledoitWolf(x), 1e-12);
            assertEquals(oas, Shrinkage.oas(x.covariance(), columns), 1e-12);
        }
    }
}
