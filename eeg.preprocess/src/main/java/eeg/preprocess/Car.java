package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The common average reference: subtracts the mean of the good EEG channels from all EEG. It lowers the rank by one. */
public record Car(Settings settings) implements Preprocessor {
    private static final Descriptor METHOD =
            Descriptor.of("car", "Common average reference: subtracts the mean of the EEG channels", Car::new);

    /** The stage, which has no parameters. */
    public Car() {
        this(METHOD.defaults());
    }

    @Override
    public Role role() {
        return Role.SPATIAL;
    }

    @Override
    public Recording apply(Recording recording) {
        return recording.map(recording.layout(), referencing(recording.layout()));
    }

    @Override
    public Optional<Online> online(Layout input) {
        return Optional.of(new MemorylessOnline(input, referencing(input)));
    }

    private static UnaryOperator<Signal> referencing(Layout layout) {
        int good = layout.where(Channel::isGoodEeg).length;
        if (good < 2) {
            throw new InputException("an average reference needs at least 2 good EEG channels, not " + good
                    + ". Put car ahead of channels(...), or leave it out.");
        }
        return signal -> new Referenced(signal, layout.channels(), 1.0 / good);
    }

    private static final class Referenced implements Signal {
        private final Signal source;
        private final List<Channel> channels;
        private final double share;

        /** Kept only for a signal that is read in several batches, each of which needs it. */
        private volatile double @Nullable [] keptMean;

        Referenced(Signal source, List<Channel> channels, double share) {
            this.source = source;
            this.channels = channels;
            this.share = share;
        }

        @Override
        public int channels() {
            return source.channels();
        }

        @Override
        public int samples() {
            return source.samples();
        }

        @Override
        public double[][] read(int... wanted) {
            double[][] rows = new double[wanted.length][];
            double[] mean = keptMean;
            if (mean == null) {
                mean = readAll(wanted, rows);
            } else {
                rows = source.read(wanted);
            }
            for (int i = 0; i < wanted.length; i++) {
                if (channels.get(wanted[i]).type() == Channel.Type.EEG) {
                    Vectors.axpy(-1, mean, rows[i]);
                }
            }
            return rows;
        }

        /** Cuts first, which spares a long signal the pass for its mean. */
        @Override
        public List<Matrix> windows(int[] firsts, int length) {
            List<Matrix> windows = new ArrayList<>(source.windows(firsts, length));
            windows.replaceAll(window -> new Referenced(Signal.of(window), channels, share).toMatrix());
            return windows;
        }

        @Override
        public List<Signal> pieces(Function<Signal, List<Signal>> cutter) {
            return source.pieces(cutter).stream()
                    .<Signal>map(piece -> new Referenced(piece, channels, share))
                    .toList();
        }

        /** One pass gives the mean and the wanted rows, so that the stages upstream run once. */
        private double[] readAll(int[] wanted, double[][] rows) {
            double[] sum = new double[samples()];
            List<int[]> batches = source.batches();
            for (int[] batch : batches) {
                double[][] read = source.read(batch);
                for (int j = 0; j < batch.length; j++) {
                    if (channels.get(batch[j]).isGoodEeg()) {
                        Vectors.axpy(1, read[j], sum);
                    }
                    boolean taken = false;
                    for (int i = 0; i < wanted.length; i++) {
                        if (wanted[i] == batch[j]) {
                            rows[i] = taken ? read[j].clone() : read[j];
                            taken = true;
                        }
                    }
                }
            }
            double[] mean = Vectors.scaled(sum, share);
            if (batches.size() > 1) {
                keptMean = mean;
            }
            return mean;
        }
    }
}
