package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MirrorTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("C3", "Cz", "C4"), 100);

    /** The first class triples the size of one channel. */
    private static Trials trials(int channel, String... classes) {
        Random random = new Random(1);
        int[] labels = IntStream.range(0, 30).map(i -> i % classes.length).toArray();
        List<Trial> trials = Arrays.stream(labels)
                .mapToObj(label -> Trial.of(
                        LAYOUT,
                        0,
                        Matrix.generate(
                                3, 100, (c, t) -> random.nextGaussian() * (c == channel && label == 0 ? 3 : 1))))
                .toList();
        return Trials.of(trials, Labels.of(List.of(classes), labels));
    }

    private static Trials mirrored(Trials training) {
        Mirror stage = new Mirror();
        return stage.fit(training, Context.of(stage, new Seed(0))).applyToTraining(training);
    }

    @Test
    void addsEachTrialWithBothSwapped() {
        Trials training = trials(0, "left_hand", "feet", "right_hand");
        Trials both = mirrored(training);

        assertThat(both.size()).isEqualTo(60);
        assertThat(both.get(30).data()).isEqualTo(training.get(0).data().selectRows(2, 1, 0));
        assertThat(both.labels().select(30, 31, 32).toArray()).containsExactly(2, 1, 0);
    }

    @Test
    void leavesTrialsAloneThatMirroringWouldSpoil() {
        assertThat(mirrored(trials(0, "a", "b")).size()).isEqualTo(30);
        assertThat(mirrored(trials(1, "left", "right")).size())
                .as("an effect on the midline")
                .isEqualTo(30);
    }

    @Test
    void looksAtEveryPairOfClasses() {
        Trials midline = trials(1, "a", "b", "c", "d");
        Labels inTheFeet = Labels.of(
                List.of("left hand", "right hand", "left foot", "right foot"),
                Arrays.stream(midline.labels().toArray()).map(c -> (c + 2) % 4).toArray());

        assertThat(mirrored(Trials.of(midline.list(), inTheFeet)).size()).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({
        "Left Fist, Right Fist, true",
        "imagineLeft, imagineRight, true",
        "LEFT, RIGHT, true",
        "lefthand, righthand, true",
        "left, rest, false",
        "right, wrong, false",
        "cleft, cright, false",
        "left hand, right foot, false"
    })
    void knowsTheSidesByName(String one, String other, boolean opposite) {
        assertThat(Opposites.ofClasses(List.of(one, other)).isPresent()).isEqualTo(opposite);
    }

    @Test
    void pairsChannelsAndTheirDelayedCopiesInAnyOrder() {
        Layout layout = Layout.eeg(List.of("C4", "T3", "Cz", "C3", "T8", "C3 t-2", "C4 t-2", "FC5"), 100);

        assertThat(Opposites.ofChannels(layout).orElseThrow()).containsExactly(3, 4, 2, 0, 1, 6, 5, 7);
        assertThat(Opposites.ofChannels(Layout.eeg(List.of("1", "2", "3"), 100)))
                .isEmpty();
        assertThat(Opposites.ofChannels(Layout.eeg(List.of("C3", "C4", "C5", "C1"), 100)))
                .isEmpty();
    }
}
