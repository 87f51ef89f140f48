package eeg.math;

/**
 * The search for one eigenvalue of a symmetric tridiagonal matrix T of about unit size.
 *
 * <p>By Sylvester's law, T − xI has as many positive pivots as T has eigenvalues above x. That count narrows a bracket.
 * Once the bracket holds no other eigenvalue, Newton's method on the determinant proposes the next x.
 */
final class Bisection {
    /** Stands in for a pivot of zero. */
    private static final double TINY = -1e-60;

    /** The wanted eigenvalue has this many above it. */
    private final int place;

    /** The rounding error of T. It is never zero, or a bracket between neighbouring numbers would never be narrow enough. */
    private final double noise;

    // The bracket, and the number of eigenvalues above each of its ends.
    private double low;
    private double high;
    private int aboveLow;
    private int aboveHigh;

    private double x;
    private double lastStep = Double.POSITIVE_INFINITY;

    // Over the rows eliminated so far: the last pivot's inverse, the derivative of its logarithm, and the totals.
    private double inversePivot;
    private double term;
    private double logSlope;
    private int above;

    private Bisection(int place, int n, double low, double high) {
        this.place = place;
        this.noise = Math.max(Double.MIN_NORMAL, Math.ulp(1.0) * Math.max(-low, high));
        this.low = low;
        this.high = high;
        this.aboveLow = n;
        this.x = (low + high) / 2;
    }

    /** The eigenvalues at these places in descending order, of the T with diagonal d and couplings e. */
    static double[] values(double[] d, double[] e, int[] places) {
        // Gershgorin's discs hold all eigenvalues.
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < d.length; i++) {
            double radius = Math.abs(e[i]) + (i == 0 ? 0 : Math.abs(e[i - 1]));
            low = Math.min(low, d[i] - radius);
            high = Math.max(high, d[i] + radius);
        }
        Bisection[] searches = new Bisection[places.length];
        for (int k = 0; k < places.length; k++) {
            searches[k] = new Bisection(places[k], d.length, low, high);
        }
        Bisection[] open = searches.clone();
        for (int count = open.length; count > 0; count = narrowAll(open, count)) {
            eliminate(d, e, open, count);
        }
        double[] values = new double[places.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = (searches[k].low + searches[k].high) / 2;
        }
        return values;
    }

    /** The number of eigenvalues above a bound. */
    static int countAbove(double[] d, double[] e, double bound) {
        Bisection probe = new Bisection(0, d.length, bound, bound);
        eliminate(d, e, new Bisection[] {probe}, 1);
        return probe.above;
    }

    /** A pivot must wait for the division before it, so the searches go through the rows side by side. */
    private static void eliminate(double[] d, double[] e, Bisection[] searches, int count) {
        for (int i = 0; i < d.length; i++) {
            double square = i == 0 ? 0 : e[i - 1] * e[i - 1];
            for (int k = 0; k < count; k++) {
                searches[k].eliminateRow(d[i], square);
            }
        }
    }

    private void eliminateRow(double diagonal, double squaredCoupling) {
        double carried = squaredCoupling * inversePivot;
        double pivot = diagonal - x - carried;
        inversePivot = 1 / (Math.abs(pivot) < -TINY ? TINY : pivot);
        term = (carried * term - 1) * inversePivot;
        logSlope += term;
        // The sign bit takes the place of a branch, which no processor could predict.
        above += (int) (~Double.doubleToRawLongBits(inversePivot) >>> 63);
    }

    /** Moves the searches that go on to the front, and counts them. */
    private static int narrowAll(Bisection[] searches, int count) {
        int left = 0;
        for (int k = 0; k < count; k++) {
            if (searches[k].narrow()) {
                searches[left++] = searches[k];
            }
        }
        return left;
    }

    /** Makes x an end of the bracket and chooses the next x. False once the bracket is as narrow as rounding allows. */
    private boolean narrow() {
        if (above > place) {
            low = x;
            aboveLow = above;
        } else {
            high = x;
            aboveHigh = above;
        }
        double step = -1 / logSlope;
        // Going a little too far closes the bracket from its other side.
        double newton = x + step + (above > place ? noise : -noise);
        boolean trusted = aboveLow - aboveHigh == 1 && low < newton && newton < high && Math.abs(step) < lastStep / 2;
        x = trusted ? newton : (low + high) / 2;
        lastStep = trusted ? Math.abs(step) : high - low;
        inversePivot = term = logSlope = 0;
        above = 0;
        return high - low > 4 * noise;
    }
}
