package eeg.preprocess;

import eeg.api.data.InputException;
import eeg.math.Vectors;
import java.util.Arrays;

/** Designs symmetric kernels of odd length, and convolves with them. */
final class Fir {
    /** A Hamming window of n samples has a transition of 3.3 / n cycles a sample. */
    private static final double HAMMING_WIDTH = 3.3;

    private static final int LONGEST = 1 << 22;

    private Fir() {}

    static double[] identity() {
        return new double[] {1};
    }

    /** A windowed sinc that halves the amplitude at the cutoff and passes a constant unchanged. */
    static double[] lowPass(double cutoff, double transition, double rate) {
        if (cutoff >= rate / 2) {
            return identity();
        }
        double length = Math.rint(HAMMING_WIDTH * rate / transition);
        if (length > LONGEST) {
            throw new InputException("an edge so near to 0 Hz or to half the rate needs a fir filter of over " + LONGEST
                    + " samples. Use method=iir.");
        }
        int half = Math.max(1, (int) length / 2);
        double[] kernel = new double[2 * half + 1];
        for (int i = -half; i <= half; i++) {
            kernel[half + i] = sinc(2 * cutoff / rate * i) * (0.54 + 0.46 * StrictMath.cos(Math.PI * i / half));
        }
        return Vectors.scaled(kernel, 1 / Vectors.sum(kernel));
    }

    static double sinc(double x) {
        return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
    }

    /** One kernel less another, centre on centre. */
    static double[] difference(double[] a, double[] b) {
        double[] result = new double[Math.max(a.length, b.length)];
        System.arraycopy(a, 0, result, (result.length - a.length) / 2, a.length);
        for (int i = 0; i < b.length; i++) {
            result[(result.length - b.length) / 2 + i] -= b[i];
        }
        return result;
    }

    /** The row with a margin at both ends, by point reflection, which continues both an offset and a slope. */
    static double[] extended(double[] row, int margin) {
        int last = row.length - 1;
        double[] longer = new double[row.length + 2 * margin];
        System.arraycopy(row, 0, longer, margin, row.length);
        for (int i = 1; i <= margin && last >= 0; i++) {
            longer[margin - i] = 2 * row[0] - row[Math.min(i, last)];
            longer[margin + last + i] = 2 * row[last] - row[Math.max(last - i, 0)];
        }
        return longer;
    }

    /** Filters each row in place and without delay, by overlap-add. */
    static void convolve(double[] kernel, double[][] rows) {
        int delay = kernel.length - 1;
        Fourier fourier = new Fourier(4 * Integer.highestOneBit(kernel.length));
        double[] response = fourier.forward(kernel);
        int hop = fourier.length() - delay;
        for (double[] row : rows) {
            double[] input = extended(row, delay / 2);
            Arrays.fill(row, 0);
            for (int from = 0; from < input.length; from += hop) {
                double[] block = Arrays.copyOfRange(input, from, Math.min(input.length, from + hop));
                double[] output = fourier.inverse(product(fourier.forward(block), response));
                int end = Math.min(output.length, row.length + delay - from);
                for (int i = Math.max(0, delay - from); i < end; i++) {
                    row[from + i - delay] += output[i];
                }
            }
        }
    }

    private static double[] product(double[] a, double[] b) {
        for (int i = 0; i < a.length; i += 2) {
            double real = a[i] * b[i] - a[i + 1] * b[i + 1];
            a[i + 1] = a[i] * b[i + 1] + a[i + 1] * b[i];
            a[i] = real;
        }
        return a;
    }
}
