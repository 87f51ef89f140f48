package eeg.math;

/** Diagonalizes a symmetric tridiagonal matrix of about unit size by QL steps with Wilkinson's implicit shift. */
final class ImplicitQl {
    private static final int MAX_SWEEPS = 60;

    /** A sum of squares below this has lost digits to underflow. */
    private static final double UNDERFLOW = 1e-290;

    private ImplicitQl() {}

    /**
     * Leaves the eigenvalues, in no order, in the diagonal d, and destroys the couplings e.
     *
     * @param rows get every rotation; none, if only the values are wanted
     * @return whether it converged
     */
    static boolean diagonalize(double[] d, double[] e, double[][] rows) {
        double tolerance = Math.ulp(0.5) * size(d, e);
        double[] cosines = new double[d.length];
        double[] sines = new double[d.length];
        int sweeps = 0;
        int low = 0;
        while (low < d.length && sweeps < MAX_SWEEPS) {
            int high = endOfBlock(e, low, tolerance);
            if (high == low) {
                low++;
                sweeps = 0;
            } else {
                int reached = sweep(d, e, low, high, cosines, sines);
                if (rows.length > 0) {
                    Loops.ACTIVE.rotate(rows, reached, high, cosines, sines);
                }
                sweeps++;
            }
        }
        return low == d.length;
    }

    /** Within a factor of two of the norm. */
    static double size(double[] d, double[] e) {
        double size = 0;
        for (int i = 0; i < d.length; i++) {
            size = Math.max(size, Math.abs(d[i]) + Math.abs(e[i]));
        }
        return size;
    }

    private static int endOfBlock(double[] e, int low, double tolerance) {
        int high = low;
        while (Math.abs(e[high]) > tolerance) {
            high++;
        }
        return high;
    }

    /** Chases the bulge up from {@code high}, and returns the row it reached: {@code low}, unless the block split. */
    private static int sweep(double[] d, double[] e, int low, int high, double[] cosines, double[] sines) {
        double gap = (d[low + 1] - d[low]) / (2 * e[low]);
        double g = d[high] - d[low] + e[low] / (gap + Math.copySign(Math.sqrt(gap * gap + 1), gap));
        double s = 1;
        double c = 1;
        double p = 0;
        int i = high;
        for (; i > low; i--) {
            double f = s * e[i - 1];
            double b = c * e[i - 1];
            double squares = f * f + g * g;
            if (squares < UNDERFLOW) {
                break;
            }
            // The next g does not wait for the root, so the division and the root overlap.
            double inverse = 1 / squares;
            double length = Math.sqrt(squares);
            double shifted = d[i] - p;
            double t = (d[i - 1] - shifted) * f + 2 * b * g;
            s = f * inverse * length;
            c = g * inverse * length;
            p = f * t * inverse;
            g = g * t * inverse - b;
            e[i] = length;
            d[i] = shifted + p;
            cosines[i - 1] = c;
            sines[i - 1] = s;
        }
        d[i] -= p;
        e[i] = g;
        e[high] = 0;
        return i;
    }
}
