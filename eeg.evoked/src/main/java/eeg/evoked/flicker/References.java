package eeg.evoked.flicker;

import eeg.api.data.Trial;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Spd;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The sines and cosines at each stimulus's harmonics, and how well signals in a band match them. */
public final class References {
    /**
     * Given nearly as many channels as independent samples, some mixture matches any wave. So at most this share of that
     * number is used: the strongest principal components.
     */
    private static final double MOST_COMPONENTS = 1.0 / 3;

    private final Stimuli stimuli;
    private final FilterBank bank;
    private final int harmonics;
    private final Map<Double, Matrix> waves = new HashMap<>();

    /** Harmonics beyond the bank's bands are left out. */
    public References(Stimuli stimuli, FilterBank bank, int harmonics) {
        this.stimuli = stimuli;
        this.bank = bank;
        this.harmonics = harmonics;
        for (double frequency : stimuli.distinct()) {
            List<Double> multiples = IntStream.rangeClosed(1, harmonics)
                    .filter(h -> h == 1 || h * frequency < bank.top())
                    .mapToObj(h -> h * frequency)
                    .toList();
            waves.put(frequency, Sinusoids.basis(multiples, stimuli));
        }
    }

    /**
     * For each class the square of the largest canonical correlation of signals in a band with its waves, or 0 if it has
     * none. With orthonormal rows X and Y on both sides, that is the largest eigenvalue of {@code (YXᵀ)(YXᵀ)ᵀ}.
     */
    public double[] squaredCorrelations(int band, Matrix signals) {
        Matrix filtered = bank.filter(band, signals);
        Matrix whitener = Spd.whitener(filtered.gram());
        int components = Math.min(whitener.rows(), Math.max(1, (int) (MOST_COMPONENTS * bank.freedom(band))));
        double[] squares = new double[stimuli.classCount()];
        if (components == 0) {
            return squares;
        }
        Matrix white = whitener.rowRange(0, components).times(filtered);
        for (int c = 0; c < squares.length; c++) {
            Matrix own = waves.get(stimuli.frequencies().get(c));
            if (own != null) {
                squares[c] = Math.max(
                        0, Eigen.symmetricValues(own.timesTranspose(white).gram())[0]);
            }
        }
        return squares;
    }

    /** {@link #squaredCorrelations(int, Matrix)} of all channels, which all folds share. Do not change the array. */
    public double[] squaredCorrelations(int band, Trial trial) {
        Object key = List.of(References.class, bank.key(band), harmonics, stimuli.frequencies());
        return trial.memo().get(key, () -> squaredCorrelations(band, trial.data()));
    }

    /** The coefficients of a flickering class's waves in a trial: a row for each wave, a column for each channel. */
    public Matrix response(int band, Trial trial, int classIndex) {
        double frequency = stimuli.frequencies().get(classIndex);
        Matrix own = Objects.requireNonNull(waves.get(frequency));
        Object key = List.of(References.class, bank.key(band), harmonics, frequency);
        return trial.memo().get(key, () -> own.timesTranspose(bank.filter(band, trial.data())));
    }
}
