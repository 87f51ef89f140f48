package eeg.preprocess;

import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.data.Text;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.List;

/** The smoothest potential on the scalp that fits the electrodes, and its surface Laplacian (Perrin 1989). */
record SphericalSpline(int stiffness, double lambda) {
    static final SphericalSpline USUAL = new SphericalSpline(4, 1e-5);

    static final int FEWEST_ELECTRODES = 3;
    private static final int LEGENDRE_TERMS = 50;
    private static final double HEAD_RADIUS_CM = 9.5;

    /** Weights that give the current source density per cm² at each target, a row each, from the electrodes. */
    Matrix density(List<Position> electrodes, List<Position> targets) {
        int n = electrodes.size();
        if (n < FEWEST_ELECTRODES) {
            throw new InputException("a current source density needs at least " + FEWEST_ELECTRODES
                    + " good EEG channels with positions, not " + n + ". Keep more channels, or leave the stage out.");
        }
        Matrix inverse = Solve.lu(kernel(electrodes, electrodes, stiffness).plusIdentity(lambda), Matrix.identity(n));
        // The coefficients of the spline sum to zero. A constant takes up the rest, and with it the reference.
        double[] sums = Vectors.scaled(inverse.rowMeans(), n);
        double total = Vectors.sum(sums);
        Matrix coefficients = Matrix.generate(n, n, (i, j) -> inverse.get(i, j) - sums[i] * sums[j] / total);
        return kernel(targets, electrodes, stiffness - 1)
                .times(coefficients)
                .times(1 / (HEAD_RADIUS_CM * HEAD_RADIUS_CM));
    }

    /** Weights that give the potential at each target, a row each, from the electrodes. */
    Matrix potential(List<Position> electrodes, List<Position> targets) {
        int n = electrodes.size();
        Matrix among = kernel(electrodes, electrodes, stiffness).plusIdentity(lambda);
        Matrix toTargets = kernel(electrodes, targets, stiffness);
        // The last row and column stand for the constant, and make each target's weights sum to 1.
        Matrix system = Matrix.generate(n + 1, n + 1, (i, j) -> i < n && j < n ? among.get(i, j) : i == j ? 0 : 1);
        Matrix sides = Matrix.generate(n + 1, targets.size(), (i, j) -> i < n ? toTargets.get(i, j) : 1);
        return Solve.lu(system, sides).rowRange(0, n).transpose();
    }

    /** Σ (2n+1) / (4π (n(n+1))^m) · Pₙ(cos θ) for each pair of positions. */
    private static Matrix kernel(List<Position> rows, List<Position> columns, int m) {
        double[] factors = new double[LEGENDRE_TERMS + 1];
        for (int n = 1; n <= LEGENDRE_TERMS; n++) {
            factors[n] = (2 * n + 1) / (4 * Math.PI * StrictMath.pow(n * (n + 1.0), m));
        }
        return Matrix.generate(
                rows.size(),
                columns.size(),
                (i, j) -> legendreSeries(factors, rows.get(i).cosine(columns.get(j))));
    }

    private static double legendreSeries(double[] factors, double x) {
        double previous = 1;
        double current = x;
        double sum = 0;
        for (int n = 1; n < factors.length; n++) {
            sum += factors[n] * current;
            double next = ((2 * n + 1) * x * current - n * previous) / (n + 1);
            previous = current;
            current = next;
        }
        return sum;
    }

    /** The positions of these rows, all of which must have one. */
    static List<Position> positions(Layout layout, int[] rows) {
        Layout selected = layout.select(rows);
        int[] unknown =
                selected.where(channel -> Electrodes.position(channel, layout).isEmpty());
        if (unknown.length > 0) {
            throw new InputException("no position is known for "
                    + Text.list(selected.select(unknown).names())
                    + ": the file gives none, and the names are not those of the 10-05 system. "
                    + "Start the pipeline with channels(...) to name the others.");
        }
        return selected.channels().stream()
                .map(channel -> Electrodes.position(channel, layout).orElseThrow())
                .toList();
    }
}
