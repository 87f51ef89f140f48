package eeg.bench.audit;

import eeg.math.Vectors;
import java.util.Arrays;

/** A Butterworth high-pass of order 6, as three biquads, that only measures the power which it lets through. */
final class HighPass {
    private static final int SECTIONS = 3;

    /** Samples that the filter takes to settle, in periods of its edge. */
    private static final int SETTLING = 4;

    private final double[] gain = new double[SECTIONS];
    private final double[] first = new double[SECTIONS];
    private final double[] second = new double[SECTIONS];
    private final int settling;

    /** The edge is a share of the sampling rate, under a half. */
    HighPass(double edge) {
        double k = Math.tan(Math.PI * edge);
        for (int s = 0; s < SECTIONS; s++) {
            double damping = 2 * Math.sin(Math.PI * (2 * s + 1) / (4 * SECTIONS));
            gain[s] = 1 / (1 + damping * k + k * k);
            first[s] = 2 * (k * k - 1) * gain[s];
            second[s] = (1 - damping * k + k * k) * gain[s];
        }
        this.settling = (int) Math.ceil(SETTLING / edge);
    }

    /** The mean square of the filtered samples, or 0 if they are too few. It overwrites them. */
    double power(double[] samples) {
        if (samples.length <= 2 * settling) {
            return 0;
        }
        for (int s = 0; s < SECTIONS; s++) {
            section(samples, gain[s], first[s], second[s]);
        }
        Arrays.fill(samples, 0, settling, 0);
        return Vectors.dot(samples, samples) / (samples.length - settling);
    }

    private static void section(double[] samples, double gain, double first, double second) {
        // Starting as if the first sample had always been there keeps an offset from ringing.
        double x1 = samples[0];
        double x2 = samples[0];
        double y1 = 0;
        double y2 = 0;
        for (int t = 0; t < samples.length; t++) {
            double y = gain * (samples[t] - 2 * x1 + x2) - second * y2 - first * y1;
            x2 = x1;
            x1 = samples[t];
            y2 = y1;
            y1 = y;
            samples[t] = y;
        }
    }
}
