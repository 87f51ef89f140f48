package eeg.spatial;

import static eeg.spatial.Planted.fit;
import static eeg.spatial.Planted.mixed;
import static eeg.spatial.Planted.notes;
import static eeg.spatial.Planted.potentials;
import static eeg.spatial.Planted.relativeError;
import static eeg.spatial.Planted.rhythms;
import static eeg.spatial.Planted.rotation;
import static eeg.spatial.Planted.skew;
import static eeg.spatial.Planted.trial;
import static eeg.spatial.Planted.with;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.SpatialFilter;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every filter finds the classes, and not only finite numbers, in data of reduced rank or odd shape. */
@ParameterizedClass
@MethodSource("filters")
record AwkwardDataTest(SpatialFilter stage, boolean slow) {
    static Stream<Object[]> filters() {
        return Stream.concat(
                Stream.of(
                                new Csp().pairs(1),
                                with(new Csp().pairs(1), "estimator", "huber", "mean", "median"),
                                with(new Csp().pairs(1), "shrinkage", "ledoit-wolf"),
                                new CspL1().pairs(1),
                                new SparseCspL1().pairs(1).with("gamma", 0.1),
                                new L1SvdCsp().pairs(1),
                                new TrCsp().pairs(1).with("alpha", 1e-10))
                        .map(stage -> new Object[] {stage, false}),
                Stream.of(
                                new Dsp(),
                                new DspL1(),
                                new Ldsp().with("neighbours", 3),
                                new Ulda2d(),
                                new Olda2d(),
                                new Lpp())
                        .map(stage -> new Object[] {stage, true}));
    }

    private Trials make(long seed, int channels, int... counts) {
        return slow ? potentials(seed, channels, 150, counts) : rhythms(seed, channels, 150, counts);
    }

    /** The accuracy of the nearest class mean on fresh trials. */
    private double accuracy(Matrix mixing, int... counts) {
        Trials training = mixed(make(1, mixing.columns(), counts), mixing);
        Trials test = mixed(
                make(2, mixing.columns(), IntStream.of(counts).map(n -> 10).toArray()), mixing);
        Matrix weights = fit(stage, training).weights();
        Function<Trial, double[]> features =
                trial -> (slow ? new Mean() : new LogVar()).apply(trial(weights.times(trial.data())));
        List<double[]> means = IntStream.range(0, counts.length)
                .mapToObj(c -> Matrix.ofRows(
                                training.ofClass(c).stream().map(features).toList())
                        .columnMeans())
                .toList();
        return IntStream.range(0, test.size())
                        .filter(i -> {
                            double[] x = features.apply(test.get(i));
                            return Vectors.argMax(means.stream()
                                            .mapToDouble(mean -> -Vectors.squaredDistance(mean, x))
                                            .toArray())
                                    == test.labels().get(i);
                        })
                        .count()
                / (double) test.size();
    }

    @Test
    void afterAnAverageReference() {
        Matrix car = Matrix.generate(8, 8, (i, j) -> (i == j ? 1 : 0) - 1.0 / 8);
        assertThat(accuracy(car, 10, 10)).isGreaterThanOrEqualTo(0.9);
        if (!stage.settings().toString().contains("shrinkage")) {
            assertThat(notes(stage, mixed(make(1, 8, 10, 10), car))).contains("rank 7");
        }
    }

    @Test
    void withAFlatAndADuplicatedChannel() {
        assertThat(accuracy(
                        Matrix.stack(List.of(Matrix.zeros(1, 6), rotation(6).selectRows(0, 0, 1, 2, 3, 4, 5))), 10, 10))
                .isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void withMoreChannelsThanTrials() {
        assertThat(accuracy(rotation(16), 5, 5)).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void withFourUnequalClasses() {
        assertThat(accuracy(rotation(6), 20, 6, 9, 7)).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void inVoltsAndWithTheChannelsReversed() {
        Trials trials = mixed(make(3, 6, 12, 5), skew(6));
        Matrix reversal = Matrix.identity(6).selectRows(5, 4, 3, 2, 1, 0);
        Matrix other = fit(stage, mixed(trials, reversal.times(1e-6))).weights().times(reversal);
        assertThat(relativeError(
                        other.times(stage instanceof Ulda2d ? 1e-6 : 1),
                        fit(stage, trials).weights()))
                .isLessThan(1e-7);
    }

    @Test
    void onFlatTrials() {
        assertThat(notes(stage, mixed(make(4, 3, 2, 2), Matrix.zeros(3, 3)))).contains("nothing to learn from");
    }
}
