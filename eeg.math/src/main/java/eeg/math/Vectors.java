package eeg.math;

/** Arithmetic on plain arrays. Of the public methods only {@link #axpy} writes to an argument. Arrays that meet must be equally long. */
public final class Vectors {
    private Vectors() {}

    /** xᵀy. */
    public static double dot(double[] x, double[] y) {
        sameLength(x, y);
        // Four sums, so that no addition waits for the one before it.
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            sum0 += x[i] * y[i];
            sum1 += x[i + 1] * y[i + 1];
            sum2 += x[i + 2] * y[i + 2];
            sum3 += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            sum0 += x[i] * y[i];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    /** Adds {@code s} times {@code x} to {@code y}, in place. */
    public static void axpy(double s, double[] x, double[] y) {
        sameLength(x, y);
        for (int i = 0; i < x.length; i++) {
            y[i] += s * x[i];
        }
    }

    /** x + y. */
    public static double[] plus(double[] x, double[] y) {
        double[] out = x.clone();
        axpy(1, y, out);
        return out;
    }

    /** x − y. */
    public static double[] minus(double[] x, double[] y) {
        double[] out = x.clone();
        axpy(-1, y, out);
        return out;
    }

    /** sx. */
    public static double[] scaled(double[] x, double s) {
        double[] out = new double[x.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = s * x[i];
        }
        return out;
    }

    /** Multiplies x by s in place, for the solvers, which would otherwise fill the memory with short-lived rows. */
    static void scale(double[] x, double s) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= s;
        }
    }

    /** The values less their mean. */
    public static double[] centred(double[] x) {
        double mean = mean(x);
        double[] out = new double[x.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] - mean;
        }
        return out;
    }

    /** The Euclidean length. */
    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** The vector scaled to unit length; zeros stay zeros. */
    public static double[] normalized(double[] x) {
        double norm = norm(x);
        return scaled(x, norm > 0 ? 1 / norm : 0);
    }

    /** The vector or its negative, whichever has its entry of largest magnitude positive. */
    public static double[] withFixedSign(double[] x) {
        double largest = 0;
        for (double value : x) {
            // The margin lets the first of equal magnitudes win, whatever rounding did to them.
            if (Math.abs(value) > Math.abs(largest) * (1 + 1e-9)) {
                largest = value;
            }
        }
        return scaled(x, largest < 0 ? -1 : 1);
    }

    /** ‖x − y‖². */
    public static double squaredDistance(double[] x, double[] y) {
        double[] difference = minus(x, y);
        return dot(difference, difference);
    }

    /** The sum of the values. */
    public static double sum(double[] x) {
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            sum0 += x[i];
            sum1 += x[i + 1];
            sum2 += x[i + 2];
            sum3 += x[i + 3];
        }
        for (; i < x.length; i++) {
            sum0 += x[i];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    /** Σ|xᵢ|. */
    public static double sumAbs(double[] x) {
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            sum0 += Math.abs(x[i]);
            sum1 += Math.abs(x[i + 1]);
            sum2 += Math.abs(x[i + 2]);
            sum3 += Math.abs(x[i + 3]);
        }
        for (; i < x.length; i++) {
            sum0 += Math.abs(x[i]);
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    /** Σ|aᵢ + s·dᵢ| for each step s. */
    public static double[] sumAbs(double[] a, double[] d, double[] steps) {
        sameLength(a, d);
        return Loops.ACTIVE.sumAbs(a, d, steps);
    }

    /** The sign of each value: −1 below zero, otherwise +1. */
    public static double[] signs(double[] a) {
        double[] out = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            out[i] = a[i] < 0 ? -1 : 1;
        }
        return out;
    }

    /** The mean, or 0 of no values. */
    public static double mean(double[] x) {
        return x.length == 0 ? 0 : sum(x) / x.length;
    }

    /** The mean squared deviation from the mean, or 0 of no values. */
    public static double variance(double[] x) {
        double[] centred = centred(x);
        return x.length == 0 ? 0 : dot(centred, centred) / x.length;
    }

    /** The index of the first largest of one or more values. */
    public static int argMax(double[] x) {
        notEmpty(x);
        int best = 0;
        for (int i = 1; i < x.length; i++) {
            if (x[i] > x[best]) {
                best = i;
            }
        }
        return best;
    }

    /** The median of one or more values, in linear time; of an even count, the mean of the middle two. */
    public static double median(double[] x) {
        notEmpty(x);
        return Selection.median(x.clone());
    }

    /** The median of the absolute values. */
    public static double medianAbsolute(double[] x) {
        notEmpty(x);
        double[] absolute = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            absolute[i] = Math.abs(x[i]);
        }
        return Selection.median(absolute);
    }

    /** Whether no value is infinite or NaN. */
    public static boolean isFinite(double[] x) {
        // A finite sum is the quicker proof. Only one that has overflowed proves nothing.
        if (Double.isFinite(sum(x))) {
            return true;
        }
        for (double value : x) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    static void sameLength(double[] x, double[] y) {
        Shapes.same("entries in both vectors", y.length, x.length);
    }

    private static void notEmpty(double[] x) {
        if (x.length == 0) {
            throw new IllegalArgumentException("Expected at least one value");
        }
    }
}
