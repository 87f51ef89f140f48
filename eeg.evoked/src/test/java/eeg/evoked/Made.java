package eeg.evoked;

import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Trials for the tests. */
final class Made {
    static final List<String> CLASSES = List.of("13Hz", "17Hz");

    private Made() {}

    /**
     * A second of 6 channels at 256 Hz from a formula that NumPy can repeat: coloured noise, and 13 or 17 Hz in turn. The
     * expected values from SciPy and scikit-learn are for training on the first 24 and scoring the next.
     */
    static Matrix formula(int trial) {
        double[] uniform = LongStream.iterate(1000L * (trial + 1) + 7, s -> s * 48271 % 2147483647)
                .skip(1)
                .limit(6 * 256)
                .mapToDouble(s -> s / 2147483647.0 - 0.5)
                .toArray();
        Matrix white = Matrix.reshape(uniform, 6, 256);
        return Matrix.generate(6, 256, (i, t) -> {
            double noise = white.get(i, t) + 0.5 * white.get((i + 5) % 6, t) + 0.8 * white.get(i, (t + 253) % 256);
            double angle = 2 * Math.PI * (trial % 2 == 0 ? 13 : 17) * t / 256;
            return 10 * noise + (i + 1) / 6.0 * (Math.sin(angle) + 0.5 * Math.cos(2 * angle));
        });
    }

    static Trials formulaTrials() {
        return trials(CLASSES, 256, 24, Made::formula);
    }

    static Trial formulaTest() {
        return trial(256, formula(24));
    }

    static Matrix noise(int channels, int samples, long seed) {
        Random random = new Random(seed * 7919);
        return Matrix.generate(channels, samples, (i, t) -> random.nextGaussian());
    }

    /** A wave on the first channel alone. */
    static Matrix wave(int channels, int samples, double cyclesPerSample, double amplitude) {
        return Matrix.generate(
                channels, samples, (i, t) -> i == 0 ? amplitude * Math.sin(2 * Math.PI * cyclesPerSample * t + 1) : 0);
    }

    static Trial trial(double rate, Matrix data) {
        return Trial.of(
                Layout.eeg(
                        IntStream.range(0, data.rows()).mapToObj(i -> "e" + i).toList(), rate),
                0,
                data);
    }

    /** The classes take turns. */
    static Trials trials(List<String> classes, double rate, int count, IntFunction<Matrix> data) {
        return Trials.of(
                IntStream.range(0, count)
                        .mapToObj(i -> trial(rate, data.apply(i)))
                        .toList(),
                Labels.of(
                        classes,
                        IntStream.range(0, count).map(i -> i % classes.size()).toArray()));
    }

    static Context context(Stage stage) {
        return Context.of(stage, new Seed(1));
    }

    static FeatureMap.Fitted fit(FeatureMap stage, Trials training) {
        return stage.fit(training, context(stage));
    }
}
