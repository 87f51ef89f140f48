package eeg.bench.artefact;

import eeg.math.Butterworth;
import eeg.math.Draws;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Gaussian noise with a mean square of 1, in the colours that artefacts have. */
final class Noises {
    /** The highest edge of a filter, as a share of the sampling rate. */
    private static final double HIGHEST = 0.45;

    private Noises() {}

    /** Flat up to a random corner and falling beyond it: anything from a wandering potential to white noise. */
    static double[] ofAnyColour(int length, double rate, SplittableRandom random) {
        double memory = StrictMath.exp(-2 * Math.PI * DrawnArtefact.between(2, 200, random) / rate);
        double[] noise = white(length, random);
        for (int t = 1; t < length; t++) {
            noise[t] = memory * noise[t - 1] + Math.sqrt(1 - memory * memory) * noise[t];
        }
        return unit(noise);
    }

    /** Between two frequencies in Hz, which are lowered where the rate cannot hold them. */
    static double[] inBand(int length, double low, double high, double rate, SplittableRandom random) {
        double top = Math.min(high, HIGHEST * rate);
        double[] noise = white(length, random);
        Butterworth.bandPass(3, Math.min(low, 0.7 * top), top, rate).causal(1).filter(new double[][] {noise});
        return unit(noise);
    }

    private static double[] white(int length, SplittableRandom random) {
        double[] noise = new double[length];
        Arrays.setAll(noise, t -> Draws.gaussian(random));
        return noise;
    }

    private static double[] unit(double[] noise) {
        return Vectors.scaled(Vectors.normalized(noise), Math.sqrt(noise.length));
    }
}
