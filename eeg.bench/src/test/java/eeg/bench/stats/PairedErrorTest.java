package eeg.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are DeLong's formula in NumPy. */
class PairedErrorTest {
    private static final List<TestedTrial> FIRST = decisions(.1, .4, .6, .3, .5, .9, .4);
    private static final List<TestedTrial> SECOND = decisions(.5, .2, .7, .6, .4, .8, .1);

    private static List<TestedTrial> decisions(double... second) {
        return IntStream.range(0, second.length)
                .mapToObj(i -> new TestedTrial(0, 0, i, i < 4 ? 0 : 1, new double[] {1 - second[i], second[i]}))
                .toList();
    }

    @Test
    void theErrorIsSummedOverTheClasses() {
        assertThat(PairedError.of(MainScore.AUC, 2, FIRST, SECOND)).isCloseTo(0.2568505834570407, within(1e-12));
        assertThat(PairedError.of(MainScore.BALANCED_ACCURACY, 2, FIRST, SECOND))
                .isCloseTo(0.125, within(1e-12));
        assertThat(Significance.normal(-0.5, 0.2)).isCloseTo(0.012419330651552265, within(1e-12));
        assertThat(Significance.normal(0, PairedError.of(MainScore.AUC, 2, FIRST, FIRST)))
                .isEqualTo(1);
    }

    @Test
    void disagreementsAreCountedOnTheTrialsThatBothHave() {
        assertThat(Disagreement.of(FIRST, SECOND.subList(1, 7))).isEqualTo(new Disagreement(6, 1, 0));
        assertThat(Disagreement.of(SECOND, FIRST)).isEqualTo(new Disagreement(7, 0, 1));
        assertThat(TestedTrial.accuracy(FIRST)).isEqualTo(4 / 7.0);
    }
}
