package eeg.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected values are SciPy's. */
class AssociationTest {
    private static int[] digits(String text) {
        return text.chars().map(digit -> digit - '0').toArray();
    }

    @Test
    void chiSquareIgnoresNumbersThatDoNotOccur() {
        int[] groups = digits("0".repeat(12) + "2".repeat(12));
        assertThat(Association.chiSquare(groups, digits("000000001122" + "011111222222")))
                .isCloseTo(0.01271364611567522, within(1e-10));
        assertThat(Association.chiSquare(digits("0000"), digits("0101"))).isEqualTo(1);
    }

    @Test
    void anovaFollowsFromTheShareOfTheVariance() {
        assertThat(Association.anova(0.3595505617977528, 12, 3)).isCloseTo(0.134642392649516, within(1e-10));
        assertThat(Association.anova(1, 12, 2)).isZero();
        assertThat(Association.anova(1, 2, 2)).isEqualTo(1);
    }

    @Test
    void aTrendIsSpearmansCorrelationWithTheOrder() {
        assertThat(Association.trend(new double[] {1, 3, 3, 2, 9, 7})).isCloseTo(0.753702346348183, within(1e-12));
        assertThat(Association.trend(new double[] {2, 2, 2})).isZero();
    }
}
