package eeg.evoked.learn;

import eeg.math.Matrix;

/** Means over equally long stretches of a trial. A sample on a border is shared, so any length divides evenly. */
public final class Binning {
    /** A row for each bin, a column for each sample. */
    private final Matrix shares;

    /** This many bins, or one for each sample if those are fewer. */
    public Binning(int bins, int samples) {
        int count = Math.min(bins, samples);
        double width = (double) samples / count;
        this.shares = Matrix.generate(
                count,
                samples,
                (bin, t) -> Math.max(0, Math.min(t + 1, (bin + 1) * width) - Math.max(t, bin * width)) / width);
    }

    public int size() {
        return shares.rows();
    }

    /** From channels by samples to bins by channels. */
    public Matrix of(Matrix signals) {
        return shares.timesTranspose(signals);
    }

    /** From weights of bins by channels to weights of channels by samples that give the same weighted sum. */
    public Matrix onSamples(Matrix weights) {
        return weights.transposeTimes(shares);
    }
}
