package eeg.math;

/**
 * A few eigenvectors of a symmetric tridiagonal matrix T of about unit size, from their eigenvalues. Each is kept
 * orthogonal to those before it and accepted only on its residual. So nearly equal eigenvalues can make it fail, but
 * never give a wrong vector.
 */
final class InverseIteration {
    private static final int MAX_STEPS = 5;

    private final double[] diagonal;
    private final double[] coupling;
    private final int n;

    /** The rounding error of T. */
    private final double noise;

    // T − λI = PLU: the inverse diagonal of U and the two above it, the multipliers of L, and the swaps of P.
    private final double[] inversePivot;
    private final double[] first;
    private final double[] second;
    private final double[] multiplier;
    private final boolean[] swapped;

    InverseIteration(double[] diagonal, double[] coupling) {
        this.diagonal = diagonal;
        this.coupling = coupling;
        n = diagonal.length;
        noise = Math.ulp(1.0) * ImplicitQl.size(diagonal, coupling);
        inversePivot = new double[n];
        first = new double[n];
        second = new double[n];
        multiplier = new double[n];
        swapped = new boolean[n];
    }

    /** Puts a unit eigenvector for each value in {@code vectors}. False if one failed. */
    boolean find(double[] values, double[][] vectors) {
        for (int k = 0; k < values.length; k++) {
            factor(values[k]);
            if (!iterate(values[k], vectors, k)) {
                return false;
            }
        }
        return true;
    }

    private boolean iterate(double value, double[][] vectors, int k) {
        double[] x = vectors[k];
        for (int i = 0; i < n; i++) {
            // Any start will do that has no pattern and is another for each vector.
            long mixed = (k * (long) n + i + 1) * 0x9E3779B97F4A7C15L;
            x[i] = (double) ((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) * 0x1p-63;
        }
        for (int step = 0; step < MAX_STEPS; step++) {
            substitute(x);
            for (int pass = 0; pass < 2; pass++) {
                for (int earlier = 0; earlier < k; earlier++) {
                    Vectors.axpy(-Vectors.dot(vectors[earlier], x), vectors[earlier], x);
                }
            }
            x = Vectors.normalized(x);
            if (step > 0 && Vectors.norm(x) > 0.5 && residual(value, x) <= 4 * n * noise) {
                vectors[k] = x;
                return true;
            }
        }
        return false;
    }

    /** Gaussian elimination with row swaps. A pivot of zero is raised to the noise. */
    private void factor(double value) {
        double head = diagonal[0] - value;
        double next = coupling[0];
        for (int i = 0; i < n - 1; i++) {
            double below = diagonal[i + 1] - value;
            swapped[i] = Math.abs(coupling[i]) > Math.abs(head);
            inversePivot[i] = invert(swapped[i] ? coupling[i] : head);
            multiplier[i] = (swapped[i] ? head : coupling[i]) * inversePivot[i];
            first[i] = swapped[i] ? below : next;
            second[i] = swapped[i] ? coupling[i + 1] : 0;
            head = (swapped[i] ? next : below) - multiplier[i] * first[i];
            next = (swapped[i] ? 0 : coupling[i + 1]) - multiplier[i] * second[i];
        }
        inversePivot[n - 1] = invert(head);
    }

    private double invert(double pivot) {
        return 1 / Math.copySign(Math.max(Math.abs(pivot), noise), pivot);
    }

    /** Replaces x by (T − λI)⁻¹x. */
    private void substitute(double[] x) {
        for (int i = 0; i < n - 1; i++) {
            double top = swapped[i] ? x[i + 1] : x[i];
            x[i + 1] = (swapped[i] ? x[i] : x[i + 1]) - multiplier[i] * top;
            x[i] = top;
        }
        double oneOn = 0;
        double twoOn = 0;
        for (int i = n - 1; i >= 0; i--) {
            x[i] = (x[i] - second[i] * twoOn - first[i] * oneOn) * inversePivot[i];
            twoOn = oneOn;
            oneOn = x[i];
        }
    }

    /** ‖Tx − λx‖. */
    private double residual(double value, double[] x) {
        double sum = 0;
        double fromAbove = 0;
        for (int i = 0; i < n; i++) {
            double entry = fromAbove + (diagonal[i] - value) * x[i] + coupling[i] * x[Math.min(i + 1, n - 1)];
            sum += entry * entry;
            fromAbove = coupling[i] * x[i];
        }
        return Math.sqrt(sum);
    }
}
