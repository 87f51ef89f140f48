package eeg.dynamics;

import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Signals whose truth is known. */
final class Planted {
    private Planted() {}

    static Matrix noise(int rows, int columns, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }

    /** A transition with the poles radius · exp(±i · angle), for each pair of radius and angle. */
    static Matrix oscillators(double... polar) {
        return Matrix.generate(polar.length, polar.length, (i, j) -> {
            double radius = i / 2 == j / 2 ? polar[i / 2 * 2] : 0;
            double angle = polar[i / 2 * 2 + 1];
            return radius * (i == j ? Math.cos(angle) : (i - j) * Math.sin(angle));
        });
    }

    /** The states under unit noise, seen through C with noise of the given size. */
    static Matrix run(Matrix a, Matrix c, int samples, double sensorNoise, long seed) {
        double[][] states = noise(samples, a.rows(), seed).toArray();
        for (int t = 1; t < samples; t++) {
            Vectors.axpy(1, a.times(states[t - 1]), states[t]);
        }
        return c.timesTranspose(Matrix.adopt(states))
                .plus(noise(c.rows(), samples, ~seed).times(sensorNoise));
    }

    static Trial trial(Matrix data) {
        return Trial.of(
                Layout.eeg(
                        IntStream.range(0, data.rows()).mapToObj(i -> "E" + i).toList(), 100),
                0,
                data);
    }

    /** Trials of the classes 0 and 1 in turn. */
    static Trials trials(int count, IntFunction<Matrix> data) {
        return Trials.of(
                IntStream.range(0, count).mapToObj(data).map(Planted::trial).toList(),
                Labels.of(
                        List.of("a", "b"),
                        IntStream.range(0, count).map(i -> i % 2).toArray()));
    }

    /** Two classes with the same sources and power, which differ only in the frequency of a rhythm. */
    static Trials rhythms(int count, int channels, long seed) {
        Matrix c = noise(channels, 4, 99);
        return trials(
                count, i -> run(oscillators(0.95, i % 2 == 0 ? 0.5 : 0.8, 0.8, 1.5), c, 200, 0.3, 1000 * seed + i));
    }

    static Context context(Stage stage) {
        return Context.of(stage, new Seed(1));
    }

    static double error(Matrix found, Matrix truth) {
        return found.minus(truth).norm() / truth.norm();
    }
}
