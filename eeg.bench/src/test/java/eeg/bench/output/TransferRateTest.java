package eeg.bench.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TransferRateTest {
    @Test
    void followsWolpawsFormulaAndIsZeroUpToChance() {
        assertThat(TransferRate.bits(4, 1)).isCloseTo(2, within(1e-12));
        // One bit less the entropy of a coin that falls right nine times in ten.
        assertThat(TransferRate.bits(2, 0.9)).isCloseTo(1 - 0.4689955936, within(1e-9));
        assertThat(TransferRate.bits(4, 0.25)).isZero();
        assertThat(TransferRate.bits(4, 0)).isZero();
    }
}
