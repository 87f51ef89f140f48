package eeg.math;

/** Checks of arguments, so that a misfit is named where it enters and never read silently. */
final class Shapes {
    private Shapes() {}

    static void same(String what, int actual, int expected) {
        if (actual != expected) {
            throw new IllegalArgumentException("Expected " + expected + " " + what + ", but got " + actual);
        }
    }

    static void square(Matrix a) {
        same("columns of a square matrix", a.columns(), a.rows());
    }

    /** Σ|aᵢⱼ| rounded down to a power of two, by which a solver can divide exactly. The entries must be finite. */
    static double scale(Matrix a) {
        double sum = 0;
        for (double[] row : a.data()) {
            sum += Vectors.sumAbs(row);
        }
        if (!Double.isFinite(sum)) {
            throw new IllegalArgumentException("Cannot decompose a matrix with an infinite or NaN entry");
        }
        return sum < Double.MIN_NORMAL ? 1 : Math.scalb(1.0, Math.getExponent(sum));
    }

    static void range(int from, int to, int length) {
        if (from < 0 || from > to || to > length) {
            throw new IllegalArgumentException("The range " + from + " to " + to + " is not within 0 to " + length);
        }
    }
}
