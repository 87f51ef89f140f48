package eeg.spatial;

import eeg.api.data.Labels;
import eeg.math.Vectors;

/** What one feature tells of the class, estimated with Parzen windows of Silverman's width. */
final class MutualInformation {
    private MutualInformation() {}

    /** H(class) − H(class | feature), in nats. A constant feature tells nothing. */
    static double of(double[] feature, Labels labels) {
        int n = feature.length;
        double width = StrictMath.pow(4.0 / (3 * n), 0.2) * Math.sqrt(Vectors.variance(feature));
        if (width <= 1e-12 * Vectors.medianAbsolute(feature)) {
            return 0;
        }
        double[][] density = new double[n][labels.classCount()];
        double[] counts = new double[labels.classCount()];
        for (int i = 0; i < n; i++) {
            counts[labels.get(i)]++;
            density[i][labels.get(i)]++;
            for (int j = 0; j < i; j++) {
                double z = (feature[i] - feature[j]) / width;
                double kernel = Math.exp(-z * z / 2);
                density[i][labels.get(j)] += kernel;
                density[j][labels.get(i)] += kernel;
            }
        }
        double conditional = 0;
        for (double[] atTrial : density) {
            conditional += entropy(atTrial) / n;
        }
        return entropy(counts) - conditional;
    }

    private static double entropy(double[] masses) {
        double total = Vectors.sum(masses);
        double entropy = 0;
        for (double mass : masses) {
            double share = mass / total;
            entropy -= share > 0 ? share * Math.log(share) : 0;
        }
        return entropy;
    }
}
