package eeg.preprocess.clean;

import eeg.api.data.Memo;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.State;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What the signal is like where it is clean. In the coordinates {@code z = Wx} it has the same power in all directions.
 * There every repair is the same step: the directions that an artefact fills are taken out, which leaves the regression
 * of the lost part on the rest.
 *
 * <p>A regression has less power than the real signal, and lowers the rank. A covariance shows that as plainly as it
 * showed the artefact. So the emptied directions are filled from a stand-in: noise with the spectrum of the clean signal.
 */
public final class CleanSignal {
    /** More trials, evenly spread, would add time and little else. */
    private static final int MOST_TRIALS = 48;

    /** A direction with under this share of the median direction's power is empty, as after an average reference. */
    private static final double EMPTY = 1e-3;

    private final Matrix whitener;
    private final Matrix standIn;
    private final Matrix mixing;
    private final Matrix channelDirections;
    private final double[] powers;
    private final Memo memo = new Memo();

    private CleanSignal(Matrix whitener, Matrix standIn) {
        this.whitener = whitener;
        this.standIn = standIn;
        // The rows of W are orthogonal, so its pseudo-inverse needs only their lengths.
        this.mixing = whitener.scaleRows(Arrays.stream(whitener.gram().diagonal())
                        .map(p -> p > 0 ? 1 / p : 0)
                        .toArray())
                .transpose();
        this.powers = mixing.gram().diagonal();
        double[] lengths = whitener.transpose().gram().diagonal();
        double least = Eigen.RANK_TOLERANCE * Vectors.sum(lengths);
        this.channelDirections = whitener.transpose()
                .scaleRows(Arrays.stream(lengths)
                        .map(p -> p > least ? 1 / Math.sqrt(p) : 0)
                        .toArray());
    }

    /** Learns from {@link #some} trials, which may be dirty. */
    public static CleanSignal of(List<Trial> trials, SplittableRandom random) {
        List<BitSet> suspects = Suspects.of(trials);
        CleanCovariance.Estimate estimate = CleanCovariance.of(trials, suspects);
        Matrix whitener = whitener(estimate.covariance());
        CleanSignal bare = new CleanSignal(
                whitener, Matrix.zeros(whitener.rows(), trials.get(0).samples()));
        return new CleanSignal(whitener, bare.standIn(trials, suspects, estimate.kept(), random));
    }

    /** As many of the trials as are worth learning from. */
    public static List<Trial> some(Trials training) {
        int count = Math.min(MOST_TRIALS, training.size());
        return IntStream.range(0, count)
                .mapToObj(i -> training.get((int) ((long) i * training.size() / count)))
                .toList();
    }

    public static CleanSignal restore(State state) {
        return new CleanSignal(state.matrix("whitener"), state.matrix("stand-in"));
    }

    public State state() {
        return State.empty().with("whitener", whitener).with("stand-in", standIn);
    }

    /** The principal axes over the roots of their powers. Where there is no signal, one row of zeros. */
    private static Matrix whitener(Matrix covariance) {
        Eigen axes = Eigen.symmetric(covariance);
        double[] values = axes.values();
        if (axes.rank() == 0) {
            return Matrix.zeros(1, values.length);
        }
        double least = EMPTY * values[axes.rank() / 2];
        double[] factors = Arrays.stream(values, 0, axes.rank())
                .filter(v -> v > least)
                .map(v -> 1 / Math.sqrt(v))
                .toArray();
        return axes.vectors().rowRange(0, factors.length).scaleRows(factors);
    }

    /**
     * The sum of the trials' clean stretches, each trial shifted in time and given a sign at random. It has their
     * spectrum, and nothing of any one trial or class.
     */
    private Matrix standIn(
            List<Trial> trials, List<BitSet> suspects, List<List<Stretch>> kept, SplittableRandom random) {
        int samples = trials.get(0).samples();
        double[][] sum = new double[whitener.rows()][samples];
        for (int i = 0; i < trials.size(); i++) {
            Matrix bad = directionsOf(suspects.get(i));
            Matrix weights = whitener.minus(bad.transposeTimes(bad.times(whitener)));
            Matrix z = weights.times(trials.get(i).data().centreRows());
            double[] gate = Vectors.scaled(gate(kept.get(i), samples), random.nextBoolean() ? 1 : -1);
            int shift = random.nextInt(samples);
            for (int k = 0; k < sum.length; k++) {
                double[] row = z.row(k);
                for (int t = 0; t < samples; t++) {
                    sum[k][t + shift < samples ? t + shift : t + shift - samples] += gate[t] * row[t];
                }
            }
        }
        Matrix noise = Matrix.adopt(sum).centreRows();
        double power = noise.covariance().trace() / noise.rows();
        // With few samples a direction can be nearly empty by chance, and must not be blown up.
        return power > 0
                ? Spd.inverseSqrt(noise.covariance().plusIdentity(0.01 * power)).times(noise)
                : noise;
    }

    /** 1 within these stretches and 0 outside, with soft edges, since a sharp one would spread the spectrum. */
    private static double[] gate(List<Stretch> kept, int samples) {
        double[] gate = new double[samples];
        for (int first = 0, last = 0; first < kept.size(); first = ++last) {
            while (last + 1 < kept.size()
                    && kept.get(last + 1).from() == kept.get(last).to()) {
                last++;
            }
            int edge = kept.get(first).length() / 2;
            int from = kept.get(first).from();
            int to = kept.get(last).to();
            Stretch joined = new Stretch(from, from + edge, to - edge, to);
            for (int t = from; t < to; t++) {
                gate[t] = joined.weight(t);
            }
        }
        return gate;
    }

    /** Orthonormal rows that span all that these channels can add to the whitened signal. */
    public Matrix directionsOf(BitSet channels) {
        return channels.isEmpty()
                ? Matrix.zeros(0, whitener.rows())
                : Solve.orthonormalRows(
                        channelDirections.selectRows(channels.stream().toArray()));
    }

    /**
     * A row of length 1 for each channel. The whitened signal along it is {@code (Px)ᵢ / √Pᵢᵢ}: what the other channels
     * cannot explain of this one, in units of its usual size. A channel that was always flat has a row of zeros.
     */
    Matrix channelDirections() {
        return channelDirections;
    }

    /** The cosines between the {@link #channelDirections}. */
    Matrix channelCosines() {
        return memo.get(CleanSignal.class, channelDirections::gram);
    }

    Matrix whitener() {
        return whitener;
    }

    /** The way back from whitened coordinates to channels. */
    Matrix mixing() {
        return mixing;
    }

    Matrix standIn() {
        return standIn;
    }

    /** For each channel, the filter whose output has a usual power of 1 after {@link Residuals#withoutAlpha}. */
    Matrix residualFilters(double rate) {
        return memo.get(rate, () -> {
            double usual = Matrix.adopt(Residuals.withoutAlpha(standIn, rate))
                            .covariance()
                            .trace()
                    / standIn.rows();
            return channelDirections.times(whitener).times(usual > 0 ? 1 / Math.sqrt(usual) : 0);
        });
    }

    /** Whether a channel had a signal to learn from. */
    boolean isLive(int channel) {
        return powers[channel] > Eigen.RANK_TOLERANCE * Vectors.sum(powers);
    }

    /** The usual power of a channel. */
    double power(int channel) {
        return powers[channel];
    }
}
