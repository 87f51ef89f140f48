package eeg.bench.artefact;

import eeg.api.data.Trial;
import eeg.math.Eigen;
import eeg.math.Matrix;
import java.util.List;

/** The mean and covariance of the channels over all samples of some clean trials. */
public final class ChannelMoments {
    private final double[] mean;
    private final Matrix covariance;

    ChannelMoments(List<Trial> trials) {
        double total = trials.stream().mapToDouble(Trial::samples).sum();
        double[] shares = trials.stream().mapToDouble(t -> t.samples() / total).toArray();
        Matrix means = Matrix.ofRows(trials.stream()
                .map(trial -> trial.memo()
                        .get(ChannelMoments.class, () -> trial.data().rowMeans()))
                .toList());
        double[] centre = means.transposeTimes(shares);
        Matrix offsets = Matrix.generate(means.rows(), means.columns(), (i, j) -> means.get(i, j) - centre[j]);
        Matrix within =
                Matrix.weightedSum(trials.stream().map(Trial::covariance).toList(), shares);
        this.mean = centre;
        this.covariance = within.plus(offsets.transposeTimes(offsets.scaleRows(shares)));
    }

    double mean(int channel) {
        return mean[channel];
    }

    double deviation(int channel) {
        return Math.sqrt(Math.max(0, covariance.get(channel, channel)));
    }

    /** A matrix that turns independent standard normal draws into draws with this covariance. */
    Matrix colouring() {
        return Eigen.symmetric(covariance).compose(value -> Math.sqrt(Math.max(0, value)));
    }
}
