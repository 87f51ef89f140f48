package eeg.math;

import static eeg.math.Samples.assertClose;
import static eeg.math.Samples.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class LoopsTest {
    @Test
    void theVectorApiIsUsedExactlyWhereItIsFast() {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        assertEquals(present && SimdKernels.areNative(), Loops.ACTIVE instanceof SimdLoops);
    }

    /** Enough rounds for the kernels to pass from the interpreter through both compilers. */
    @Test
    void compilationAndThreadsChangeNoBit() {
        List<Matrix> first = work();
        assertTrue(Parallel.run(2, () -> Parallel.range(400, i -> work().equals(first))).stream()
                .allMatch(same -> same));
    }

    private static List<Matrix> work() {
        double[][] rows = random(19, 303, 1).toArray();
        Butterworth.bandPass(4, 8, 30, 160).zeroPhase(rows);
        Matrix a = Matrix.of(rows).covariance();
        Matrix filters = Eigen.generalizedEnds(a, a.plusIdentity(1), 2, 2).vectors();
        double[] sums = Vectors.sumAbs(rows[0], rows[1], rows[2]);
        return List.of(
                a,
                filters,
                Matrix.diagonal(Symmetric.of(a).quadraticForms(filters)),
                Spd.log(a),
                Matrix.reshape(sums, 1, sums.length));
    }

    /** A signal is read in batches of any size, so a row's neighbours must not matter. */
    @Test
    void rowsFilteredTogetherHaveTheBitsOfRowsFilteredAlone() {
        for (IirFilter filter : List.of(
                Butterworth.bandPass(4, 8, 30, 160),
                Butterworth.bandPass(7, 8, 30, 160),
                Butterworth.highPass(3, 1, 160),
                Butterworth.lowPass(10, 40, 160))) {
            for (int length : new int[] {63, 64, 256, 257, 512, 700}) {
                double[][] together = random(14, length, 2).toArray();
                together[12] = random(300, 3);
                double[][] alone = Rows.copy(together);
                filter.zeroPhase(together);
                for (int i = 0; i < alone.length; i++) {
                    filter.zeroPhase(new double[][] {alone[i]});
                    assertArrayEquals(alone[i], together[i], 0, filter + ", row " + i + " of length " + length);
                }
            }
        }
    }

    /** The full solver would hide it if this never succeeded. */
    @Test
    void inverseIterationSeparatesARepeatedEigenvalue() {
        double[][] vectors = new double[2][4];
        InverseIteration twoEqualBlocks = new InverseIteration(new double[] {2, 2, 2, 2}, new double[] {1, 0, 1, 0});
        assertTrue(twoEqualBlocks.find(new double[] {3, 3}, vectors));
        Matrix found = Matrix.of(vectors);
        assertClose(Matrix.generate(4, 4, (i, j) -> i / 2 == j / 2 ? 0.5 : 0), found.transposeTimes(found), 1e-14);
    }
}
