package eeg.math;

/** The passes over long arrays that L1-norm methods spend their time in. The sign of zero is +1. */
public final class Kernels {
    private Kernels() {}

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
        Vectors.sameLength(a, d);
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

    /**
     * Replaces {@code a} by {@code scale·(a + step·d)} and lists the entries whose sign changed.
     *
     * @param flipped receives their indices in rising order, and scrap after them; as long as {@code a}
     * @return how many changed
     */
    public static int advance(double[] a, double[] d, double step, double scale, int[] flipped) {
        Vectors.sameLength(a, d);
        Shapes.same("places for indices", flipped.length, a.length);
        int count = 0;
        for (int i = 0; i < a.length; i++) {
            double next = scale * (a[i] + step * d[i]);
            // No branch, since flips cannot be predicted. Adding zero turns −0 into +0.
            long differing = Double.doubleToRawLongBits(next + 0.0) ^ Double.doubleToRawLongBits(a[i] + 0.0);
            flipped[count] = i;
            count += (int) (differing >>> 63);
            a[i] = next;
        }
        return count;
    }
}
