package eeg.spatial;

import static eeg.spatial.Planted.RATE;
import static eeg.spatial.Planted.changed;
import static eeg.spatial.Planted.context;
import static eeg.spatial.Planted.degrees;
import static eeg.spatial.Planted.fit;
import static eeg.spatial.Planted.mixed;
import static eeg.spatial.Planted.noise;
import static eeg.spatial.Planted.notes;
import static eeg.spatial.Planted.residual;
import static eeg.spatial.Planted.rhythms;
import static eeg.spatial.Planted.rotation;
import static eeg.spatial.Planted.skew;
import static eeg.spatial.Planted.trials;
import static eeg.spatial.Planted.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.InputException;
import eeg.api.data.Labels;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Filters;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CspFamilyTest {
    private static final Trials SOURCES = rhythms(1, 6, 200, 20, 20);

    static Stream<SpatialFilter> unmixers() {
        return Stream.of(
                new Csp().pairs(1),
                new CspL1().pairs(1),
                new SparseCspL1().pairs(1).with("gamma", 0),
                new TrCsp().pairs(1).with("alpha", 1e-6),
                with(new Csp().pairs(1), "estimator", "huber", "mean", "riemann"),
                with(new Csp().pairs(1), "estimator", "tyler", "mean", "median"),
                with(new Csp().pairs(1), "normalize", "true"));
    }

    @ParameterizedTest
    @MethodSource("unmixers")
    void recoversPlantedFiltersAndPatterns(SpatialFilter stage) {
        Matrix mixing = skew(6);
        Filters filters = fit(stage, mixed(SOURCES, mixing));
        assertThat(filters.names()).containsExactly("a 1", "b 1");
        for (int i = 0; i < 2; i++) {
            assertThat(degrees(
                            filters.weights().row(i),
                            Solve.pseudoInverse(mixing).row(i)))
                    .isLessThan(6);
            assertThat(degrees(filters.patterns().row(i), mixing.column(i))).isLessThan(6);
        }
    }

    @ParameterizedTest
    @MethodSource("unmixers")
    void setsEachOfThreeClassesAgainstTheRest(SpatialFilter stage) {
        Filters filters = fit(stage, mixed(rhythms(2, 5, 200, 20, 8, 14), rotation(5)));
        assertThat(filters.names()).containsExactly("a 1", "not a 1", "b 1", "not b 1", "c 1", "not c 1");
        for (int c = 0; c < 3; c++) {
            assertThat(degrees(filters.weights().row(2 * c), rotation(5).column(c)))
                    .isLessThan(6);
        }
    }

    @Test
    void cspScoresAreTheShareOfVariance() {
        assertThat(fit(new Csp().pairs(1), SOURCES).scores()).containsExactly(new double[] {0.8, 0.2}, within(0.02));
    }

    @Test
    void aFixedShrinkageIsThatOfTheClassMeans() {
        Trials trials = mixed(SOURCES, skew(6));
        Matrix a = Shrinkage.shrink(trials.meanCovariance(0), 0.3);
        Matrix b = Shrinkage.shrink(trials.meanCovariance(1), 0.3);
        assertThat(residual(fit(with(new Csp(), "shrinkage", "0.3"), trials), 0, a, a.plus(b)))
                .isLessThan(1e-9);
        assertThatThrownBy(() -> with(new Csp(), "shrinkage", "1.5"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from 0 to 1");
    }

    @Test
    void trCspPenalizesRelativeToTheMeanVariance() {
        Trials trials = mixed(SOURCES, skew(6).times(1e3));
        Matrix a = trials.meanCovariance(0);
        Matrix b = trials.meanCovariance(1);
        double penalty = 0.5 * a.plus(b).trace() / 12;
        Filters filters = fit(new TrCsp().pairs(1).with("alpha", 0.5), trials);
        assertThat(residual(filters, 0, a, b.plusIdentity(penalty))).isLessThan(1e-9);
        assertThat(residual(filters, 1, b, a.plusIdentity(penalty))).isLessThan(1e-9);
    }

    @Test
    void l1SvdFiltersAreFixedPointsOnTheDeflatedColumns() {
        Trials trials = mixed(SOURCES, skew(6));
        Filters filters = fit(new L1SvdCsp().pairs(2), trials);
        for (int side = 0; side < 2; side++) {
            Matrix y = Solve.lu(trials.meanCovariance(1 - side), trials.meanCovariance(side));
            for (int row : side == 0 ? new int[] {0, 1} : new int[] {3, 2}) {
                double[] w = filters.weights().row(row);
                assertThat(degrees(w, y.times(Vectors.signs(y.transposeTimes(w)))))
                        .isLessThan(1e-4);
                assertThat(filters.scores()[row]).isCloseTo(Vectors.sumAbs(y.transposeTimes(w)), within(1e-8));
                assertThat(filters.histories().get(row)).isSorted();
                y = y.minus(filters.weights().selectRows(row).transpose().gram().times(y));
            }
        }
    }

    @Test
    void l1SvdMakesNoFilterOfRoundingError() {
        // The first class has one source, which is weak, so nothing is left of Y after one filter.
        Trials trials = trials(
                3,
                4,
                100,
                (label, row, t, random) -> random.nextGaussian() * (label == 1 ? 1 : row == 0 ? 1e-3 : 0),
                5,
                5);
        assertThat(fit(L1SvdCsp.withPairs(2), mixed(trials, rotation(4))).names())
                .containsExactly("a 1", "b 1");
    }

    @Test
    void l1SvdRecoversADominantSource() {
        Trials strong =
                trials(3, 4, 200, (label, row, t, random) -> random.nextGaussian() * (row == label ? 6 : 1), 15, 15);
        Filters filters = fit(new L1SvdCsp().pairs(1), mixed(strong, rotation(4)));
        assertThat(degrees(filters.weights().row(0), rotation(4).column(0))).isLessThan(5);
        assertThat(degrees(filters.weights().row(1), rotation(4).column(1))).isLessThan(5);
    }

    @Test
    void saysWhenTheRankLimitsTheFilters() {
        Trials three = mixed(rhythms(4, 3, 100, 5, 5), noise(1, 5, 3));
        assertThat(fit(new Csp(), three).names()).containsExactly("a 1", "a 2", "b 1");
        assertThat(notes(new Csp(), three)).contains("5 channels have rank 3", "only 3 of the 6");
        assertThat(notes(new Csp(), SOURCES)).isEqualTo("[]");
    }

    @Test
    void theMedianOfAClassIgnoresWildTrials() {
        int[] seen = {0};
        Trials dirty =
                changed(SOURCES, data -> seen[0]++ < 4 ? data.scaleRows(new double[] {1, 1, 1, 1, 1, 30}) : data);
        double[] truth = Matrix.identity(6).row(0);
        assertThat(degrees(fit(new Csp().pairs(1), dirty).weights().row(0), truth))
                .isGreaterThan(80);
        assertThat(degrees(
                        fit(with(new Csp().pairs(1), "mean", "median"), dirty)
                                .weights()
                                .row(0),
                        truth))
                .isLessThan(6);
    }

    /** Channel 0 has a tone of the same power in both classes: 10 Hz in one and 30 Hz in the other. */
    private static Trials tones(long seed) {
        return trials(
                seed,
                4,
                200,
                (label, row, t, random) -> 0.3 * random.nextGaussian()
                        + (row == 0 ? Math.sin(2 * Math.PI * (label == 0 ? 10 : 30) * t / RATE) : 0),
                12,
                12);
    }

    @Test
    void csspTellsTonesApartThatCspCannot() {
        Trials trials = tones(5);
        assertThat(fit(new Csp().pairs(1), trials).scores()[0]).isLessThan(0.55);
        Cssp stage = new Cssp().pairs(1).with("delay", 1);
        TrialTransform.Fitted fitted = stage.fit(trials, context(stage));
        Trials output = Trials.of(trials.list().stream().map(fitted::apply).toList(), trials.labels());
        double own = output.meanCovariance(0).get(0, 0);
        assertThat(own / (own + output.meanCovariance(1).get(0, 0)))
                .isGreaterThan(0.65)
                .isCloseTo(fitted.state().vector("scores")[0], within(1e-9));
        assertThat(output.samples()).isEqualTo(199);
        assertThatThrownBy(() -> stage.with("delay", 199).fit(trials, context(stage)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void fbcspChoosesTheBandsThatDifferWithTheirPartners() {
        Fbcsp stage = with(new Fbcsp(), "keep", "1", "pairs", "1", "low", "16", "high", "60");
        Context context = context(stage);
        FeatureMap.Fitted fitted = stage.fit(tones(6), context);
        assertThat(fitted.state().matrix("bands").flatten()).containsExactly(28, 32, 28, 32);
        assertThat(fitted.state().texts("names")).containsExactly("a 1", "b 1");
        assertThat(context.notes().toString()).contains("Nyquist frequency of 50 Hz");
        Trials test = tones(7);
        assertThat(fitted.apply(test.get(23))[1])
                .isCloseTo(Math.log(0.5), within(0.4))
                .isGreaterThan(fitted.apply(test.get(0))[1] + 2);
        assertThatThrownBy(() -> Fbcsp.between(60, 80).fit(test, context)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Fbcsp.between(30, 31)).isInstanceOf(InputException.class);
    }

    @Test
    void mutualInformationRunsFromNothingToTheEntropyOfTheClass() {
        Labels labels = Labels.of(
                List.of("a", "b"), IntStream.range(0, 40).map(i -> i % 2).toArray());
        assertThat(MutualInformation.of(
                        IntStream.range(0, 40).mapToDouble(i -> i % 2).toArray(), labels))
                .isCloseTo(Math.log(2), within(0.01));
        assertThat(MutualInformation.of(
                        IntStream.range(0, 40).mapToDouble(i -> i >> 1).toArray(), labels))
                .isCloseTo(0, within(1e-12));
    }
}
