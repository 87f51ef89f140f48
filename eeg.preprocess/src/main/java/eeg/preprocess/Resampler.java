package eeg.preprocess;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Signal;
import eeg.api.data.Text;
import eeg.api.stage.Preprocessor;
import eeg.math.Vectors;
import java.util.Arrays;

/** Band-limited interpolation from one rate to another. New sample k lies at old position {@code k·from/to}. */
final class Resampler {
    /** Stops 80 dB from half the lower rate on, and is flat up to 0.42 of that rate. */
    private static final Kernel SHARP = Kernel.kaiser(32, 0.46, 7.9);

    /** Gives up sharpness for less delay: 60 dB, and flat up to 0.32 of the lower rate. */
    private static final Kernel SHORT = Kernel.kaiser(10, 0.41, 5.7);

    private final double from;
    private final double to;
    private final boolean causal;
    private final Kernel kernel;

    /** The number of input samples in one period of the lower rate. */
    private final double stretch;

    /** Old samples on each side of a new one that contribute to it. */
    private final int reach;

    Resampler(double from, double to, boolean causal) {
        this.from = from;
        this.to = to;
        this.causal = causal;
        this.kernel = causal ? SHORT : SHARP;
        this.stretch = Math.max(1, from / to);
        this.reach = (int) Math.ceil(kernel.periods * stretch);
    }

    Signal apply(Signal signal) {
        long length = outputsFor(signal.samples());
        if (length > Integer.MAX_VALUE / 2) {
            throw new InputException("at " + Text.number(to) + " Hz a segment would have " + length
                    + " samples, which is too many. Choose a lower rate.");
        }
        return signal.mapChannels((int) length, rows -> {
            if (causal) {
                return new CausalState(rows.length).push(rows);
            }
            Arrays.setAll(rows, i -> Fir.extended(rows[i], reach));
            return interpolate(rows, 0, 0, length);
        });
    }

    Preprocessor.Online online(Layout input) {
        return new Live(input.withRate(to), new CausalState(input.size()));
    }

    private double position(long output) {
        return output * from / to;
    }

    /** How many new samples lie before this old position. */
    private long outputsFor(long inputs) {
        long count = Math.max(0, (long) (inputs * to / from) - 1);
        while (position(count) < inputs) {
            count++;
        }
        return count;
    }

    /** Output samples {@code first} to {@code end}. The rows hold a margin of {@code 2·reach}, and input from {@code offset} on. */
    private double[][] interpolate(double[][] rows, long offset, long first, long end) {
        double[][] output = new double[rows.length][(int) (end - first)];
        double[] window = new double[2 * reach];
        double[] weights = {};
        double lastFraction = -1;
        for (long k = first; k < end; k++) {
            long whole = (long) position(k);
            double fraction = position(k) - whole;
            if (fraction != lastFraction) {
                weights = weights(fraction);
                lastFraction = fraction;
            }
            for (int i = 0; i < rows.length; i++) {
                System.arraycopy(rows[i], (int) (whole - offset) + 1, window, 0, window.length);
                output[i][(int) (k - first)] = Vectors.dot(weights, window);
            }
        }
        return output;
    }

    /** The weights sum to 1 at every phase, so that even an offset of millivolts leaves no ripple. */
    private double[] weights(double fraction) {
        double[] weights = new double[2 * reach];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = kernel.at((j + 1 - reach - fraction) / stretch);
        }
        return Vectors.scaled(weights, 1 / Vectors.sum(weights));
    }

    /** The causal form, which uses past samples only. The signal is taken as constant before its first sample. */
    private final class CausalState {
        private final double[][] past;
        private long received;

        CausalState(int channels) {
            past = new double[channels][2 * reach];
        }

        double[][] push(double[][] block) {
            int length = block.length == 0 ? 0 : block[0].length;
            double[][] rows = new double[block.length][];
            for (int i = 0; i < rows.length; i++) {
                if (received == 0 && length > 0) {
                    Arrays.fill(past[i], block[i][0]);
                }
                rows[i] = Arrays.copyOf(past[i], 2 * reach + length);
                System.arraycopy(block[i], 0, rows[i], 2 * reach, length);
                System.arraycopy(rows[i], length, past[i], 0, 2 * reach);
            }
            long offset = received;
            received += length;
            return interpolate(rows, offset, outputsFor(offset), outputsFor(received));
        }
    }

    private record Live(Layout layout, CausalState feed) implements Preprocessor.Online {
        @Override
        public double[][] push(double[][] block) {
            return feed.push(block);
        }
    }

    /** One side of a Kaiser-windowed sinc, as a fine table over the periods of the lower rate. */
    private static final class Kernel {
        private static final int STEPS = 512;

        final int periods;
        private final double[] table;

        private Kernel(int periods, double[] table) {
            this.periods = periods;
            this.table = table;
        }

        static Kernel kaiser(int periods, double cutoff, double beta) {
            double[] table = new double[periods * STEPS + 1];
            for (int i = 0; i < table.length - 1; i++) {
                double x = (double) i / STEPS;
                table[i] = Fir.sinc(2 * cutoff * x) * bessel(beta * Math.sqrt(1 - x * x / (periods * periods)));
            }
            return new Kernel(periods, table);
        }

        /** The modified Bessel function of order 0. */
        private static double bessel(double x) {
            double sum = 1;
            double term = 1;
            for (int k = 1; term > 1e-12 * sum; k++) {
                term *= x * x / (4.0 * k * k);
                sum += term;
            }
            return sum;
        }

        double at(double x) {
            double place = Math.abs(x) * STEPS;
            int i = (int) place;
            return i + 1 < table.length ? table[i] + (place - i) * (table[i + 1] - table[i]) : 0;
        }
    }
}
