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

    static void finite(Matrix a) {
        if (!a.isFinite()) {
            throw new IllegalArgumentException("Cannot decompose a matrix with an infinite or NaN entry");
        }
    }

    static void range(int from, int to, int length) {
        if (from < 0 || from > to || to > length) {
            throw new IllegalArgumentException("The range " + from + " to " + to + " is not within 0 to " + length);
        }
    }
}
