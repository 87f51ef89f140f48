package eeg.api.data;

import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Gap-free, finite samples, produced on demand and a few channels at a time.
 *
 * <p>An hour of 64 channels at 1 kHz is 1.8 GB as doubles. A signal is therefore a recipe, not an array: readers decode
 * and filters run only when {@link #read} is called, and only for the channels asked for. Implementations are
 * thread-safe and give the same values on every call.
 */
public interface Signal {
    /** The number of channels. */
    int channels();

    /** The number of samples in each channel. */
    int samples();

    /** These channels, whole, in fresh arrays that the caller may change. */
    double[][] read(int... channels);

    /** All channels in order, in groups that are small enough to {@link #read} at once. */
    default List<int[]> batches() {
        return Batches.of(channels(), Batches.size(samples()));
    }

    /**
     * Reads all {@link #batches}, and hands each to an action with its rows. Inside {@link Parallel#run} several are in
     * work at once, as far as the heap allows, so the action must be thread-safe.
     */
    default void forEachBatch(BiConsumer<int[], double[][]> action) {
        List<int[]> batches = batches();
        int lanes = Batches.atOnce(batches, DerivedSignal.longestIn(this));
        Parallel.range(lanes, lane -> {
            for (int b = lane; b < batches.size(); b += lanes) {
                action.accept(batches.get(b), read(batches.get(b)));
            }
            return lane;
        });
    }

    /** Stretches of all channels, each of this length and from its own first sample, in one pass over the signal. */
    default List<Matrix> windows(int[] firsts, int length) {
        if (firsts.length == 0) {
            return List.of();
        }
        for (int first : firsts) {
            Objects.checkFromIndexSize(first, length, samples());
        }
        double[][][] cut = new double[firsts.length][channels()][];
        forEachBatch((batch, rows) -> {
            for (int w = 0; w < cut.length; w++) {
                for (int i = 0; i < batch.length; i++) {
                    cut[w][batch[i]] = Arrays.copyOfRange(rows[i], firsts[w], firsts[w] + length);
                }
            }
        });
        return Arrays.stream(cut).map(Matrix::adopt).toList();
    }

    /**
     * The pieces that a function cuts from this signal. It only picks stretches of time, so a signal that mixes its
     * channels may have it cut the source, and mix the pieces.
     */
    default List<Signal> pieces(Function<Signal, List<Signal>> cutter) {
        return cutter.apply(this);
    }

    /** All samples at once, for a signal that is known to be short. */
    default Matrix toMatrix() {
        return Matrix.adopt(read(IntStream.range(0, channels()).toArray()));
    }

    /** These channels, in this order. */
    default Signal select(int... rows) {
        int[] kept = rows.clone();
        return new DerivedSignal(
                this,
                kept.length,
                samples(),
                wanted -> read(Arrays.stream(wanted).map(i -> kept[i]).toArray()));
    }

    /**
     * The result of an operation that treats each channel by itself, such as a filter in time.
     *
     * @param length the number of samples that the operation returns
     * @param operation gets any group of channels, and may work in place
     */
    default Signal mapChannels(int length, UnaryOperator<double[][]> operation) {
        return DerivedSignal.mapping(this, length, operation);
    }

    /** Weighted sums of the channels, one for each row of the weights. */
    default Signal mix(Matrix weights) {
        return new Mixture(this, weights);
    }

    /** Samples held in memory, a row for each channel. */
    static Signal of(Matrix data) {
        return of(
                data.rows(),
                data.columns(),
                wanted -> Arrays.stream(wanted).mapToObj(data::row).toArray(double[][]::new));
    }

    /** A signal whose {@link #read} is this function. */
    static Signal of(int channels, int samples, Function<int[], double[][]> reader) {
        return new Signal() {
            @Override
            public int channels() {
                return channels;
            }

            @Override
            public int samples() {
                return samples;
            }

            @Override
            public double[][] read(int... wanted) {
                return reader.apply(wanted);
            }
        };
    }
}
