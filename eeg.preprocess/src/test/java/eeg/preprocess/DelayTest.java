package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import org.junit.jupiter.api.Test;

class DelayTest {
    private static final Trial RAMPS =
            Trial.of(Made.layout("C3 C4", 10), 0, Matrix.generate(2, 8, (i, t) -> 10.0 * i + t));

    @Test
    void copiesComeUnderTheOriginalAndReachIntoThePast() {
        Trial stacked = Delay.withCopies(2).with("step", 2).apply(RAMPS);
        assertThat(stacked.data().column(0)).containsExactly(4, 14, 2, 12, 0, 10);
        assertThat(stacked.samples()).isEqualTo(4);
        assertThat(stacked.start()).isEqualTo(0.4);
    }

    @Test
    void itMayBeAppliedTwiceButNotBeyondTheTrial() {
        assertThat(Delay.withCopies(1).apply(Delay.withCopies(1).apply(RAMPS)).channels())
                .isEqualTo(8);
        assertThatThrownBy(() -> Delay.withCopies(7).apply(RAMPS)).hasMessageContaining("longer trials");
    }
}
