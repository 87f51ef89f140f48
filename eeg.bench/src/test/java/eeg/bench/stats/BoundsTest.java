package eeg.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BoundsTest {
    @Test
    void intervalsAreThoseOfSciPy() {
        Bounds mean = Bounds.ofMean(new double[] {.07, -.02, .09, .03, .05, .12, -.01, .06});
        assertThat(mean.low()).isCloseTo(0.008921320524090795, within(1e-8));
        assertThat(mean.high()).isCloseTo(0.08857867947590924, within(1e-8));
        assertThat(Bounds.ofShare(0.8, 45).low()).isCloseTo(0.6617703088385799, within(1e-12));
        assertThat(Bounds.ofShare(0.8, 45).high()).isCloseTo(0.8910387319216871, within(1e-12));
        assertThat(Bounds.ofShare(1, 10).low()).isCloseTo(0.7224672001371109, within(1e-12));
    }

    @Test
    void aDifferenceOfPairedSharesGetsHalfATrialInEachOutcome() {
        Bounds bounds = Bounds.ofPairedShares(9, 3, 40);
        assertThat(bounds.low()).isCloseTo(6 / 42.0 - 0.1626144907676706, within(1e-12));
        assertThat(bounds.high()).isCloseTo(6 / 42.0 + 0.1626144907676706, within(1e-12));
        assertThat(Bounds.ofError(1, 0.5).high()).isCloseTo(1.979981992270027, within(1e-12));
    }
}
