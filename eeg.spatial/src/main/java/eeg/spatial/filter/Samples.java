package eeg.spatial.filter;

import eeg.api.data.Memo;
import eeg.api.data.Trial;
import eeg.math.Matrix;
import java.util.List;

/** A matrix of channels by samples, kept as the equally long blocks that it came in, so that a fold copies no trial. */
public final class Samples {
    private final List<Matrix> blocks;
    private final double weight;
    private final Memo memo = new Memo();

    private Samples(List<Matrix> blocks, double weight) {
        this.blocks = blocks;
        this.weight = weight;
    }

    /** The columns of one matrix. */
    public static Samples of(Matrix columns) {
        return new Samples(List.of(columns), 1);
    }

    /** The samples of some trials side by side, divided by the number of trials. */
    public static Samples perTrial(List<Trial> trials) {
        return new Samples(trials.stream().map(Trial::data).toList(), 1.0 / trials.size());
    }

    /** The blocks, each with a row for each channel. */
    public List<Matrix> blocks() {
        return blocks;
    }

    /** The factor on every sample. */
    public double weight() {
        return weight;
    }

    /** The mean of the blocks' Gram matrices, which is proportional to that of all samples. */
    public Matrix gram() {
        return memo.get(
                "gram", () -> Matrix.mean(blocks.stream().map(Matrix::gram).toList()));
    }

    /** What solvers have derived from these samples. */
    public Memo memo() {
        return memo;
    }
}
