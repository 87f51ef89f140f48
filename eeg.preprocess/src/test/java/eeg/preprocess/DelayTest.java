package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.math.Matrix;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayTest {
    private static final Trial RAMPS =
            Trial.of(Made.layout("C3 C4", 10), 0, Matrix.generate(2, 8, (i, t) -> 10.0 * i + t));

    @Test
    void copiesComeUnderTheOriginalAndReachIntoThePast() {
        Trial stacked = new Delay().count(2).with("step", 2).apply(RAMPS);
        assertThat(stacked.data().column(0)).containsExactly(4, 14, 2, 12, 0, 10);
        assertThat(stacked.samples()).isEqualTo(4);
        assertThat(stacked.start()).isEqualTo(0.4);
    }

    @Test
    void itMayBeAppliedTwiceButNotBeyondTheTrial() {
        assertThat(new Delay().count(1).apply(new Delay().count(1).apply(RAMPS)).channels())
                .isEqualTo(8);
        assertThatThrownBy(() -> new Delay().count(7).apply(RAMPS)).hasMessageContaining("longer trials");
    }

    @ParameterizedTest
    @CsvSource({"3, 125, 15, 8", "21, 160, 42, 3", "14, 1000, 42, 36", "64, 160, 64, 0"})
    void choosesItsCopiesByTheChannelsAndTheirStepByTheRate(int channels, double rate, int rows, int lost) {
        Layout layout =
                Layout.eeg(IntStream.range(0, channels).mapToObj(c -> "E" + c).toList(), rate);
        Delay stage = new Delay().count(4).with("seconds", 0.018).with("rows", 48);
        Trial delayed = stage.apply(Trial.of(layout, 0, Matrix.zeros(channels, 100)));

        assertThat(delayed.channels()).isEqualTo(rows);
        assertThat(delayed.samples()).isEqualTo(100 - lost);
    }
}
