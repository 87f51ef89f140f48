package eeg.preprocess.clean;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds bad channels before there is a model of the clean signal, much as PREP does (Bigdely-Shamlo et al. 2015). No
 * test takes the majority of trials for good, because a channel may be dead in one run out of two.
 */
public final class Suspects {
    /** A channel is flat below this share of the middling channel's power: a twentieth of its amplitude. */
    private static final double FLAT = 1.0 / 400;

    /** A channel is unrelated if it correlates less than this with every other, on a cap whose channels are CLOSE. */
    private static final double UNRELATED = 0.35;

    private static final double CLOSE = 0.75;

    /** The same limit for half a trial, in which chance alone gives higher correlations. */
    private static final double UNRELATED_BRIEFLY = 0.5;

    /** A channel is noisy if what it does not share has this many times the power that it has in its better trials. */
    private static final double NOISY = 4;

    /** A channel that is dead in this share of the trials leaves too few to learn from. */
    private static final double LASTING = 0.85;

    /** What one trial shows by itself: its dead channels, and each channel's own power against the middling one's. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Evidence(BitSet dead, double[] unshared) {}

    private Suspects() {}

    /** The channels that are flat, among channels of these powers. */
    private static BitSet flat(double[] powers) {
        double[] sorted = powers.clone();
        Arrays.sort(sorted);
        // Where most channels are flat the middling one is too, and what is left of them is rounding.
        double limit = Math.max(FLAT * sorted[sorted.length / 2], 1e-12 * sorted[sorted.length - 1]);
        BitSet flat = new BitSet();
        IntStream.range(0, powers.length).filter(c -> powers[c] <= limit).forEach(flat::set);
        return flat;
    }

    /** The channels that are flat or unrelated to the others in nearly all trials. */
    public static BitSet lasting(List<Trial> trials) {
        int[] counts = new int[trials.get(0).channels()];
        trials.forEach(trial -> evidence(trial).dead().stream().forEach(c -> counts[c]++));
        BitSet lasting = new BitSet();
        IntStream.range(0, counts.length)
                .filter(c -> counts[c] >= LASTING * trials.size())
                .forEach(lasting::set);
        return lasting;
    }

    /** For each trial, the channels that a model should not learn from. */
    static List<BitSet> of(List<Trial> trials) {
        List<Evidence> all = trials.stream().map(Suspects::evidence).toList();
        BitSet lasting = lasting(trials);
        double[] limits = new double[trials.get(0).channels()];
        Arrays.setAll(
                limits,
                c -> NOISY
                        * quantile(
                                all.stream()
                                        .filter(trial -> !trial.dead().get(c))
                                        .mapToDouble(trial -> trial.unshared()[c])
                                        .toArray(),
                                0.25));
        return all.stream()
                .map(trial -> {
                    BitSet bad = (BitSet) lasting.clone();
                    bad.or(trial.dead());
                    IntStream.range(0, limits.length)
                            .filter(c -> trial.unshared()[c] > limits[c])
                            .forEach(bad::set);
                    return bad;
                })
                .toList();
    }

    /** The value below which this share of the values lies, or 0 of none. */
    public static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
    }

    private static Evidence evidence(Trial trial) {
        return trial.memo().get(Evidence.class, () -> examine(trial));
    }

    private static Evidence examine(Trial trial) {
        double[] powers = trial.variances();
        BitSet flat = flat(powers);
        double[] closest = new double[powers.length];
        Arrays.setAll(closest, c -> closest(trial.covariance(), c, flat));
        BitSet dead = (BitSet) flat.clone();
        if (Vectors.median(closest) > CLOSE) {
            IntStream.range(0, powers.length)
                    .filter(c -> closest[c] < UNRELATED && closest(whileQuiet(trial, c), c, flat) < UNRELATED_BRIEFLY)
                    .forEach(dead::set);
        }
        double[] unshared = new double[powers.length];
        // The floor keeps a duplicated channel from being judged by rounding errors.
        Arrays.setAll(unshared, c -> powers[c] * Math.max(1e-6, 1 - closest[c] * closest[c]));
        double middling = Vectors.median(unshared);
        return new Evidence(dead, Vectors.scaled(unshared, middling > 0 ? 1 / middling : 0));
    }

    /** A channel's highest correlation with another, or 0 if it is flat. */
    private static double closest(Matrix covariance, int channel, BitSet flat) {
        double closest = 0;
        for (int other = 0; other < covariance.rows(); other++) {
            double scale = Math.sqrt(covariance.get(channel, channel)) * Math.sqrt(covariance.get(other, other));
            if (other != channel && !flat.get(channel) && !flat.get(other) && scale > 0) {
                closest = Math.max(closest, Math.abs(covariance.get(channel, other)) / scale);
            }
        }
        return closest;
    }

    /** The covariance in a channel's quieter half of a trial. A few loud jumps hide a live channel's relations. */
    private static Matrix whileQuiet(Trial trial, int channel) {
        Matrix centred = trial.data().centreRows();
        double[] row = centred.row(channel);
        List<Stretch> tiles = Stretch.tiles(trial);
        double median = Stretch.typicalPower(row, tiles);
        return Matrix.mean(tiles.stream()
                .filter(tile -> tile.power(row) <= median)
                .map(tile -> tile.moments(centred))
                .toList());
    }
}
