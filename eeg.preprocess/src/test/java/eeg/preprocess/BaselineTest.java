package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.math.Matrix;
import java.util.List;
import org.junit.jupiter.api.Test;

class BaselineTest {
    private static final Trial RAMPS =
            Trial.of(Made.layout("C3 C4", 10), -0.3, Matrix.generate(2, 8, (i, t) -> (i + 1.0) * t));

    @Test
    void timesAreFromTheEvent() {
        assertThat(Baseline.between(-0.2, 0).apply(RAMPS).data().column(0)).containsExactly(-1.5, -3);
        assertThat(Baseline.between(-0.3, 0.5).apply(RAMPS).data().rowMeans()).containsExactly(0, 0);
    }

    @Test
    void aBaselineOutsideTheTrialIsRefused() {
        assertThatThrownBy(() -> Baseline.between(-1, 0).apply(RAMPS))
                .hasMessageContainingAll("-0.3 to 0.5 s", "epoch");
        assertThatThrownBy(() -> Baseline.between(0, 1).apply(RAMPS)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Made.stage("baseline({rest,-1})")).isInstanceOf(InputException.class);
    }

    @Test
    void restRunsAreMatchedByNameAndWeightedByLength() {
        Recording task = Made.run(RAMPS.layout(), RAMPS.data());
        Recording shorter = Made.run(Made.layout("C4 C3", 10), Matrix.of(new double[][] {{40}, {4}}));
        Recording longer = Made.run(RAMPS.layout(), Matrix.zeros(2, 3));
        List<Recording> runs = List.of(task, shorter.as(Recording.Form.REST), longer.as(Recording.Form.REST));
        assertThat(Made.samples(Baseline.overRest().applyAll(runs).get(0)).column(0))
                .containsExactly(-1, -10);
    }

    @Test
    void withoutRestRunsNothingIsSubtractedAndANoteSaysSo() {
        assertThat(Made.stage("baseline(rest)")).isEqualTo(Baseline.overRest());
        Recording run = Baseline.overRest().apply(Made.run(RAMPS.layout(), RAMPS.data()));
        assertThat(Made.samples(run)).isEqualTo(RAMPS.data());
        assertThat(run.notes().toString()).contains("no rest run");
    }
}
