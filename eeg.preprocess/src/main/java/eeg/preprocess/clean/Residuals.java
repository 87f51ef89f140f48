package eeg.preprocess.clean;

import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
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

    /** Less than this of a direction's whole power is rounding. */
    private static final double ROUNDING = 1e-12;

    /** The middle of the alpha and mu band, in Hz. */
    private static final double ALPHA = 10.5;

    /** The seconds between the taps of the filter that hides it. */
    private static final double TAP = 0.0125;

    private final Matrix cosines;
    private final double[][] residuals;
    private final List<Stretch> tiles;

    public Residuals(CleanSignal clean, Repair repair) {
        this.cosines = clean.channelCosines();
        double rate = repair.trial().layout().rate();
        this.residuals = withoutAlpha(repair.through(clean.residualFilters(rate)), rate);
        this.tiles = Stretch.tiles(repair.trial());
    }

    /**
     * A healthy alpha or mu rhythm comes in bursts as strong as a fault, and is what a decoder needs. So the residuals are
     * judged after {@code x(t−d) − 2cos(ωd)·x(t) + x(t+d)}, which has a broad zero at ω. The first and last d samples stay 0.
     */
    static double[][] withoutAlpha(Matrix signals, double rate) {
        int d = (int) Math.max(1, Math.round(TAP * rate));
        double centre = 2 * StrictMath.cos(2 * Math.PI * ALPHA * d / rate);
        double[][] filtered = new double[signals.rows()][];
        for (int k = 0; k < filtered.length; k++) {
            double[] y = new double[signals.columns()];
            for (int t = d; t < y.length - d; t++) {
                y[t] = signals.get(k, t - d) - centre * signals.get(k, t) + signals.get(k, t + d);
            }
            filtered[k] = y;
        }
        return filtered;
    }

    /** The channels whose residual has more than {@code limit} times its usual power within a stretch. */
    public BitSet faultyIn(Stretch stretch, double limit) {
        if (Arrays.stream(residuals).allMatch(row -> stretch.power(row) <= limit)) {
            return new BitSet();
        }
        double[][] part = new double[residuals.length][];
        Arrays.setAll(part, c -> Arrays.copyOfRange(residuals[c], stretch.from(), stretch.to()));
        return search(part, new BitSet(), row -> Vectors.dot(row, row) / row.length, limit);
    }

    /** The channels known to be dead, and those whose residual is over the limit for most of the trial. */
    public BitSet faultyThroughout(BitSet dead, double limit) {
        return search(Matrix.adopt(residuals).toArray(), dead, row -> Stretch.typicalPower(row, tiles), limit);
    }

    private BitSet search(double[][] rows, BitSet known, ToDoubleFunction<double[]> power, double limit) {
        Regression regression = new Regression(cosines, rows);
        known.stream().forEach(regression::setAside);
        BitSet faulty = (BitSet) known.clone();
        for (int found = 0; ; found++) {
            double[] powers = regression.powers(power);
            int worst = Vectors.argMax(powers);
            if (powers[worst] <= limit) {
                return faulty;
            }
            if (found >= Math.max(1, (int) (MOST_FAULTY * rows.length))) {
                return known;
            }
            faulty.set(worst);
            regression.setAside(worst);
        }
    }

    /** Gram and Schmidt on the channels' directions, which needs only their cosines. It changes the rows in place. */
    private static final class Regression {
        private final Matrix cosines;
        private final double[][] rows;

        /** The squared length of what is left of each direction, which is the usual power of its row. */
        private final double[] left;

        /** For each channel that is set aside, every direction's part along what was left of its own. */
        private final List<double[]> parts = new ArrayList<>();

        Regression(Matrix cosines, double[][] rows) {
            this.cosines = cosines;
            this.rows = rows;
            this.left = cosines.diagonal();
        }

        /** The power of each row, against its usual. */
        double[] powers(ToDoubleFunction<double[]> power) {
            double[] powers = new double[rows.length];
            for (int c = 0; c < powers.length; c++) {
                powers[c] = left[c] > 0 ? power.applyAsDouble(rows[c]) / left[c] : 0;
            }
            return powers;
        }

        /** After this, the residuals are those of a regression without this channel. */
        void setAside(int channel) {
            if (left[channel] == 0) {
                return;
            }
            double length = Math.sqrt(left[channel]);
            double[] products = cosines.row(channel);
            parts.forEach(earlier -> Vectors.axpy(-earlier[channel], earlier, products));
            double[] along = Vectors.scaled(products, 1 / length);
            double[] row = Vectors.scaled(rows[channel], 1 / length);
            for (int c = 0; c < rows.length; c++) {
                double rest = left[c] - along[c] * along[c];
                left[c] = c != channel && rest > Math.max(NOTHING_LEFT * left[c], ROUNDING) ? rest : 0;
                Vectors.axpy(-along[c], row, rows[c]);
            }
            parts.add(along);
        }
    }
}
