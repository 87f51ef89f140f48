package eeg.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected values are SciPy's. */
class ChanceTest {
    @Test
    void theLevelAndTheProbabilityAreBinomial() {
        assertThat(new Chance(0.5, 45).p(30 / 45.0)).isCloseTo(0.017848901777597348, within(1e-10));
        assertThat(new Chance(1.0 / 3, 24).level()).isEqualTo(13 / 24.0);
        assertThat(new Chance(0.5, 45).p(0)).isEqualTo(1);
    }

    @Test
    void aStarNeedsTheLevelAndALevelUnderOne() {
        assertThat(new Chance(0.5, 45).isBeatenBy(29 / 45.0)).isTrue();
        assertThat(new Chance(0.5, 45).isBeatenBy(28.9 / 45)).isFalse();
        assertThat(new Chance(0.5, 4).isBeatenBy(1)).isFalse();
        assertThat(new Chance(1, 40).isBeatenBy(1)).isFalse();
    }
}
