package eeg.preprocess;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** The Fourier transform of real signals of one length. Only this class knows JTransforms, which loads on first use. */
final class Fourier {
    static {
        // The library would split long transforms over a pool of its own, whose threads keep a finished JVM alive.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final int length;
    private final DoubleFFT_1D plan;

    Fourier(int length) {
        this.length = length;
        this.plan = new DoubleFFT_1D(length);
    }

    int length() {
        return length;
    }

    /** The real and the imaginary part of each bin from 0 to half the rate. A shorter signal is filled with zeros. */
    double[] forward(double[] signal) {
        double[] spectrum = Arrays.copyOf(signal, 2 * (length / 2 + 1));
        plan.realForward(spectrum);
        // The library packs the last number into the place of the first bin's imaginary part, which is always 0.
        spectrum[length] = spectrum[1];
        spectrum[1] = 0;
        return spectrum;
    }

    /** The signal of a spectrum as {@link #forward} gives it. */
    double[] inverse(double[] spectrum) {
        double[] signal = Arrays.copyOf(spectrum, length);
        if (length > 1) {
            signal[1] = spectrum[length];
            plan.realInverse(signal, true);
        }
        return signal;
    }
}
