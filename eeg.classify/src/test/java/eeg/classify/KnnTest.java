package eeg.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnnTest {
    private static Features line(double[] places, int... classes) {
        return Features.of(Matrix.reshape(places, places.length, 1), Labels.of(List.of("a", "b"), classes));
    }

    private static int predict(Knn knn, Features training, double... x) {
        return Vectors.argMax(Clouds.fit(knn, training).scores(x));
    }

    @Test
    void aTieGoesToTheNearerClass() {
        Features training = line(new double[] {0, 1, 50}, 0, 1, 0);
        assertThat(predict(new Knn().k(2), training, 0.4)).isEqualTo(0);
        assertThat(predict(new Knn().k(2), training, 0.6)).isEqualTo(1);
    }

    @Test
    void aMajorityBeatsAnExactMatch() {
        assertThat(predict(new Knn().k(3), line(new double[] {0, 8, 9, 50}, 0, 1, 1, 0), 0))
                .isEqualTo(1);
    }

    @Test
    void equallyDistantTrialsAllVote() {
        assertThat(predict(new Knn().k(1), line(new double[] {-1, 1, 1}, 0, 1, 1), 0))
                .isEqualTo(1);
    }

    @Test
    void takesDistancesAsTheyAre() {
        Features points = Clouds.formula(20, 3, 3);
        Features distances = Features.of(Distances.among(points.matrix()), points.labels(), Features.Kind.DISTANCES);
        double[] x = Clouds.probe(3);
        double[] toEach = IntStream.range(0, 20)
                .mapToDouble(i -> Vectors.squaredDistance(x, points.matrix().row(i)))
                .toArray();
        assertThat(Clouds.fit(new Knn(), distances).scores(toEach))
                .containsExactly(Clouds.fit(new Knn(), points).scores(x), within(1e-12));
    }

    @Test
    void mahalanobisIsBlindToAMixingThatRuinsEuclid() {
        Matrix mixing =
                Matrix.of(new double[][] {{1, 0, 0}, {30, 30, 0}, {0, 40, 90}}).transpose();
        Features plain = Clouds.gaussian(100, 3, 2, 0, 1);
        Matrix shift = Matrix.generate(100, 3, (i, j) -> j == 0 ? 4 * (i % 2) : 0);
        Features training = Features.of(plain.matrix().plus(shift), plain.labels());
        Features mixed = Features.of(training.matrix().timesTranspose(mixing), plain.labels());
        Features test = Features.of(
                Clouds.gaussian(100, 3, 2, 0, 2).matrix().plus(shift).timesTranspose(mixing), plain.labels());
        Knn knn = new Knn().with("metric", "mahalanobis");
        double[] x = {2, 0.3, -0.2};
        assertThat(Clouds.fit(knn, mixed).scores(mixing.times(x)))
                .containsExactly(Clouds.fit(knn, training).scores(x), within(1e-6));
        assertThat(Clouds.accuracy(Clouds.fit(knn, mixed), test)).isGreaterThan(0.93);
        assertThat(Clouds.accuracy(Clouds.fit(new Knn(), mixed), test)).isLessThan(0.7);
    }
}
