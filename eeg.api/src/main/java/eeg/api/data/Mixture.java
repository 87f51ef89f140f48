package eeg.api.data;

import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Weighted sums of a signal's channels, one for each row of the weights. */
record Mixture(Signal source, Matrix weights) implements Signal {
    @Override
    public int channels() {
        return weights.rows();
    }

    @Override
    public int samples() {
        return source.samples();
    }

    @Override
    public double[][] read(int... wanted) {
        double[][] mixed = new double[wanted.length][samples()];
        for (int[] batch : source.batches()) {
            double[][] rows = source.read(batch);
            for (int i = 0; i < wanted.length; i++) {
                for (int j = 0; j < batch.length; j++) {
                    Vectors.axpy(weights.get(wanted[i], batch[j]), rows[j], mixed[i]);
                }
            }
        }
        return mixed;
    }

    /** Cuts first and mixes then. Every batch of the mixture needs the whole source, which a long one cannot afford. */
    @Override
    public List<Matrix> windows(int[] firsts, int length) {
        List<Matrix> windows = new ArrayList<>(source.windows(firsts, length));
        windows.replaceAll(this::mixed);
        return windows;
    }

    @Override
    public List<Signal> pieces(Function<Signal, List<Signal>> cutter) {
        return source.pieces(cutter).stream().map(piece -> piece.mix(weights)).toList();
    }

    /** In the order of {@link #read}, so that both give the same bits. */
    private Matrix mixed(Matrix window) {
        double[][] mixed = new double[channels()][window.columns()];
        for (int i = 0; i < mixed.length; i++) {
            for (int j = 0; j < window.rows(); j++) {
                window.addRowTo(j, weights.get(i, j), mixed[i]);
            }
        }
        return Matrix.adopt(mixed);
    }
}
