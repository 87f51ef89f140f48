package eeg.preprocess.clean;

import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What the other channels cannot explain of each channel of one trial, in units of its usual size. A fault in one
 * channel raises its neighbours' residuals too, so the worst is set aside and the rest are looked at again.
 */
public final class Residuals {
    /** If more than this share of the channels seem faulty at once, the cause is not in the sensors. */
    private static final double MOST_FAULTY = 0.25;

    /** A direction of which less than this is left, in power, lies within those that are set aside. */
    private static final double NOTHING_LEFT = 1e-6;

    /** The middle of the alpha and mu band, in Hz. */
    private static final double ALPHA = 10.5;

    /** The seconds between the taps of the filter that hides it. */
    private static final double TAP = 0.0125;

    private final Matrix directions;
    private final double[][] residuals;
    private final List<Stretch> tiles;

    public Residuals(CleanSignal clean, Repair repair) {
        this.directions = clean.channelDirections();
        double rate = repair.trial().layout().rate();
        double usual = clean.powerWithoutAlpha(rate);
        this.residuals = directions
                .times(usual > 0 ? 1 / Math.sqrt(usual) : 0)
                .times(withoutAlpha(repair.whitened(), rate))
                .toArray();
        this.tiles = Stretch.tiles(repair.trial());
    }

    /**
     * A healthy alpha or mu rhythm comes in bursts as strong as a fault, and is what a decoder needs. So the residuals are
     * judged after {@code x(t−d) − 2cos(ωd)·x(t) + x(t+d)}, which has a broad zero at ω. The first and last d samples stay 0.
     */
    static Matrix withoutAlpha(Matrix signals, double rate) {
        int d = (int) Math.max(1, Math.round(TAP * rate));
        double centre = 2 * StrictMath.cos(2 * Math.PI * ALPHA * d / rate);
        double[][] filtered = new double[signals.rows()][signals.columns()];
        for (int k = 0; k < filtered.length; k++) {
            double[] x = signals.row(k);
            for (int t = d; t < x.length - d; t++) {
                filtered[k][t] = x[t - d] - centre * x[t] + x[t + d];
            }
        }
        return Matrix.adopt(filtered);
    }

    /** The channels whose residual has more than {@code limit} times its usual power within a stretch. */
    public BitSet faultyIn(Stretch stretch, double limit) {
        if (Arrays.stream(residuals).allMatch(row -> stretch.power(row) <= limit)) {
            return new BitSet();
        }
        double[][] part = new double[residuals.length][];
        Arrays.setAll(part, c -> Arrays.copyOfRange(residuals[c], stretch.from(), stretch.to()));
        return search(part, new BitSet(), Stretch.whole(stretch.length())::power, limit);
    }

    /** The channels known to be dead, and those whose residual is over the limit for most of the trial. */
    public BitSet faultyThroughout(BitSet dead, double limit) {
        return search(Matrix.adopt(residuals).toArray(), dead, row -> Stretch.typicalPower(row, tiles), limit);
    }

    private BitSet search(double[][] rows, BitSet known, ToDoubleFunction<double[]> power, double limit) {
        double[][] axes = directions.toArray();
        known.stream().forEach(channel -> setAside(channel, axes, rows));
        BitSet faulty = (BitSet) known.clone();
        for (int found = 0; ; found++) {
            double[] powers = Arrays.stream(rows).mapToDouble(power).toArray();
            int worst = Vectors.argMax(powers);
            if (powers[worst] <= limit) {
                return faulty;
            }
            if (found >= Math.max(1, (int) (MOST_FAULTY * rows.length))) {
                return known;
            }
            faulty.set(worst);
            setAside(worst, axes, rows);
        }
    }

    /** A step of Gram and Schmidt, after which the residuals are those of a regression without this channel. */
    private static void setAside(int channel, double[][] axes, double[][] rows) {
        double[] axis = axes[channel].clone();
        double[] row = rows[channel].clone();
        for (int c = 0; c < axes.length; c++) {
            double cosine = Vectors.dot(axes[c], axis);
            double left = 1 - cosine * cosine;
            double factor = left > NOTHING_LEFT ? 1 / Math.sqrt(left) : 0;
            Vectors.axpy(-cosine, axis, axes[c]);
            Vectors.axpy(-cosine, row, rows[c]);
            axes[c] = Vectors.scaled(axes[c], factor);
            rows[c] = Vectors.scaled(rows[c], factor);
        }
    }
}
