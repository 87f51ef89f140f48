package eeg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.math.Matrix;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FittingTest {
    private final Toys toys = new Toys();
    private final Dataset data = Toys.data(Toys.run("one.edf", 20, 1));
    private final Recording unseen = Toys.run("two.edf", 20, 2);

    private static List<double[]> scores(Model model, Recording run) {
        return model.predict(List.of(run), event -> true).stream()
                .map(Prediction::scores)
                .toList();
    }

    @Test
    void aModelDecodesANewRecording() {
        Model model = toys.parse("epoch(0,1) | pick(0) | power | nearest").fit(data);
        assertThat(model.predict(Toys.data(unseen))).hasSize(20).allMatch(Prediction::isRight);
        assertThat(model.notes()).containsExactly(new Note("pick", "picked a row"));
        assertThat(scores(model, unseen.select(2, 1, 0))).containsExactlyElementsOf(scores(model, unseen));
    }

    @Test
    void aRecordingThatDoesNotFitIsRefused() {
        Model model = toys.parse("epoch(0,1) | power | nearest").fit(data);
        assertThatThrownBy(() -> scores(model, unseen.select(0, 1)))
                .hasMessageContaining("two.edf: there is no channel 'C4'");
        assertThatThrownBy(() -> scores(model, unseen.with(Toys.LAYOUT.withRate(50), unseen.segments())))
                .hasMessageContainingAll("two.edf", "trained at 100 Hz", "resample");
    }

    @Test
    void whatLearnsNothingRunsOnceForAllFolds() {
        Pipeline pipeline = toys.parse("gain(2) | epoch(0,1) | power | nearest");
        for (int fold = 0; fold < 4; fold++) {
            int tested = fold;
            pipeline.fit(data.where(i -> i / 5 != tested)).predict(data.where(i -> i / 5 == tested));
        }
        assertThat(toys.filtered).hasValue(3);
        assertThat(toys.measured).hasValue(20);
    }

    @Test
    void pipelinesThatStartAlikeShareTheirFits() {
        toys.parse("epoch(0,1) | pick | power | nearest").fit(data);
        Model second = toys.parse("union(epoch(0,1) | pick | power; epoch(0,1) | power) | nearest")
                .fit(data);
        assertThat(toys.picked).hasValue(1);
        assertThat(second.notes()).contains(new Note("pick", "picked a row"));
    }

    @Test
    void tuningFindsThePlantedChannelAndWindowFromTrainingTrialsAlone() {
        Pipeline open = toys.parse("epoch({1.5,0},2) | pick(auto) | power | nearest");
        Model model = open.fit(data.where(i -> i < 16));
        assertThat(model.choices()).containsExactly(Map.entry("epoch.start", "0"), Map.entry("pick.row", "0"));
        assertThat(model.pipeline()).hasToString("epoch(0,2) | pick(row=0) | power | nearest");
        assertThat(model.notes().toString()).contains("skipped 2 of 8 candidates");
        List<Trial> all = data.trials(model.pipeline()).list();
        assertThat(toys.learnedFrom).containsAll(all.subList(0, 16)).doesNotContainAnyElementsOf(all.subList(16, 20));
    }

    @Test
    void aUnionWeighsItsBranchesAlikeAndKeepsTheTrialsThatAllCanCut() {
        Model model = toys.parse("union(epoch(0,1) | power; epoch(-1,1) | pick(2) | power) | nearest")
                .fit(data);
        Matrix features = model.features(data).transpose();
        assertThat(features.columns()).isEqualTo(19);
        assertThat(features.rowRange(0, 3).covariance().trace()).isCloseTo(1, within(1e-12));
        assertThat(features.rowRange(3, 4).covariance().trace()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aRestoredModelPredictsTheSameBits() {
        Model model = toys.parse(
                        "union(keep(C3,C4) | epoch(0,1) | pick({1,0}) | power; gain(3) | epoch(0,2) | power) | nearest")
                .fit(data);
        Model restored = Model.restore(model.state(), toys.registry);
        assertThat(scores(restored, unseen)).containsExactlyElementsOf(scores(model, unseen));
        assertThat(restored.choices()).isEqualTo(model.choices()).isNotEmpty();
        assertThat(restored.notes()).isEqualTo(model.notes());
        assertThat(restored.spatialFilters().get(0).filters().patterns())
                .isEqualTo(model.spatialFilters().get(0).filters().patterns());
    }

    @Test
    void aProviderThatReturnsNanIsNamed() {
        Dataset flat = Dataset.ofTrials(Toys.LAYOUT, new double[2][3][10], List.of("a", "b"));
        assertThatThrownBy(() -> toys.parse("power | nearest").fit(flat))
                .isInstanceOf(StageException.class)
                .hasMessageContainingAll("'power'", "Toys$Power", "NaN");
    }

    @Test
    void aLazyPreprocessorThatOverflowsIsNamed() {
        assertThatThrownBy(() -> toys.parse("keep(C3) | gain(1e308) | epoch(0,1) | power | nearest")
                        .fit(data))
                .isInstanceOf(StageException.class)
                .hasMessageContainingAll("'gain'", "NaN or infinity");
    }
}
