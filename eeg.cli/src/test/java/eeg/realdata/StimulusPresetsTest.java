package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.Dataset;
import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.Recording;
import eeg.bench.Evaluation;
import eeg.bench.Scheme;
import eeg.bench.Scores;
import eeg.bench.simulate.Simulation;
import eeg.io.ModelFiles;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The presets for evoked and steady-state responses find what the simulator planted. */
class StimulusPresetsTest {
    private static final List<String> BACK = List.of("Cz", "Pz", "PO7", "POz", "PO8", "O1", "Oz", "O2");
    private static final Simulation ODDBALL =
            Simulation.oddball().withChannels(BACK).withRate(100).withRuns(2).withEffect(4);

    private static Simulation flicker(double... frequencies) {
        return Simulation.flicker(frequencies)
                .withChannels(BACK)
                .withRate(128)
                .withRuns(2)
                .withEffect(2);
    }

    private static Pipeline preset(String name) {
        return Pipeline.parse(Registry.standard().preset(name).pipeline());
    }

    private static Scores scores(Simulation simulation, String preset) {
        return Evaluation.of(simulation.classes())
                .with(preset(preset))
                .with(Scheme.parse("runs"))
                .run(List.of(simulation.subject("a")))
                .get(0)
                .scores();
    }

    @Test
    void erpFindsRareTargetsAsOftenAsTheRest() {
        Scores scores = scores(ODDBALL, "erp");
        assertThat(scores.auc().orElseThrow()).isGreaterThan(0.9);
        assertThat(scores.balancedAccuracy()).isGreaterThan(0.8);
    }

    @Test
    void xdawnFindsTheSourceOfTheP300() {
        Simulation simulation = Simulation.oddball().withRate(64).withEffect(6);
        Matrix patterns = Pipeline.parse("highpass(1) | epoch(0.1,0.6) | xdawn(1) | bins | lda")
                .fit(Dataset.of("a", simulation.runs("a"), simulation.classes()))
                .spatialFilters()
                .get(0)
                .filters()
                .patterns();
        double likeness =
                Vectors.dot(Vectors.normalized(patterns.row(1)), Vectors.normalized(simulation.responsePattern("a")));
        assertThat(Math.abs(likeness)).isGreaterThan(0.9);
    }

    @Test
    void ssvepLearnsRestAndTellsAFrequencyFromItsDouble() {
        assertThat(scores(flicker(0, 7.5, 15, 12), "ssvep").accuracy()).isGreaterThan(0.9);
    }

    @Test
    void ssvepNeedsOneTrialOfEachOfFortyFrequencies() {
        Simulation forty = flicker(IntStream.range(0, 40)
                        .mapToDouble(i -> (80 + 2 * i) / 10.0)
                        .toArray())
                .withTrialsPerRun(40);
        assertThat(scores(forty, "ssvep").accuracy()).isGreaterThan(0.8);
    }

    @Test
    void trcaNeedsALockedPhaseAndSsvepUsesItOnlyThere() {
        Simulation free = flicker(13, 14, 15, 16).withEffect(0.5).withTrialsPerRun(28);
        double lockedTrca = scores(free.withLockedPhase(), "trca").accuracy();
        assertThat(lockedTrca).isGreaterThan(scores(free, "trca").accuracy() + 0.3);
        assertThat(scores(free.withLockedPhase(), "ssvep").accuracy()).isGreaterThan(lockedTrca - 0.05);
        assertThat(scores(free, "ssvep").accuracy())
                .isGreaterThan(scores(free, "fbcca").accuracy());
    }

    @ParameterizedTest
    @ValueSource(strings = {"erp", "ssvep"})
    void aSavedModelDecodesLiveAsItDoesOffline(String name, @TempDir Path folder) {
        Simulation simulation = name.equals("erp")
                ? ODDBALL.withRate(250).withTrialsPerRun(24)
                : flicker(0, 13, 17).withRate(500).withTrialsPerRun(6);
        List<Recording> runs = simulation.runs("a");
        Model trained = preset(name).causal().fit(Dataset.of("a", runs.subList(0, 1), simulation.classes()));
        ModelFiles.save(trained, folder.resolve("model.json"));
        Decoder decoder = Decoder.of(ModelFiles.load(folder.resolve("model.json")), simulation.layout(), 1);

        Matrix samples = runs.get(1).segments().get(0).signal().toMatrix();
        List<Prediction> live = new ArrayList<>();
        for (int from = 0; from + 37 <= samples.columns(); from += 37) {
            live.addAll(decoder.push(samples.columnRange(from, from + 37).toArray()));
        }
        Recording same = runs.get(1)
                .withEvents(
                        live.stream().map(decision -> decision.cue().event()).toList());
        assertThat(live).hasSizeGreaterThan(10);
        assertThat(live.stream().map(Prediction::scores))
                .containsExactlyElementsOf(trained.predict(List.of(same)).stream()
                        .map(Prediction::scores)
                        .toList());
    }
}
