package eeg.spatial;

import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Trials with a known truth, and the small tools that the tests share. */
public final class Planted {
    static final double RATE = 100;

    interface Source {
        double at(int label, int row, int sample, SplittableRandom random);
    }

    private Planted() {}

    static Trials trials(long seed, int channels, int samples, Source source, int... counts) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Trial> trials = new ArrayList<>();
        int[] labels = IntStream.range(0, counts.length)
                .flatMap(c -> IntStream.range(0, counts[c]).map(i -> c))
                .toArray();
        for (int label : labels) {
            trials.add(trial(Matrix.generate(channels, samples, (i, t) -> source.at(label, i, t, random))));
        }
        return Trials.of(trials, Labels.of(List.of("a", "b", "c", "d").subList(0, counts.length), labels));
    }

    static Trial trial(Matrix data) {
        return Trial.of(
                Layout.eeg(
                        IntStream.range(0, data.rows()).mapToObj(i -> "E" + i).toList(), RATE),
                0,
                data);
    }

    /** Source c has twice the amplitude in class c. */
    public static Trials rhythms(long seed, int channels, int samples, int... counts) {
        return trials(
                seed,
                channels,
                samples,
                (label, row, t, random) -> random.nextGaussian() * (row == label ? 2 : 1),
                counts);
    }

    /** Source c − 1 has a slow wave in class c. */
    static Trials potentials(long seed, int channels, int samples, int... counts) {
        return trials(
                seed,
                channels,
                samples,
                (label, row, t, random) ->
                        random.nextGaussian() + (row == label - 1 ? 3 * Math.sin(Math.PI * (t + 0.5) / samples) : 0),
                counts);
    }

    public static Matrix noise(long seed, int rows, int columns) {
        SplittableRandom random = new SplittableRandom(seed);
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }

    static Matrix rotation(int size) {
        return Solve.orthonormalRows(noise(7, size, size));
    }

    /** A mixing whose filters are far from its patterns. */
    static Matrix skew(int size) {
        return Matrix.generate(size, size, (i, j) -> Math.pow(0.4, Math.abs(i - j)))
                .times(rotation(size));
    }

    static Trials changed(Trials trials, UnaryOperator<Matrix> change) {
        return Trials.of(
                trials.list().stream()
                        .map(trial -> trial(change.apply(trial.data())))
                        .toList(),
                trials.labels());
    }

    static Trials mixed(Trials sources, Matrix mixing) {
        return changed(sources, mixing::times);
    }

    /** A share of single samples gets ± size. */
    static Trials popped(Trials trials, long seed, double share, double size) {
        SplittableRandom random = new SplittableRandom(seed);
        return changed(
                trials,
                data -> data.map(x -> random.nextDouble() < share ? x + (random.nextBoolean() ? size : -size) : x));
    }

    @SuppressWarnings("unchecked")
    static <S extends Stage> S with(S stage, String... namesAndValues) {
        Settings settings = stage.settings();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            settings = settings.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return (S) settings.stage();
    }

    static Context context(Stage stage) {
        return Context.of(stage, new Seed(0));
    }

    static Filters fit(SpatialFilter stage, Trials trials) {
        return stage.fit(trials, context(stage));
    }

    static String notes(SpatialFilter stage, Trials trials) {
        Context context = context(stage);
        stage.fit(trials, context);
        return context.notes().toString();
    }

    /** The angle between two lines. */
    static double degrees(double[] a, double[] b) {
        return Math.toDegrees(
                Math.acos(Math.min(1, Math.abs(Vectors.dot(Vectors.normalized(a), Vectors.normalized(b))))));
    }

    static double relativeError(Matrix actual, Matrix expected) {
        return actual.minus(expected).norm() / expected.norm();
    }

    /** ‖Aw − λBw‖ / ‖Aw‖ of one filter and its score. */
    static double residual(Filters filters, int index, Matrix a, Matrix b) {
        double[] w = filters.weights().row(index);
        return Vectors.norm(a.minus(b.times(filters.scores()[index])).times(w)) / Vectors.norm(a.times(w));
    }
}
