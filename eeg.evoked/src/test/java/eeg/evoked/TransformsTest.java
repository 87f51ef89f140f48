package eeg.evoked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private static Trial apply(TrialTransform stage, Trials training, Trial trial) {
        return stage.fit(training, Made.context(stage)).apply(trial);
    }

    @Test
    void clipKeepsThreeDeviationsOfEachChannelWhateverTheWildTrialsHold() {
        Trials training = Made.trials(
                Made.CLASSES,
                100,
                100,
                i -> Made.noise(2, 200, i)
                        .times(i == 0 ? 1e4 : 1)
                        .scaleRows(new double[] {1, 10})
                        .map(x -> x + 5));
        Trial test = Made.trial(100, Matrix.of(new double[][] {{-99, 6, 99}, {-99, 6, 99}}));
        Matrix clipped = apply(new Clip(), training, test).data();
        assertThat(clipped.row(0)).containsExactly(new double[] {2, 6, 8}, within(0.12));
        assertThat(clipped.row(1)).containsExactly(new double[] {-25, 6, 35}, within(1.2));
    }

    @Test
    void prototypesStackTheClassMeansOnTheTrial() {
        Trials training = Made.trials(Made.CLASSES, 256, 4, Made::formula);
        Matrix stack = apply(new Prototypes().with("filters", 0), training, Made.formulaTest())
                .data();
        Matrix expected = Matrix.stack(List.of(
                Made.formula(0).plus(Made.formula(2)).times(0.5),
                Made.formula(1).plus(Made.formula(3)).times(0.5),
                Made.formula(24)));
        assertThat(stack.minus(expected).norm()).isLessThan(1e-10);
    }

    @Test
    void eachPrototypePassesThroughTheFiltersOfItsOwnClass() {
        Trials training = Made.trials(Made.CLASSES, 256, 2, Made::formula);
        // With one trial a class, that trial is the class's mean. Six channels allow three filters a class.
        Matrix stack = apply(new Prototypes(), training, training.get(1)).data();
        assertThat(stack.rows()).isEqualTo(12);
        assertThat(stack.rowRange(3, 6).minus(stack.rowRange(9, 12)).norm()).isLessThan(1e-10);
        assertThat(stack.rowRange(0, 3).minus(stack.rowRange(6, 9)).norm()).isGreaterThan(1);
    }

    @Test
    void fortyBandsOfManyChannelsStaySmallAndKeepTheResponse() {
        List<String> classes =
                IntStream.range(0, 40).mapToObj(c -> (8 + c) + "Hz").toList();
        Trials training =
                Made.trials(classes, 128, 40, i -> Made.noise(64, 256, i).plus(Made.wave(64, 256, (8.0 + i) / 128, 3)));
        double[] variances =
                apply(new NarrowBands(), training, training.get(17)).variances();
        assertThat(variances).hasSize(40);
        assertThat(Vectors.argMax(variances)).isEqualTo(17);
    }
}
