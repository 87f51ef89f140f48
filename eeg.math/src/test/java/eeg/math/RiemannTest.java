package eeg.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RiemannTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private Matrix noise(int rows, int columns) {
        return Matrix.generate(rows, columns, (i, j) -> random.nextGaussian());
    }

    private List<Matrix> covariances(int count, int size, int samples) {
        return Stream.generate(() -> noise(size, samples).covariance())
                .limit(count)
                .toList();
    }

    @Test
    void distanceOfDiagonalMatricesIsThatOfTheirLogarithmsUnderAnyMixing() {
        Matrix mixing = noise(3, 3);
        Matrix a = Matrix.diagonal(1, 2, 3).congruence(mixing);
        Matrix b = Matrix.diagonal(Math.exp(3), 2 * Math.exp(-4), 3).congruence(mixing);
        assertThat(Riemann.distance(a, b)).isCloseTo(5, within(1e-8));
        assertThat(Riemann.at(b).log(a).norm()).isCloseTo(5, within(1e-8));
    }

    @Test
    void meanOfTwoSolvesTheirRiccatiEquation() {
        List<Matrix> two = covariances(2, 5, 12);
        Matrix mean = Riemann.mean(two).matrix();
        assertThat(Spd.power(two.get(0), -1).congruence(mean).minus(two.get(1)).norm())
                .isLessThan(1e-6);
    }

    @Test
    void meanConvergesOnWidelySpreadMatrices() {
        List<Matrix> wide =
                covariances(12, 8, 12).stream().map(c -> Spd.power(c, 3)).toList();
        Riemann.Centre mean = Riemann.mean(wide);
        assertThat(mean.converged()).isTrue();
        assertThat(Solve.logAbsDeterminant(mean.matrix()))
                .isCloseTo(
                        wide.stream()
                                .mapToDouble(Solve::logAbsDeterminant)
                                .average()
                                .orElseThrow(),
                        within(1e-6));
        assertThat(mean.logs().get(3)).isEqualTo(Riemann.at(mean.matrix()).log(wide.get(3)));
    }

    @Test
    void aSharedNullSpaceAndTheUnitChangeNothing() {
        List<Matrix> full = covariances(6, 4, 30);
        Matrix embedding = noise(6, 4).times(1e-6);
        List<Matrix> singular = full.stream().map(c -> c.congruence(embedding)).toList();
        Matrix expected = Riemann.mean(full).matrix().congruence(embedding);
        assertThat(Riemann.mean(singular).matrix().minus(expected).norm()).isLessThan(1e-6 * expected.norm());
        assertThat(Riemann.distance(singular.get(0), singular.get(1)))
                .isCloseTo(Riemann.distance(full.get(0), full.get(1)), within(1e-8));
    }

    @Test
    void medianOnALineIsTheMiddleMatrix() {
        Matrix c = covariances(1, 4, 30).get(0);
        Riemann.Centre median = Riemann.median(
                Stream.of(1.0, 2.0, 3.0, 5.0, 1e6).map(s -> c.times((double) s)).toList());
        assertThat(median.converged()).isTrue();
        assertThat(Riemann.distance(median.matrix(), c.times(3))).isLessThan(1e-6);
    }

    @Test
    void unitVectorsFromTheMedianCancel() {
        Riemann.Centre median = Riemann.median(covariances(9, 4, 10));
        assertThat(Matrix.mean(median.logs().stream()
                                .map(log -> log.times(1 / log.norm()))
                                .toList())
                        .norm())
                .isLessThan(1e-6);
    }

    @Test
    void singularAndZeroMatricesGiveFiniteResults() {
        List<Matrix> matrices = new ArrayList<>(covariances(5, 6, 3));
        matrices.add(Matrix.zeros(6, 6));
        assertThat(Riemann.mean(matrices).matrix().isFinite()).isTrue();
        assertThat(Riemann.median(List.of(Matrix.zeros(2, 2))).matrix().norm()).isZero();
    }

    @Test
    void anUnreachedToleranceIsReported() {
        // Between two nearly equal pulls the median creeps.
        List<Matrix> matrices = new ArrayList<>(Collections.nCopies(51, Matrix.diagonal(1)));
        matrices.addAll(Collections.nCopies(50, Matrix.diagonal(100)));
        assertThat(Riemann.median(matrices).converged()).isFalse();
    }
}
