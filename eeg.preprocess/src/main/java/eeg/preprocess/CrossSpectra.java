package eeg.preprocess;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The cross-spectral matrix of each band, by Welch's method, in a form that the unit does not scale. A band gives C²
 * features: the log power of each channel, then the real and imaginary coherency of each pair (0,1), (0,2), … (1,2), ….
 */
public record CrossSpectra(Settings settings) implements FeatureMap.Fixed, CrossSpectraSetters {
    private static final Descriptor METHOD = Descriptor.of(
            "cross-spectra",
            "Log power of each channel and complex coherency of each pair, in each band",
            CrossSpectra::new,
            Welch.BANDS,
            Welch.WINDOW);

    /** Checks the bands. */
    public CrossSpectra {
        Welch.check(settings);
    }

    /** The mu and the beta band. */
    public CrossSpectra() {
        this(METHOD.defaults());
    }

    @Override
    public double[] apply(Trial trial) {
        Welch welch = new Welch(trial.data(), trial.layout().rate(), settings.get(Welch.WINDOW));
        return welch.bands(settings).stream()
                .flatMapToDouble(band -> features(welch.coefficients(band)))
                .toArray();
    }

    private static DoubleStream features(Matrix z) {
        // The imaginary part of conj(x)·y is the real part of conj(x)·(−i·y).
        Matrix turned =
                Matrix.generate(z.rows(), z.columns(), (i, k) -> k % 2 == 0 ? z.get(i, k + 1) : -z.get(i, k - 1));
        Matrix real = z.gram();
        Matrix imaginary = z.timesTranspose(turned);
        double[] powers = Welch.floored(real.diagonal());
        DoubleStream.Builder features = DoubleStream.builder();
        Arrays.stream(powers).map(StrictMath::log).forEach(features);
        for (int i = 0; i < powers.length; i++) {
            for (int j = i + 1; j < powers.length; j++) {
                double scale = Math.sqrt(powers[i]) * Math.sqrt(powers[j]);
                features.add(real.get(i, j) / scale).add(imaginary.get(i, j) / scale);
            }
        }
        return features.build();
    }
}
