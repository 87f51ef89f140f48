package eeg.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.InputException;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Svd;
import eeg.math.Vectors;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LdsTest {
    private static Lds random(int channels, int order, long seed) {
        Matrix a = Planted.noise(order, order, seed);
        return Lds.of(a.times(0.9 / Eigen.moduli(a)[0]), Planted.noise(channels, order, ~seed));
    }

    @Test
    void recoversAPlantedSystem() {
        Matrix a = Planted.oscillators(0.97, 0.4, 0.85, 1.3);
        Matrix c = Planted.noise(12, 4, 1);
        Lds found = Lds.identify(Planted.run(a, c, 20_000, 0.05, 2), 4);
        assertThat(found.poles().flatten())
                .containsExactly(Eigen.complexValues(a).flatten(), within(0.01));
        assertThat(found.wasStabilized()).isFalse();
        assertThat(found.squaredMartinDistance(Lds.of(a, c))).isLessThan(0.02);
        assertThat(Planted.error(found.stateNoise().congruence(found.observation()), c.gram()))
                .isLessThan(0.05);
        assertThat(found.observationNoise().trace()).isCloseTo((12 - 4) * 0.05 * 0.05, within(1e-3));
    }

    @Property(seed = "1", tries = 25)
    void theDistanceIsThatOfThePrincipalAngles(@ForAll @IntRange(min = 1, max = 6) int order, @ForAll long seed) {
        Lds a = random(7, order, seed);
        Lds b = random(7, order, seed + 1);
        Matrix cosines = Solve.orthonormalRows(a.observability(300).transpose())
                .timesTranspose(Solve.orthonormalRows(b.observability(300).transpose()));
        double expected = Arrays.stream(Svd.of(cosines).values())
                .map(cosine -> -2 * Math.log(cosine))
                .sum();
        assertThat(a.squaredMartinDistance(b)).isCloseTo(expected, within(1e-7)).isEqualTo(b.squaredMartinDistance(a));
        assertThat(a.squaredMartinDistance(a)).isZero();
    }

    @Property(seed = "1", tries = 25)
    void theDistanceIsBlindToTheStateBasis(@ForAll @IntRange(min = 1, max = 6) int order, @ForAll long seed) {
        Lds a = random(7, order, seed);
        Lds b = random(7, order, seed + 1);
        Matrix basis = Planted.noise(order, order, seed + 2);
        Lds same = Lds.of(
                Solve.lu(basis, a.transition().times(basis)), a.observation().times(basis));
        assertThat(same.squaredMartinDistance(a)).isCloseTo(0, within(1e-6));
        assertThat(same.squaredMartinDistance(b)).isCloseTo(a.squaredMartinDistance(b), within(1e-6));
    }

    @Test
    void slowPolesAndRepeatedPolesAreExact() {
        Matrix one = Matrix.identity(1);
        double expected = -Math.log((1 - 0.9999 * 0.9999) * (1 - 0.99 * 0.99) / Math.pow(1 - 0.9999 * 0.99, 2));
        assertThat(Lds.of(one.times(0.9999), one).squaredMartinDistance(Lds.of(one.times(0.99), one)))
                .isCloseTo(expected, within(1e-9));
        // A Jordan block against a delay line: each of the four pairs of poles 0.5 and 0 adds -ln(1 - 0.25).
        Matrix shift = Matrix.of(new double[][] {{0, 1}, {0, 0}});
        Matrix first = Matrix.of(new double[][] {{1, 0}});
        assertThat(Lds.of(shift.plusIdentity(0.5), first).squaredMartinDistance(Lds.of(shift, first)))
                .isCloseTo(-4 * Math.log(0.75), within(1e-9));
    }

    @Test
    void moreChannelsThanSamplesGiveTheSameSystem() {
        Matrix signal = Planted.run(Planted.oscillators(0.9, 0.4), Planted.noise(6, 2, 1), 30, 0.3, 2);
        Matrix spread = Solve.orthonormalRows(Planted.noise(6, 50, 3)).transpose();
        Lds few = Lds.identify(signal, 3);
        Lds many = Lds.identify(spread.times(signal), 3);
        assertThat(many.squaredMartinDistance(Lds.of(few.transition(), spread.times(few.observation()))))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void anUnstableSystemIsScaled() {
        Matrix growing = Matrix.generate(2, 300, (i, t) -> Math.pow(1.01, t) * Math.sin(0.7 * t + i));
        Lds system = Lds.identify(growing, 2);
        assertThat(system.wasStabilized()).isTrue();
        assertThat(Vectors.norm(system.poles().row(0))).isCloseTo(0.999, within(1e-12));
        assertThat(system.squaredMartinDistance(random(2, 2, 1))).isPositive().isFinite();
    }

    @Test
    void aConstantSignalIsFarFromEveryOther() {
        Lds constant = Lds.identify(Matrix.generate(3, 50, (i, t) -> 0.1 * (i + 1)), 2);
        assertThat(constant.order()).isZero();
        assertThat(constant.poles().rows()).isZero();
        assertThat(constant.squaredMartinDistance(Lds.identify(Matrix.zeros(3, 50), 2)))
                .isZero();
        assertThat(constant.squaredMartinDistance(random(3, 2, 1))).isCloseTo(-2 * Math.log(1e-16), within(1e-9));
    }

    @Test
    void aRightAngleIsFinite() {
        Matrix half = Matrix.diagonal(0.5);
        Lds left = Lds.of(half, Matrix.of(new double[][] {{1}, {0}}));
        Lds right = Lds.of(half, Matrix.of(new double[][] {{0}, {1}}));
        assertThat(left.squaredMartinDistance(right)).isCloseTo(-Math.log(1e-16), within(1e-9));
    }

    @Test
    void tooHighAnOrderPointsToDelay() {
        assertThatThrownBy(() -> Lds.identify(Planted.noise(3, 100, 1), 7))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("3 channels", "delay(2)");
        assertThatThrownBy(() -> Lds.identify(Planted.noise(20, 6, 1), 6))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("6 samples", "delay");
    }
}
