package eeg.api.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A signal each of whose channels is made from one of a source. After a lower rate its own length no longer tells how
 * much memory a channel takes on the way, so it is read in batches that suit the source.
 */
record DerivedSignal(Signal source, int channels, int samples, Function<int[], double[][]> reader) implements Signal {
    /** See {@link Signal#mapChannels}. */
    static Signal mapping(Signal source, int length, UnaryOperator<double[][]> operation) {
        // A later signal of another kind may know only the shorter length, and ask for too many channels at once.
        int atOnce = length < source.samples() ? Batches.size(longestIn(source)) : Integer.MAX_VALUE;
        return new DerivedSignal(source, source.channels(), length, wanted -> {
            if (wanted.length <= atOnce) {
                return operation.apply(source.read(wanted));
            }
            double[][] rows = new double[wanted.length][];
            for (int from = 0; from < wanted.length; from += atOnce) {
                int[] group = Arrays.copyOfRange(wanted, from, Math.min(wanted.length, from + atOnce));
                System.arraycopy(operation.apply(source.read(group)), 0, rows, from, group.length);
            }
            return rows;
        });
    }

    /** The most samples that a channel is known to have while it is read. */
    static int longestIn(Signal signal) {
        return signal instanceof DerivedSignal derived
                ? Math.max(derived.samples, longestIn(derived.source))
                : signal.samples();
    }

    @Override
    public List<int[]> batches() {
        List<int[]> sources = source.batches();
        int size = Batches.size(longestIn(this));
        return Batches.of(channels, sources.size() > 1 ? Math.min(size, sources.get(0).length) : size);
    }

    @Override
    public double[][] read(int... wanted) {
        return reader.apply(wanted);
    }
}
