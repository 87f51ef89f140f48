package eeg.classify;

import eeg.api.data.Labels;
import eeg.math.Matrix;
import eeg.math.Vectors;

/** Means and spreads of a cloud of points, one a row. */
final class PointClouds {
    private PointClouds() {}

    /** Each row less a vector. */
    static Matrix less(Matrix rows, double[] origin) {
        double[][] moved = rows.toArray();
        for (double[] row : moved) {
            Vectors.axpy(-1, origin, row);
        }
        return Matrix.adopt(moved);
    }

    /** The mean row of each class. */
    static Matrix classMeans(Matrix rows, Labels labels) {
        double[][] means = new double[labels.classCount()][rows.columns()];
        for (int i = 0; i < rows.rows(); i++) {
            rows.addRowTo(i, 1.0 / labels.count(labels.get(i)), means[labels.get(i)]);
        }
        return Matrix.adopt(means);
    }

    /** Each row less the mean of its class. */
    static Matrix residuals(Matrix rows, Labels labels) {
        return rows.minus(classMeans(rows, labels).selectRows(labels.toArray()));
    }
}
