package eeg.api;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model knows its training signal, and says where new trials are unlike it. */
class SignalWatchTest {
    private static final Layout CAP = Layout.eeg(List.of("F3", "F4", "C3", "Cz", "C4", "P3", "Pz", "P4"), 100);

    /** What a filter leaves of a constant. */
    private static final double RESIDUE = 1e-14;

    private final Toys toys = new Toys();
    private final Model fresh = toys.parse("epoch(0,1) | power | nearest").fit(Toys.data(run(signal(1))));
    private final Model model = Model.restore(fresh.state(), toys.registry);

    /** Each channel has noise of its own, and all have the reference's. */
    private static Matrix signal(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] reference =
                DoubleStream.generate(random::nextGaussian).limit(6000).toArray();
        return Matrix.generate(8, 6000, (c, t) -> 10 * (random.nextGaussian() + 1.5 * reference[t]));
    }

    private static Recording run(Matrix data) {
        return Recording.of("run", CAP, data, Toys.run("", 30, 0).events());
    }

    private List<Prediction> predict(Matrix.Entries samples) {
        return model.predict(List.of(run(Matrix.generate(8, 6000, samples))));
    }

    private final Matrix later = signal(2);

    @Test
    void aSignalLikeTheTrainingOneIsNotDoubted() {
        for (double gain : new double[] {1, 0.9, 1.1}) {
            assertThat(predict((c, t) -> gain * later.get(c, t))).allSatisfy(prediction -> {
                assertThat(prediction.warnings()).isEmpty();
                assertThat(prediction.quality().orElseThrow()).isGreaterThan(0.85);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 10^6 times smaller", "1e-3, 10^3 times smaller", "1000, 10^3 times larger", "24, gain"})
    void namesAnotherUnit(double factor, String words) {
        Prediction first = predict((c, t) -> factor * later.get(c, t)).get(0);

        assertThat(first.warnings()).singleElement().asString().contains(words, "unit");
        assertThat(first.quality().orElseThrow()).isLessThan(0.1);
        assertThat(first.toString()).contains(words);
    }

    @Test
    void namesADeadAndALooseChannel() {
        assertThat(predict((c, t) -> c == 2 ? 40 + RESIDUE * later.get(c, t) : later.get(c, t))
                        .get(0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("no signal at C3");
        assertThat(predict((c, t) -> later.get(c, t) * (c == 4 ? 20 : 1)).get(0).warnings())
                .singleElement()
                .asString()
                .contains("at C4 is far stronger");
        assertThat(predict((c, t) -> RESIDUE * later.get(c, t)).get(0).warnings())
                .singleElement()
                .asString()
                .contains("any channel");
    }

    @Test
    void namesAnotherReference() {
        double[] mean = later.columnMeans();

        assertThat(predict((c, t) -> later.get(c, t) - mean[t]).get(0).warnings())
                .singleElement()
                .asString()
                .contains("another reference");
    }

    @Test
    void aPassingArtefactLowersTheQualityOfItsTrialAlone() {
        List<Prediction> predictions = predict((c, t) -> later.get(c, t) + (c == 3 && t == 450 ? 2000 : 0));

        assertThat(predictions.get(2).quality().orElseThrow()).isLessThan(0.2);
        assertThat(predictions.get(3).quality().orElseThrow()).isGreaterThan(0.9);
        assertThat(predictions.get(2).warnings()).isEmpty();
    }

    @Test
    void aStreamWarnsOnceMostOfItsLastWindowsAreAtFault() {
        Matrix dying = Matrix.generate(8, 6000, (c, t) -> later.get(c, t) * (c == 2 && t >= 3000 ? RESIDUE : 1));
        List<Prediction> decisions = Decoder.of(fresh, CAP, 0.5).push(dying.toArray());

        assertThat(decisions.subList(0, 62))
                .allMatch(decision -> decision.warnings().isEmpty());
        assertThat(decisions.get(61).quality().orElseThrow()).isLessThan(1e-6);
        assertThat(decisions.get(72).warnings()).anyMatch(warning -> warning.contains("no signal at C3"));
    }

    @Test
    void aModelThatDoesNotKnowItsSignalJudgesNoQuality() {
        State old = State.empty();
        for (Map.Entry<String, Matrix> array : fresh.state().allArrays().entrySet()) {
            old = array.getKey().contains("/usual/") ? old : old.with(array.getKey(), array.getValue());
        }
        for (Map.Entry<String, List<String>> text : fresh.state().allTexts().entrySet()) {
            old = old.with(text.getKey(), text.getValue());
        }
        Prediction prediction =
                Model.restore(old, toys.registry).predict(List.of(run(later))).get(0);

        assertThat(prediction.quality()).isEmpty();
        assertThat(prediction.scores()).isEqualTo(predict(later::get).get(0).scores());
    }
}
