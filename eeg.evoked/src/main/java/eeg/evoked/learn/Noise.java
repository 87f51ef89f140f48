package eeg.evoked.learn;

import eeg.api.data.Trials;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The covariance of what binned trials have besides their class's mean. The channels are scaled to equal noise before it
 * is shrunk, so their units do not matter.
 */
public final class Noise {
    /** A channel with less than this share of the largest variance is flat, and is ignored. */
    private static final double FLAT = 1e-20;

    private final double[] scales;
    private final BlockToeplitz covariance;

    private Noise(double[] scales, BlockToeplitz covariance) {
        this.scales = scales;
        this.covariance = covariance;
    }

    /** The noise of trials around the means of their classes, which are bins by channels. */
    public static Noise of(Trials trials, List<Matrix> means, Binning bins) {
        double[][][] instants = new double[bins.size()][trials.channels()][trials.size()];
        double[] variances = new double[trials.channels()];
        for (int i = 0; i < trials.size(); i++) {
            Matrix residual = bins.of(trials.get(i).data())
                    .minus(means.get(trials.labels().get(i)));
            for (int t = 0; t < instants.length; t++) {
                for (int channel = 0; channel < variances.length; channel++) {
                    double value = residual.get(t, channel);
                    instants[t][channel][i] = value;
                    variances[channel] += value * value / trials.size() / instants.length;
                }
            }
        }
        double largest = variances[Vectors.argMax(variances)];
        double[] scales = Arrays.stream(variances)
                .map(variance -> largest == 0 ? 1 : variance > FLAT * largest ? 1 / Math.sqrt(variance) : 0)
                .toArray();
        for (double[][] instant : instants) {
            Arrays.setAll(instant, channel -> Vectors.scaled(instant[channel], scales[channel]));
        }
        return new Noise(
                scales,
                BlockToeplitz.estimate(
                        Arrays.stream(instants).map(Matrix::adopt).toList()));
    }

    /** Σ⁻¹x for each x of bins by channels, in one pass. */
    public List<Matrix> inverseTimes(List<Matrix> courses) {
        int bins = covariance.lags().size();
        Matrix scaling = Matrix.diagonal(scales);
        Matrix solved = covariance.solve(Matrix.ofRows(
                        courses.stream().map(x -> x.times(scaling).flatten()).toList())
                .transpose());
        return IntStream.range(0, courses.size())
                .mapToObj(i ->
                        Matrix.reshape(solved.column(i), bins, scales.length).times(scaling))
                .toList();
    }
}
