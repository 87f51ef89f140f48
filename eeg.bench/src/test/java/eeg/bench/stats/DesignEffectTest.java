package eeg.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DesignEffectTest {
    /** Clusters of ten trials, the first half of them of one class, with so many trials right in each. */
    private static int worth(int repeats, int... right) {
        int trials = 10 * right.length;
        List<TestedTrial> decisions = IntStream.range(0, repeats * trials)
                .mapToObj(k -> {
                    int trial = k % trials;
                    int truth = 2 * trial / trials;
                    int said = trial % 10 < right[trial / 10] ? truth : 1 - truth;
                    return new TestedTrial(k / trials, 0, trial, truth, new double[] {1 - said, said});
                })
                .toList();
        return DesignEffect.worth(
                2, decisions, IntStream.range(0, trials + 5).map(i -> i / 10).toArray());
    }

    /** For 10, 8, 6 the clusters' squares sum to 8 and the trials' to 11.1, so the effect is 8 · 6/4 / 11.1 · 1.296². */
    @Test
    void trialsThatAreRightTogetherCountLess() {
        assertThat(worth(1, 8, 8, 8, 7, 7, 7)).isEqualTo(60);
        assertThat(worth(1, 10, 8, 6, 7, 7, 7)).isEqualTo(33);
        assertThat(worth(3, 10, 8, 6, 7, 7, 7)).isEqualTo(33);
        assertThat(worth(1, 10, 0, 10, 0, 10, 0)).isEqualTo(6);
    }

    @Test
    void withNothingToEstimateFromAllTrialsCount() {
        assertThat(worth(1, 10, 10, 10, 10, 10, 10)).isEqualTo(60);
        assertThat(worth(1, 9, 4)).isEqualTo(20);
    }
}
