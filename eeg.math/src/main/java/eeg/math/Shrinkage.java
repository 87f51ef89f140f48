package eeg.math;

/** Shrinks a covariance toward a multiple of the identity, and estimates how far, as scikit-learn 1.2 does. */
public final class Shrinkage {
    private Shrinkage() {}

    /**
     * (1 − α)C + α(tr C / n)I, which has the trace of C.
     *
     * @throws IllegalArgumentException unless the intensity α is from 0 to 1
     */
    public static Matrix shrink(Matrix covariance, double intensity) {
        if (!(intensity >= 0 && intensity <= 1)) {
            throw new IllegalArgumentException("A shrinkage intensity is from 0 to 1, but got " + intensity);
        }
        return covariance.times(1 - intensity).plusIdentity(intensity * covariance.trace() / covariance.rows());
    }

    /** The Ledoit–Wolf intensity, from 0 to 1, for signals with a row for each variable and a column for each sample. */
    public static double ledoitWolf(Matrix signals) {
        int n = signals.rows();
        int samples = signals.columns();
        if (n < 2 || samples == 0) {
            return 0;
        }
        Matrix centred = signals.centreRows();
        double[] energy = new double[samples];
        for (double[] row : centred.data()) {
            for (int t = 0; t < samples; t++) {
                energy[t] += row[t] * row[t];
            }
        }
        // Both Gram matrices have the same norm and trace, so the smaller one will do.
        Matrix gram = (n <= samples ? centred : centred.transpose()).gram().times(1.0 / samples);
        double squares = square(gram.norm());
        double dispersion = squares - square(gram.trace()) / n;
        double error = Math.min((Vectors.dot(energy, energy) / samples - squares) / samples, dispersion);
        return error > 0 ? error / dispersion : 0;
    }

    /** The oracle approximating shrinkage intensity, from 0 to 1, for a covariance of this many samples. */
    public static double oas(Matrix covariance, int samples) {
        Shapes.square(covariance);
        int n = covariance.rows();
        if (n < 2) {
            return 0;
        }
        double meanSquare = square(covariance.norm() / n);
        double squaredVariance = square(covariance.trace() / n);
        double denominator = (samples + 1.0) * (meanSquare - squaredVariance / n);
        return denominator > 0 ? Math.min((meanSquare + squaredVariance) / denominator, 1) : 1;
    }

    private static double square(double x) {
        return x * x;
    }
}
