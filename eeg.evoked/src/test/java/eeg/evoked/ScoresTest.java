package eeg.evoked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The stages that give each class a score. */
class ScoresTest {
    static Stream<FeatureMap> learners() {
        return Stream.of(new ToeplitzLda(), new Trca(), new Fbcca().with("filters", 2));
    }

    static Stream<FeatureMap> all() {
        return Stream.concat(learners(), Stream.of(new Cca(), new Fbcca()));
    }

    private static double[] scores(FeatureMap stage, UnaryOperator<Matrix> change) {
        Trials training = Made.trials(Made.CLASSES, 256, 12, i -> change.apply(Made.formula(i)));
        return Made.fit(stage, training).apply(Made.trial(256, change.apply(Made.formula(24))));
    }

    @ParameterizedTest
    @MethodSource("all")
    void neitherUnitNorOrderOfChannelsMatters(FeatureMap stage) {
        assertThat(scores(stage, x -> x.selectRows(3, 5, 0, 2, 1, 4).times(1e-6)))
                .containsExactly(scores(stage, x -> x), within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("learners")
    void onNoiseOnlyTheTrialsThatWereFittedMatchTheirClass(FeatureMap stage) {
        Trials noise = Made.trials(Made.CLASSES, 256, 40, i -> Made.noise(24, 256, i));
        FeatureMap.Fitted fitted = Made.fit(stage, noise);
        Matrix heldOut = fitted.heldOut().orElseThrow();
        double flattered = lead(noise.size(), i -> fitted.apply(noise.get(i)));
        assertThat(flattered).isPositive();
        assertThat(Math.abs(lead(noise.size(), heldOut::row))).isLessThan(flattered / 2);
    }

    /** How far the own class's score lies above the other's, on average. */
    private static double lead(int trials, IntFunction<double[]> scores) {
        return IntStream.range(0, trials)
                .mapToDouble(i -> scores.apply(i)[i % 2] - scores.apply(i)[1 - i % 2])
                .average()
                .orElseThrow();
    }

    @Test
    void withoutFiltersCcaTakesNothingFromTheTrainingTrials() {
        Trials noise = Made.trials(Made.CLASSES, 256, 2, i -> Made.noise(6, 256, i));
        for (FeatureMap stage : List.of(new Cca(), new Fbcca())) {
            assertThat(Made.fit(stage, noise).apply(Made.formulaTest()))
                    .containsExactly(Made.fit(stage, Made.formulaTrials()).apply(Made.formulaTest()));
        }
    }

    /** The first frequency is there, beside the mains at 100 times its size; the second has a harmonic on the mains. */
    @ParameterizedTest
    @CsvSource({"13,20,60,256", "11,16.67,50,500", "23,30,60.03,128", "61.5,40,50,128", "50,12,60,250", "5,7,50,100"})
    void neitherTheMainsNorTheNyquistFrequencyMisleads(double shown, double other, double mains, int rate) {
        int samples = 2 * rate;
        Matrix hum = Made.wave(4, samples, mains / rate, 100).selectRows(1, 0, 0, 2);
        Matrix data = Made.noise(4, samples, 1).plus(hum).plus(Made.wave(4, samples, shown / rate, 1.5));
        Trials training = Made.trials(List.of(shown + " Hz", other + " Hz"), rate, 2, i -> data);
        for (FeatureMap stage : List.of(new Cca(), new Fbcca())) {
            assertThat(Vectors.argMax(Made.fit(stage, training).apply(training.get(0))))
                    .as(stage.id())
                    .isZero();
        }
    }

    @Test
    void moreChannelsThanSamplesDoNotMatchEveryWave() {
        Trials noise = Made.trials(Made.CLASSES, 128, 2, i -> Made.noise(64, 48, i));
        assertThat(Made.fit(new Cca(), noise).apply(noise.get(0))[0]).isLessThan(0.95);
    }

    @Test
    void namesWithoutFrequenciesAreRefusedAndBareNumbersAreNoted() {
        Cca cca = new Cca();
        assertThatThrownBy(() -> Made.fit(cca, Made.trials(List.of("1", "2"), 256, 2, Made::formula)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("there is none in 1, 2", "--classes 1=rest,2=13Hz");
        assertThatThrownBy(() -> Made.fit(cca, Made.trials(List.of("13Hz", "70Hz"), 128, 2, Made::formula)))
                .hasMessageContainingAll("'70Hz'", "below 64 Hz");
        Context context = Made.context(cca);
        Trial test = Made.formulaTest();
        assertThat(cca.fit(Made.trials(List.of("13", "17"), 256, 2, Made::formula), context)
                        .apply(test))
                .containsExactly(Made.fit(cca, Made.formulaTrials()).apply(test));
        assertThat(context.notes()).singleElement().asString().contains("13, 17 for frequencies");
    }
}
