package eeg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.plan.Lists;
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Events that last: blocks that are cut into windows, and spans that are marked BAD. */
class LongEventsTest {
    private final Toys toys = new Toys();
    private final Pipeline whole = toys.parse("power | nearest");

    /** Blocks of 7 s, one every 10 s. */
    private static Recording blocks(int count) {
        return Toys.run("run", 5 * count, 1)
                .withEvents(IntStream.range(0, count)
                        .mapToObj(i -> Event.of(10 * i, 7, i % 2 == 0 ? "a" : "b"))
                        .toList());
    }

    private static Dataset windows(Recording run, double seconds) {
        return Dataset.of("S1", List.of(run), Toys.CLASSES.inWindows(seconds));
    }

    @Test
    void aBlockGivesConsecutiveWindowsOfItsOwnSamples() {
        Recording run = blocks(2);
        Dataset data = windows(run, 2);

        assertThat(data.cues()).extracting(cue -> cue.event().onset()).containsExactly(0.0, 2.0, 4.0, 10.0, 12.0, 14.0);
        assertThat(data.cues().get(4).block()).contains(run.events().get(1));
        Matrix all = run.segments().get(0).signal().toMatrix();
        for (Pipeline pipeline : List.of(whole, toys.parse("epoch(0.5,3.5,adapt=true) | power | nearest"))) {
            assertThat(data.trials(pipeline).get(4).data()).isEqualTo(all.columnRange(1200, 1400));
        }
        assertThat(data.trials(toys.parse("epoch(0.5,1.5) | power | nearest"))
                        .get(4)
                        .data())
                .isEqualTo(all.columnRange(1250, 1350));
    }

    @Test
    void theWindowsOfABlockShareTheirFold() {
        Dataset data = windows(blocks(10), 1);
        int[] folds = data.stratify(5, new Seed(3));

        for (int i = 0; i < data.size(); i++) {
            assertThat(folds[i]).isEqualTo(folds[i / 7 * 7]);
        }
        assertThat(Arrays.stream(folds).distinct()).hasSize(5);
    }

    @Test
    void aSavedModelCutsNewBlocksAlike() {
        Model model = Model.restore(whole.fit(windows(blocks(4), 2)).state(), toys.registry);

        assertThat(model.predict(List.of(blocks(2)))).hasSize(6);
        assertThat(model.predict(List.of(blocks(2).withEvents(List.of(Event.at(3, "a"))))))
                .hasSize(1);
    }

    @Test
    void refusesWindowsThatCannotBeCut() {
        assertThatThrownBy(() -> windows(Toys.run("run", 4, 1), 2))
                .hasMessageContaining("no event of the class 'left' lasts 2 s");
        assertThatThrownBy(() -> windows(blocks(2), 2).trials(toys.parse("epoch(0.5,3.5) | power | nearest")))
                .hasMessageContaining("reaches outside the windows of 2 s");
        assertThatThrownBy(() -> Toys.CLASSES.inWindows(0)).isInstanceOf(InputException.class);
    }

    /** The trials last from 0 to 1 s, 2 to 3 s, and so on. */
    @ParameterizedTest
    @CsvSource({
        "BAD_blink, 2.5, 0.1, 1",
        "bad_muscle, 0.5, 4, 3",
        "BAD boundary, 2.5, 0, 1",
        "BAD_, 1, 1, 0",
        "BAD_, 1.5, 0.51, 1",
        "BAD_, 2.99, 0.5, 1",
        "Bad, 2.5, 0.1, 1",
        "bad, 2.5, 0, 0",
        "badge, 2.5, 1, 0"
    })
    void aTrialThatOverlapsABadSpanIsLeftOutAndCounted(String label, double onset, double duration, int lost) {
        Recording run = Toys.run("run", 10, 1);
        Dataset data = Toys.data(run.withEvents(Lists.plus(run.events(), Event.of(onset, duration, label))));
        Pipeline pipeline = toys.parse("epoch(0,1) | power | nearest");

        assertThat(data.usableBy(pipeline).size()).isEqualTo(10 - lost);
        assertThat(data.notes(pipeline).stream()
                        .filter(note -> note.message().startsWith("left out " + lost + " trial")))
                .hasSize(Math.min(lost, 1));
    }

    @Test
    void aClassNamedBadIsNoSpan() {
        Recording run = Toys.run("run", 4, 1).withEvents(List.of(Event.of(0, 1, "good"), Event.of(2, 1, "BAD")));
        Dataset data = Dataset.of("S1", List.of(run), Classes.parse("good,BAD"));

        assertThat(data.usableBy(toys.parse("epoch(0,1) | power | nearest")).size())
                .isEqualTo(2);
    }
}
