package eeg.api.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TuningScoreTest {
    private static TuningScore.Fold fold(List<Integer> truths, double... secondClass) {
        return new TuningScore.Fold(
                Arrays.stream(secondClass)
                        .mapToObj(p -> new double[] {1 - p, p})
                        .toList(),
                truths);
    }

    @Test
    void balancedClassesGoByTheRightAnswers() {
        assertThat(TuningScore.of(List.of(fold(List.of(0, 0, 1, 1), 0.1, 0.6, 0.7, 0.9)), new int[] {2, 2}))
                .isEqualTo(3);
    }

    @Test
    void findingARareClassBeatsIgnoringIt() {
        List<Integer> truths = List.of(0, 0, 0, 0, 1);
        double ignoring = TuningScore.of(List.of(fold(truths, 0.1, 0.1, 0.1, 0.1, 0.1)), new int[] {4, 1});
        double finding = TuningScore.of(List.of(fold(truths, 0.1, 0.2, 0.6, 0.7, 0.9)), new int[] {4, 1});

        assertThat(ignoring).isEqualTo(2);
        assertThat(finding).isEqualTo(4);
    }

    @Test
    void severalUnbalancedClassesCountAlike() {
        double[] first = {1, 0, 0};
        TuningScore.Fold fold =
                new TuningScore.Fold(List.of(first, first, first, first, first), List.of(0, 0, 0, 1, 2));

        assertThat(TuningScore.of(List.of(fold), new int[] {3, 1, 1})).isEqualTo(1);
    }
}
