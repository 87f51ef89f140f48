package eeg.bench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PerformanceTest {
    private static TestedTrial decision(int fold, int trial, int truth, double second) {
        return new TestedTrial(0, fold, trial, truth, new double[] {1 - second, second});
    }

    private static Performance guesses(int first, int second) {
        return Performance.of(
                2,
                IntStream.range(0, first + second)
                        .mapToObj(i -> decision(0, i, i < first ? 0 : 1, 0))
                        .toList(),
                Integer.MAX_VALUE);
    }

    /** The expected values are scikit-learn's. */
    @Test
    void scoresMatchAnIndependentImplementation() {
        int[] truth = {0, 0, 0, 0, 0, 0, 1, 1, 1, 1};
        double[] score = {0.1, 0.2, 0.3, 0.4, 0.45, 0.8, 0.3, 0.6, 0.7, 0.4};
        Performance scores = Performance.of(
                2,
                IntStream.range(0, 10)
                        .mapToObj(i -> decision(0, i, truth[i], score[i]))
                        .toList(),
                Integer.MAX_VALUE);
        assertThat(scores.accuracy()).isEqualTo(0.7);
        assertThat(scores.balancedAccuracy()).isCloseTo(0.6666666666666667, within(1e-12));
        assertThat(scores.kappa()).isCloseTo(0.34782608695652173, within(1e-12));
        assertThat(scores.auc().orElseThrow()).isCloseTo(0.6666666666666667, within(1e-12));
        assertThat(scores.confusion().count(1, 0)).isEqualTo(2);
    }

    @Test
    void aucComparesOnlyWithinAFold() {
        List<TestedTrial> shifted =
                List.of(decision(0, 0, 0, 0.1), decision(0, 1, 1, 0.2), decision(1, 2, 0, 0.8), decision(1, 3, 1, 0.9));
        assertThat(Performance.of(2, shifted, 4).auc()).hasValue(1);
        assertThat(Performance.of(2, List.of(shifted.get(0), shifted.get(3)), 4).auc())
                .isEmpty();
    }

    /** The expected counts are SciPy's: binom.isf(0.05, n, p) + 1. */
    @Test
    void chanceFollowsTheTrialsAndTheirBalance() {
        assertThat(guesses(23, 22).chanceOf(MainScore.ACCURACY).level()).isEqualTo(29 / 45.0);
        assertThat(guesses(50, 50).chanceOf(MainScore.ACCURACY).level()).isEqualTo(59 / 100.0);
        assertThat(guesses(80, 20).chanceOf(MainScore.ACCURACY).level()).isEqualTo(87 / 100.0);
        assertThat(guesses(2, 2).chanceOf(MainScore.ACCURACY).level()).isEqualTo(1);
    }

    @Test
    void repeatsAddNoTrials() {
        List<TestedTrial> twice = IntStream.range(0, 200)
                .mapToObj(i -> decision(i / 100, i % 100, i % 2, 0))
                .toList();
        assertThat(Performance.of(2, twice, 200).trials()).isEqualTo(100);
        assertThat(Performance.of(2, twice, 200).chanceOf(MainScore.ACCURACY).level())
                .isEqualTo(guesses(50, 50).chanceOf(MainScore.ACCURACY).level());
    }

    /** Folds with so many trials of each class, all decided for the first. */
    private static Performance folds(int independent, int[]... counts) {
        List<TestedTrial> decisions = new ArrayList<>();
        for (int fold = 0; fold < counts.length; fold++) {
            for (int c = 0; c < counts[fold].length; c++) {
                for (int i = 0; i < counts[fold][c]; i++) {
                    decisions.add(new TestedTrial(0, fold, decisions.size(), c, new double[counts[fold].length]));
                }
            }
        }
        return Performance.of(counts[0].length, decisions, independent);
    }

    private static MainScore metric(int[]... counts) {
        return folds(1000, counts).metric();
    }

    private static int[] of(int... counts) {
        return counts;
    }

    @Test
    void unbalancedClassesGoByAucOrBalancedAccuracy() {
        assertThat(metric(of(39, 20))).isEqualTo(MainScore.ACCURACY);
        assertThat(metric(of(20, 40))).isEqualTo(MainScore.AUC);
        assertThat(metric(of(40, 0), of(0, 20))).isEqualTo(MainScore.BALANCED_ACCURACY);
        assertThat(metric(of(20, 40, 20))).isEqualTo(MainScore.BALANCED_ACCURACY);
        assertThat(metric(of(20, 0, 20))).isEqualTo(MainScore.ACCURACY);
        assertThat(metric(of(15, 5), of(5, 15))).isEqualTo(MainScore.AUC);
        assertThat(metric(of(14, 6), of(6, 14))).isEqualTo(MainScore.ACCURACY);
        assertThat(metric(of(15, 4), of(4, 15))).isEqualTo(MainScore.ACCURACY);
    }

    /** U has the variance n₁n₂(n₁+n₂+1)/12, and a share of n trials 1/4n. */
    @Test
    void eachScoreHasItsOwnChance() {
        assertThat(folds(100, of(80, 20)).chance()).isEqualTo(new Chance(0.5, 48));
        assertThat(folds(100, of(40, 10), of(40, 10)).chance()).isEqualTo(new Chance(0.5, 24));
        assertThat(folds(50, of(40, 10), of(40, 10)).chance()).isEqualTo(new Chance(0.5, 12));
        assertThat(folds(100, of(60, 20, 20)).chance()).isEqualTo(new Chance(1.0 / 3, 77));
        assertThat(folds(50, of(60, 0, 20, 20)).chance()).isEqualTo(new Chance(1.0 / 3, 39));
        assertThat(folds(10, of(50, 50)).chance()).isEqualTo(new Chance(0.5, 10));
    }

    @Test
    void aMeanCountsEachSubjectOnce() {
        Performance mean = Performance.mean(List.of(guesses(6, 4), guesses(20, 20)));
        assertThat(mean.accuracy()).isCloseTo(0.55, within(1e-12));
        assertThat(mean.chance()).isEqualTo(new Chance(0.55, 32));
        assertThat(mean.trials()).isEqualTo(50);
        assertThat(mean.confusion().count(1, 0)).isEqualTo(24);
        assertThat(Performance.mean(List.of(guesses(6, 4), guesses(30, 10))).metric())
                .isEqualTo(MainScore.AUC);
    }

    @Test
    void theStarAndTheLeadGoByTheMainScore() {
        Performance ranked = Performance.of(
                2,
                IntStream.range(0, 100)
                        .mapToObj(i -> decision(0, i, i < 80 ? 0 : 1, i < 8 || i >= 80 ? 0.4 : 0.2))
                        .toList(),
                100);
        assertThat(ranked.accuracy()).isEqualTo(0.8);
        assertThat(ranked.score()).isCloseTo(0.95, within(1e-12));
        assertThat(ranked.lead()).isCloseTo(0.9, within(1e-12));
        assertThat(ranked.isAboveChance()).isTrue();
        assertThat(guesses(80, 20).isAboveChance()).isFalse();
        assertThat(metric(of(20, 0), of(0, 10), of(10, 20))).isEqualTo(MainScore.ACCURACY);
        assertThat(Performance.mean(List.of(ranked, folds(60, of(40, 0), of(0, 20))))
                        .metric())
                .isEqualTo(MainScore.BALANCED_ACCURACY);
    }
}
