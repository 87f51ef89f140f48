package eeg.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.io.ModelFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A classifier of whole trials ends a pipeline wherever a classifier of features does. */
class TrialClassifierTest {
    private static final String TEXT = "epoch(0,1) | toeplitz-lda(bins=4)";
    private static final Recording UNSEEN = Waves.run(2, 6);

    private static List<double[]> scores(Model model) {
        return Waves.scores(model.predict(List.of(UNSEEN)));
    }

    @Test
    void textAndTheBuilderAgree() {
        TrialClassifier stage = (TrialClassifier) Registry.standard().parse("toeplitz-lda(bins=4)");
        Pipeline built = Pipeline.epoch(0, 1).then(stage);
        assertThat(built).isEqualTo(Pipeline.parse(TEXT)).hasToString(TEXT);
        assertThat(built.stages()).hasSize(2);
        assertThat(Pipeline.epoch(0, 1).scoresOf(stage).then((Classifier)
                        Registry.standard().stage("lda")))
                .hasToString(TEXT + " | lda");
    }

    @Test
    void itsScoresAreTheModelsAlsoAfterSaving(@TempDir Path folder) {
        Model model = Waves.fit(Pipeline.parse(TEXT));
        assertThat(model.predict(List.of(UNSEEN))).hasSize(6).allMatch(Prediction::isRight);
        assertThat(scores(model)).containsExactlyElementsOf(scores(Waves.fit(Pipeline.parse(TEXT + " | argmax"))));
        ModelFiles.save(model, folder.resolve("model"));
        assertThat(scores(ModelFiles.load(folder.resolve("model")))).containsExactlyElementsOf(scores(model));
    }

    @Test
    void theModelKnowsWhetherTheScoresAreProbabilities() {
        Model model = Waves.fit(Pipeline.epoch(0, 1).then(new Undecided(Undecided.METHOD.defaults())));
        assertThat(model.givesProbabilities()).isTrue();
        assertThat(Model.restore(
                                model.state(),
                                Registry.standard()
                                        .with(Undecided.METHOD.defaults().stage()))
                        .givesProbabilities())
                .isTrue();
        assertThat(Waves.fit(Pipeline.parse(TEXT)).givesProbabilities()).isFalse();
    }

    private record Undecided(Settings settings) implements TrialClassifier, TrialClassifier.Fitted {
        static final Descriptor METHOD = Descriptor.of("undecided", "For tests", Undecided::new);

        @Override
        public TrialClassifier.Fitted fit(Trials training, Context context) {
            return this;
        }

        @Override
        public TrialClassifier.Fitted restore(State state) {
            return this;
        }

        @Override
        public double[] scores(Trial trial) {
            return new double[] {0.5, 0.5};
        }

        @Override
        public boolean givesProbabilities() {
            return true;
        }

        @Override
        public State state() {
            return State.empty();
        }
    }

    @Test
    void itsParametersAreTuned() {
        Model model = Waves.fit(Pipeline.parse("epoch(0,1) | toeplitz-lda(bins={2,4})"));
        assertThat(model.pipeline())
                .hasToString("epoch(0,1) | toeplitz-lda(bins=" + model.choices().get("toeplitz-lda.bins") + ")");
    }

    @Test
    void aStreamGivesTheScoresOfTheFile() {
        Model model = Waves.fit(Pipeline.parse(TEXT));
        List<Prediction> live = Decoder.of(model, Waves.LAYOUT, 0.2)
                .push(UNSEEN.segments().get(0).signal().toMatrix().toArray());
        // The first cue comes at 0.2 s, where the second window starts.
        assertThat(live.get(1).scores()).containsExactly(scores(model).get(0));
    }

    @Test
    void aClassThatItCannotScoreIsNoted() {
        Model model = Waves.fit(Pipeline.parse("epoch(0,1) | cca"), Classes.parse("L=11Hz,R=rest"));
        assertThat(model.notes()).anyMatch(note -> note.message().contains("'rest' does not depend on the trial"));
    }

    @Test
    void onlyItsOwnScoresCanEndAPipeline() {
        for (String tail : List.of("cca | standardize", "union(cca; trca)")) {
            assertThatThrownBy(() -> Pipeline.parse("epoch(0,1) | " + tail)).hasMessageContaining("has no classifier");
        }
        assertThatThrownBy(() -> Pipeline.parse("epoch(0,1) | logvar | cca")).hasMessageContaining("works on signals");
    }
}
