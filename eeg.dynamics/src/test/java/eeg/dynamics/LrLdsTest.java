package eeg.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.FeatureMap;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eight channels take the whole projector, and 118 the aligned bases. */
class LrLdsTest {
    private static final LrLds STAGE = new LrLds().order(4);

    private static Matrix features(Trials training, Trials test) {
        FeatureMap.Fitted fitted = STAGE.fit(training, Planted.context(STAGE));
        return Matrix.ofRows(test.list().stream().map(fitted::apply).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 118})
    void unseenTrialsLandNearTheirClass(int channels) {
        Trials training = Planted.rhythms(16, channels, 1);
        Matrix known = features(training, training);
        Matrix unseen = features(training, Planted.rhythms(10, channels, 2));
        assertThat(known.columns()).isLessThan(16);
        for (int i = 0; i < unseen.rows(); i++) {
            double[] x = unseen.row(i);
            double[] nearness = Arrays.stream(known.toArray())
                    .mapToDouble(row -> -Vectors.squaredDistance(row, x))
                    .toArray();
            assertThat(Vectors.argMax(nearness) % 2).isEqualTo(i % 2);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 118})
    void theEmbeddingIsBlindToSignsAndBases(int channels) {
        List<Matrix> bases = new ArrayList<>();
        List<Matrix> turned = new ArrayList<>();
        for (Trial trial : Planted.rhythms(6, channels, 1).list()) {
            Lds system = Lds.identify(trial.data(), 4);
            Matrix signs = Matrix.diagonal(-1, 1, bases.size() % 2 == 0 ? -1 : 1, 1);
            Lds flipped = Lds.of(
                    signs.times(system.transition()).times(signs),
                    system.observation().times(signs));
            bases.add(Solve.orthonormalRows(system.observability(3).transpose()));
            turned.add(
                    Solve.orthonormalRows(Planted.noise(4, 4, bases.size()).timesTranspose(flipped.observability(3))));
        }
        assertThat(SubspaceEmbedding.of(turned).apply(turned.get(2)))
                .containsExactly(SubspaceEmbedding.of(bases).apply(bases.get(2)), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 118})
    void distancesIgnoreUnitPolarityAndChannelOrder(int channels) {
        Trials plain = Planted.rhythms(8, channels, 1);
        int[] reversed = IntStream.range(0, channels).map(i -> channels - 1 - i).toArray();
        Trials changed =
                Planted.trials(8, i -> plain.get(i).data().selectRows(reversed).times(i % 3 == 0 ? -1e-6 : 1e-6));
        assertThat(Planted.error(
                        features(changed, changed).gram(),
                        features(plain, plain).gram()))
                .isLessThan(1e-6);
    }

    @Test
    void manyChannelsNeedNoProjector() {
        Split split = new LrLds().order(16).split(Planted.rhythms(6, 118, 1));
        assertThat(split.lowRank().rows()).isEqualTo(6);
        assertThat(split.lowRank().columns()).isEqualTo(3 * 118 * 16);
        assertThat(split.converged()).isTrue();
    }
}
