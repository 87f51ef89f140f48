package eeg.math;

/** The passes over long arrays that L1-norm methods spend their time in. The sign of zero is +1. */
public final class Kernels {
    private Kernels() {}

    /** Σ|aᵢ|. */
    public static double sumAbs(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += Math.abs(value);
        }
        return sum;
    }

    /** Σ|aᵢ + s·dᵢ| for each step s. */
    public static double[] sumAbs(double[] a, double[] d, double[] steps) {
        Vectors.sameLength(a, d);
        double[] sums = new double[steps.length];
        for (int k = 0; k < steps.length; k++) {
            for (int i = 0; i < a.length; i++) {
                sums[k] += Math.abs(a[i] + steps[k] * d[i]);
            }
        }
        return sums;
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
     * @param flipped receives their indices in rising order; as long as {@code a}
     * @return how many changed
     */
    public static int advance(double[] a, double[] d, double step, double scale, int[] flipped) {
        Vectors.sameLength(a, d);
        Shapes.same("places for indices", flipped.length, a.length);
        int count = 0;
        for (int i = 0; i < a.length; i++) {
            double next = scale * (a[i] + step * d[i]);
            if ((next < 0) != (a[i] < 0)) {
                flipped[count++] = i;
            }
            a[i] = next;
        }
        return count;
    }
}
