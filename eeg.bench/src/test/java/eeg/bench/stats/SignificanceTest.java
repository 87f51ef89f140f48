package eeg.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eeg.math.Vectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are those of SciPy 1.10. */
class SignificanceTest {
    private static final double[] A = {.81, .64, .58, .93, .55, .72, .69, .77};
    private static final double[] B = {.74, .66, .49, .90, .50, .60, .70, .71};

    @Test
    void mcNemarIsTheBinomialTest() {
        assertThat(Significance.mcNemar(3, 12)).isCloseTo(0.03515625, within(1e-12));
        assertThat(Significance.mcNemar(60, 40)).isCloseTo(0.05688793364098088, within(1e-12));
        assertThat(Significance.mcNemar(0, 6)).isCloseTo(2.0 / 64, within(1e-12));
        assertThat(Significance.mcNemar(0, 0)).isEqualTo(1);
        assertThat(Significance.mcNemar(4, 5)).isCloseTo(1, within(1e-12));
    }

    @Test
    void wilcoxonIsExactAlsoWithTiesAndZeros() {
        assertThat(Significance.wilcoxon(Vectors.minus(A, B))).isEqualTo(0.0390625);
        assertThat(Significance.wilcoxon(new double[] {2, -2, 0, 3, 3, 1, 0, 5, -1, 3, 4}))
                .isEqualTo(0.0390625);
        assertThat(Significance.wilcoxon(new double[] {0, 0, 0})).isEqualTo(1);
    }

    @Test
    void roundingNeitherBreaksATieNorMakesADifference() {
        double[] rounded = {0.3 - 0.1, 0.5 - 0.7, 0.1 + 0.2 - 0.3, 0.4, 0.1};
        assertThat(Significance.wilcoxon(rounded)).isEqualTo(Significance.wilcoxon(new double[] {2, -2, 4, 1}));
    }

    @Test
    void wilcoxonIsNormalForManySubjects() {
        double[] many = IntStream.range(0, 400).mapToDouble(i -> i * 7 % 11 - 4).toArray();
        assertThat(Significance.wilcoxon(many)).isCloseTo(2.5632439862379504e-09, withinPercentage(1e-6));
    }

    @Test
    void tTestsPairOrDoNot() {
        assertThat(Significance.pairedT(Vectors.minus(A, B))).isCloseTo(0.02317419684863225, within(1e-10));
        assertThat(Significance.twoSampleT(A, B)).isCloseTo(0.4651519228927824, within(1e-10));
        assertThat(Significance.pairedT(new double[] {0, 0})).isEqualTo(1);
        assertThat(Significance.twoSampleT(new double[] {1, 1}, new double[] {1, 1}))
                .isEqualTo(1);
    }

    @Test
    void holmStepsDownAndNeverReorders() {
        assertThat(Significance.holm(0.04, 0.01, 0.03, 0.005, 0.9))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.9}, within(1e-15));
        assertThat(Significance.holm(0.6, 0.7)).containsExactly(1, 1);
    }

    @Test
    void theTrueLabellingCountsAmongThePermutations() {
        assertThat(Significance.permutation(0.7, new double[] {0.5, 0.7, 0.6})).isEqualTo(0.5);
        assertThat(Significance.permutation(0.9, new double[] {0.5, 0.7, 0.6})).isEqualTo(0.25);
    }
}
