package eeg.preprocess;

import eeg.api.Registry;
import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Signals for tests, and short ways through a stage. */
final class Made {
    private Made() {}

    /** A tone and a chirp on each channel. The expected values from SciPy and MNE are for this formula. */
    static Matrix chirps(int channels, int samples) {
        return Matrix.generate(
                channels,
                samples,
                (i, t) -> Math.sin(0.37 * (i + 1) * t + i) + 0.5 * Math.cos(0.011 * t * t + 2 * i) + 0.1 * i);
    }

    static Matrix tone(double frequency, double rate, int samples) {
        return Matrix.generate(1, samples, (i, t) -> Math.sin(2 * Math.PI * frequency * t / rate));
    }

    static Matrix noise(int channels, int samples, SplittableRandom random) {
        return Matrix.generate(channels, samples, (i, t) -> random.nextGaussian());
    }

    static Layout layout(String names, double rate) {
        return Layout.eeg(List.of(names.split(" ", -1)), rate);
    }

    static Layout numbered(int channels, double rate) {
        return Layout.eeg(IntStream.range(0, channels).mapToObj(i -> "e" + i).toList(), rate);
    }

    static Recording run(Layout layout, Matrix data) {
        return Recording.of("run", layout, data, List.of());
    }

    static Recording run(Matrix data, double rate) {
        return run(numbered(data.rows(), rate), data);
    }

    static Matrix samples(Recording run) {
        return run.segments().get(0).signal().toMatrix();
    }

    static Stage stage(String text) {
        return Registry.standard().parse(text);
    }

    static Recording apply(String stage, Recording run) {
        return ((Preprocessor) stage(stage)).apply(run);
    }

    static Matrix apply(String stage, Matrix data, double rate) {
        return samples(apply(stage, run(data, rate)));
    }

    /** Trials of two classes in turn, each starting at its event. */
    static Trials trials(Layout layout, int count, IntFunction<Matrix> data) {
        return Trials.of(
                IntStream.range(0, count)
                        .mapToObj(n -> Trial.of(layout, 0, data.apply(n)))
                        .toList(),
                Labels.of(
                        List.of("a", "b"),
                        IntStream.range(0, count).map(n -> n % 2).toArray()));
    }

    static Context context(Stage stage) {
        return Context.of(stage, new Seed(1));
    }

    static double largest(Matrix matrix) {
        return Arrays.stream(matrix.flatten()).map(Math::abs).max().orElse(0);
    }
}
