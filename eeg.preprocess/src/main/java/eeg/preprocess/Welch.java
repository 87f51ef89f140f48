package eeg.preprocess;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;

/** Welch's spectral estimate of some signals: Hann windows that overlap by half, each less its mean. */
final class Welch {
    static final Parameter<List<String>> BANDS =
            Parameter.names("bands", List.of("8-13", "13-30"), "Ranges in Hz, each without its upper edge");
    static final Parameter<Double> WINDOW = Parameter.real("window", 1, "Seconds in a window of Welch's method")
            .above(0)
            .atMost(60)
            .auto(List.of(1.0, 0.5, 2.0));

    private static final double FLOOR = 1e-12;

    private final double rate;
    private final int length;

    /** By signal and window, as {@link Fourier#forward} gives them, scaled so that their squares sum to the power. */
    private final double[][][] spectra;

    /** Signals shorter than a window are tapered as they are and filled with zeros, which keeps the frequencies. */
    Welch(Matrix signals, double rate, double seconds) {
        this.rate = rate;
        this.length = Math.max(2, (int) Math.rint(seconds * rate));
        int used = Math.min(length, signals.columns());
        int hop = used - used / 2;
        int windows = (signals.columns() - used) / hop + 1;
        double[] taper = new double[used];
        Arrays.setAll(taper, t -> 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * t / used));
        taper = Vectors.scaled(Vectors.normalized(taper), Math.sqrt(2.0 / length / windows));
        Fourier fourier = new Fourier(length);
        this.spectra = new double[signals.rows()][windows][];
        for (int i = 0; i < spectra.length; i++) {
            double[] row = signals.row(i);
            for (int w = 0; w < windows; w++) {
                double[] piece = Vectors.centred(Arrays.copyOfRange(row, w * hop, w * hop + used));
                for (int t = 0; t < used; t++) {
                    piece[t] *= taper[t];
                }
                spectra[i][w] = oneSided(fourier.forward(piece));
            }
        }
    }

    /** The scale counts each bin for its negative frequency too, which 0 Hz and half the rate do not have. */
    private double[] oneSided(double[] spectrum) {
        spectrum[0] *= Math.sqrt(0.5);
        if (length % 2 == 0) {
            spectrum[length] *= Math.sqrt(0.5);
        }
        return spectrum;
    }

    static void check(Settings settings) {
        settings.require(
                s -> !s.get(BANDS).isEmpty()
                        && s.get(BANDS).stream()
                                .allMatch(band -> FrequencyRange.parse(band).isPresent()),
                "write each band as low-high in Hz, as in bands=[8-13,13-30].");
    }

    /** The bands in the settings, after checking that each holds a frequency of this estimate. */
    List<FrequencyRange> bands(Settings settings) {
        List<FrequencyRange> bands = settings.get(BANDS).stream()
                .map(text -> FrequencyRange.parse(text).orElseThrow())
                .toList();
        for (FrequencyRange band : bands) {
            if (band.high() > rate / 2) {
                throw new InputException("the band " + band + " is too high: a signal sampled at " + Text.number(rate)
                        + " Hz holds only frequencies below " + Text.number(rate / 2) + " Hz. Choose lower bands.");
            }
            if (bin(band.low()) == bin(band.high())) {
                throw new InputException("the band " + band + " lies between two frequencies of a window of "
                        + Text.count(length, "sample") + ". Widen the band, or lengthen the window.");
            }
        }
        return bands;
    }

    /** The first bin at or above a frequency. */
    private int bin(double frequency) {
        return (int) Math.min(length / 2 + 1, Math.ceil(frequency * length / rate - 1e-9));
    }

    /** A row for each signal, with real and imaginary parts in turn. Its Gram matrix is the band's co-spectrum. */
    Matrix coefficients(FrequencyRange band) {
        int from = 2 * bin(band.low());
        int width = 2 * bin(band.high()) - from;
        double[][] rows = new double[spectra.length][width * spectra[0].length];
        for (int i = 0; i < rows.length; i++) {
            for (int w = 0; w < spectra[i].length; w++) {
                System.arraycopy(spectra[i][w], from, rows[i], w * width, width);
            }
        }
        return Matrix.adopt(rows);
    }

    /** The power of each signal in a band: its spectral density, integrated. */
    double[] power(FrequencyRange band) {
        return Arrays.stream(coefficients(band).toArray())
                .mapToDouble(row -> Vectors.dot(row, row))
                .toArray();
    }

    /** The powers, raised to a floor relative to the largest so that a flat channel has a logarithm. */
    static double[] floored(double[] powers) {
        double floor = Math.max(FLOOR * powers[Vectors.argMax(powers)], Double.MIN_NORMAL);
        return Arrays.stream(powers).map(power -> Math.max(power, floor)).toArray();
    }
}
