package eeg.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * The general decompositions, and the only class that knows ojAlgo. Its thresholds are absolute in places, so it always
 * gets a matrix of about unit size.
 */
final class OjAlgo {
    static {
        // Otherwise it prints a notice on hardware that it has no profile for.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private OjAlgo() {}

    /** The eigenvectors as rows; the eigenvalues, descending, go to {@code values}. */
    static Matrix symmetric(Matrix a, double[] values) {
        int n = a.rows();
        if (a.norm() == 0) {
            return Matrix.identity(n);
        }
        double scale = Shapes.scale(a);
        Eigenvalue<Double> solver = Eigenvalue.R064.make(n, true);
        check(solver.decompose(store(a, scale)));
        MatrixStore<Double> d = solver.getD();
        MatrixStore<Double> v = solver.getV();
        int[] order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -d.doubleValue(i, i)))
                .mapToInt(i -> i)
                .toArray();
        Arrays.setAll(values, i -> scale * d.doubleValue(order[i], order[i]));
        return Matrix.generate(n, n, (i, j) -> v.doubleValue(j, order[i]));
    }

    static Svd svd(Matrix a) {
        int terms = Math.min(a.rows(), a.columns());
        double[] values = new double[terms];
        if (a.norm() == 0) {
            Matrix.Entries unit = (i, j) -> i == j ? 1 : 0;
            return new Svd(Matrix.generate(terms, a.rows(), unit), values, Matrix.generate(terms, a.columns(), unit));
        }
        double scale = Shapes.scale(a);
        // The size given here only picks the implementation: the one for small matrices starts no threads.
        SingularValue<Double> solver = SingularValue.R064.make(8, 8);
        check(solver.decompose(store(a, scale)));
        solver.getSingularValues(values);
        MatrixStore<Double> u = solver.getU();
        MatrixStore<Double> v = solver.getV();
        return new Svd(
                Matrix.generate(terms, a.rows(), (i, j) -> u.doubleValue(j, i)),
                Vectors.scaled(values, scale),
                Matrix.generate(terms, a.columns(), (i, j) -> v.doubleValue(j, i)));
    }

    static Matrix complexValues(Matrix a) {
        if (a.norm() == 0) {
            return Matrix.zeros(a.rows(), 2);
        }
        double scale = Shapes.scale(a);
        Eigenvalue<Double> solver = Eigenvalue.R064.make(8, false);
        check(solver.computeValuesOnly(store(inGeneralPosition(a), scale)));
        return Matrix.adopt(solver.getEigenvalues().stream()
                .map(value -> new double[] {scale * value.getReal(), scale * value.getImaginary()})
                .sorted(Comparator.comparingDouble((double[] value) -> -Vectors.norm(value))
                        .thenComparingDouble(value -> -value[1]))
                .toArray(double[][]::new));
    }

    /**
     * HAH for a fixed dense reflection H, which has the same eigenvalues. The QR iteration for general matrices has no
     * limit on its steps, and may never end if some rows are so small that their products underflow.
     */
    private static Matrix inGeneralPosition(Matrix a) {
        Matrix u = Matrix.generate(a.rows(), 1, (i, j) -> StrictMath.sin(i + 1));
        Matrix h = u.gram().times(-2 / (u.norm() * u.norm())).plusIdentity(1);
        return h.times(a).times(h);
    }

    private static RawStore store(Matrix a, double scale) {
        return RawStore.wrap(a.times(1 / scale).data());
    }

    private static void check(boolean converged) {
        if (!converged) {
            throw new ArithmeticException("The decomposition did not converge");
        }
    }
}
