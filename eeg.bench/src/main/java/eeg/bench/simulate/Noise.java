package eeg.bench.simulate;

import eeg.math.Butterworth;
import eeg.math.Draws;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Gaussian noise of unit variance in three colours. */
record Noise(int samples, double rate, SplittableRandom random) {
    private static final double LOWEST_CORNER = 0.4;
    private static final double CORNER_RATIO = 5;

    double[] white() {
        return white(samples);
    }

    private double[] white(int length) {
        double[] noise = new double[length];
        for (int t = 0; t < length; t++) {
            noise[t] = Draws.gaussian(random);
        }
        return noise;
    }

    /** Power falls as 1/f: a sum of one-pole low-pass filters, each with a gain of one over the root of its corner. */
    double[] pink() {
        double[] white = white();
        double[] sum = new double[samples];
        for (double corner = LOWEST_CORNER; corner < rate / 2; corner *= CORNER_RATIO) {
            double memory = StrictMath.exp(-2 * Math.PI * corner / rate);
            double gain = (1 - memory) / Math.sqrt(corner);
            double state = 0;
            for (int t = 0; t < samples; t++) {
                state = memory * state + gain * white[t];
                sum[t] += state;
            }
        }
        return standardized(sum);
    }

    /** A rhythm that waxes and wanes. */
    double[] band(double centre, double width) {
        int settling = (int) (2 * rate);
        double[] noise = white(settling + samples);
        Butterworth.bandPass(2, centre - width / 2, centre + width / 2, rate)
                .causal(1)
                .filter(new double[][] {noise});
        return standardized(Arrays.copyOfRange(noise, settling, noise.length));
    }

    private static double[] standardized(double[] x) {
        return Vectors.scaled(x, 1 / Math.sqrt(Vectors.variance(x)));
    }
}
