package eeg.evoked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.FeatureMap;
import org.junit.jupiter.api.Test;

/** Against SciPy and scikit-learn on {@link Made#formula}, each by another route than ours. */
class IndependentValuesTest {
    private static final Trials TRAINING = Made.formulaTrials();
    private static final Trial TEST = Made.formulaTest();

    private static void scores(FeatureMap stage, double... expected) {
        assertThat(Made.fit(stage, TRAINING).apply(TEST)).containsExactly(expected, within(1e-7));
    }

    @Test
    void ccaIsTheCosineOfTheSmallestAngleBetweenTheSubspaces() {
        scores(new Cca(), 0.3413794983, 0.2328996579);
    }

    @Test
    void fbccaSumsTheSquaresOverItsBands() {
        scores(new Fbcca(), 0.883410821, 0.724143464);
    }

    @Test
    void trcaMaximizesTheCovarianceOfAllPairsOfTrials() {
        scores(new Trca(), 0.8357010609, -0.5585897567);
    }

    @Test
    void toeplitzLdaEqualsASolveWithTheWholeMatrix() {
        scores(new ToeplitzLda(), -0.1894833398, -13.05142487);
    }

    @Test
    void xdawnHasTheGeneralizedEigenvalues() {
        Xdawn xdawn = new Xdawn().filters(2);
        assertThat(xdawn.fit(TRAINING, Made.context(xdawn)).scores())
                .containsExactly(new double[] {0.1353225048, 0.1130412197, 0.1673772036, 0.1130284418}, within(1e-9));
    }

    @Test
    void narrowBandsAreThoseOfATrialBetweenEndlessZeros() {
        NarrowBands bands = new NarrowBands();
        double[] variances =
                bands.fit(TRAINING, Made.context(bands)).apply(TEST).variances();
        assertThat(variances).hasSize(12);
        assertThat(new double[] {variances[5], variances[11]})
                .containsExactly(new double[] {0.6779002619, 0.03934029349}, within(1e-3));
    }
}
