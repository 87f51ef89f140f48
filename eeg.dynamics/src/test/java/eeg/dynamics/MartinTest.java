package eeg.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.util.introspection.FieldSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MartinTest {
    private static final Martin STAGE = new Martin().order(4);

    private static FeatureMap.Fitted fit(Trials training) {
        return STAGE.fit(training, Planted.context(STAGE));
    }

    @Test
    void theNearestTrialHasTheSameRhythm() {
        FeatureMap.Fitted fitted = fit(Planted.rhythms(10, 8, 1));
        Trials test = Planted.rhythms(20, 8, 2);
        for (int i = 0; i < test.size(); i++) {
            assertThat(Vectors.argMax(Vectors.scaled(fitted.apply(test.get(i)), -1)) % 2)
                    .isEqualTo(i % 2);
        }
    }

    @Test
    void foldsShareEveryPair() {
        Trials all = Planted.rhythms(12, 8, 1);
        for (int fold = 0; fold < 3; fold++) {
            int left = fold;
            int[] kept = IntStream.range(0, 12).filter(i -> i % 3 != left).toArray();
            FeatureMap.Fitted fitted = fit(Trials.of(
                    Arrays.stream(kept).mapToObj(all::get).toList(),
                    all.labels().select(kept)));
            all.list().forEach(fitted::apply);
        }
        // Each distance that is computed is kept once.
        assertThat(all.list().stream().mapToInt(MartinTest::kept).sum()).isEqualTo(12 * 13 / 2);
    }

    @Test
    void aModelNeitherGrowsNorKeepsItsTestTrials() throws InterruptedException {
        Trials training = Planted.rhythms(6, 8, 1);
        FeatureMap.Fitted fitted = fit(training);
        WeakReference<DistanceCache> gone = decode(fitted);
        assertThat(training.list()).allMatch(trial -> kept(trial) == 0);
        for (int i = 0; i < 20 && gone.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(gone.get()).isNull();
        assertThat(fitted.apply(training.get(0))[0]).isZero();
    }

    private static WeakReference<DistanceCache> decode(FeatureMap.Fitted fitted) {
        Trial trial = Planted.trial(Planted.noise(8, 200, 5));
        assertThat(fitted.apply(trial)).hasSize(6);
        return new WeakReference<>(STAGE.cacheOf(trial));
    }

    @Test
    void ignoresUnitAndChannelOrder() {
        Trials plain = Planted.rhythms(6, 5, 1);
        Trials changed = Planted.trials(
                6, i -> plain.get(i).data().selectRows(3, 0, 4, 2, 1).times(1e-6));
        assertThat(fit(changed).apply(changed.get(0)))
                .containsExactly(fit(plain).apply(plain.get(0)), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 50})
    void bothMapsReportAndSurviveAwkwardTrials(int channels) {
        Trials training = Planted.trials(6, i -> switch (i) {
            case 0 -> Matrix.zeros(channels, 200);
            case 1 ->
                Planted.noise(channels, 2, 1)
                        .times(Matrix.generate(2, 200, (s, t) -> Math.pow(1.02, t) * Math.sin(t + s)));
            default -> Planted.noise(channels, 200, i);
        });
        for (FeatureMap stage : List.of(STAGE, new LrLds().order(4))) {
            Context context = Planted.context(stage);
            FeatureMap.Fitted fitted = stage.fit(training, context);
            assertThat(context.notes().toString())
                    .contains("10 to 50 % of the training trials gave an unstable", "fewer states");
            FeatureMap.Fitted restored = stage.restore(fitted.state());
            for (Trial trial : training.list()) {
                assertThat(Vectors.isFinite(fitted.apply(trial))).isTrue();
                assertThat(restored.apply(trial)).containsExactly(fitted.apply(trial));
            }
            Trials flat = Planted.trials(4, i -> Matrix.zeros(channels, 200));
            assertThat(Vectors.isFinite(stage.fit(flat, context).apply(training.get(3))))
                    .isTrue();
        }
    }

    /** The distances that a trial keeps. No result shows them, only time and memory would. */
    private static int kept(Trial trial) {
        return FieldSupport.extraction()
                .fieldValue("known", Map.class, STAGE.cacheOf(trial))
                .size();
    }
}
