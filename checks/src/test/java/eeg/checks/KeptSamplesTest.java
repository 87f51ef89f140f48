package eeg.checks;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.Dataset;
import eeg.api.Kind;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.data.Subject;
import eeg.api.stage.Stage;
import eeg.bench.Evaluation;
import eeg.bench.Scheme;
import eeg.bench.contaminate.Contamination;
import eeg.bench.simulate.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trials let go of the samples that no stage reads. That must change no result, and cost no second reading. */
class KeptSamplesTest {
    private static final Simulation SIMULATION =
            Simulation.standard().withRuns(1).withChannels(List.of("C3", "Cz", "C4", "CP3", "CP4", "FC3", "FC4"));
    private static final Pipeline CSP = after("csp | logvar | lda");
    private static final Pipeline L1 = after("csp-l1 | logmedian | lda");

    /** How often the first channel was read. */
    private final AtomicInteger reads = new AtomicInteger();

    private final Recording plain = SIMULATION.runs("a").get(0);
    private final Recording counted = plain.map(
            plain.layout(),
            signal -> Signal.of(signal.channels(), signal.samples(), channels -> {
                reads.addAndGet(Arrays.stream(channels).anyMatch(c -> c == 0) ? 1 : 0);
                return signal.read(channels);
            }));

    private static Pipeline after(String stages) {
        return Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | " + stages, Registry.standard());
    }

    private static Dataset data(Recording run) {
        return Dataset.of("a", List.of(run), SIMULATION.classes());
    }

    private Dataset preparedFor(Pipeline... pipelines) {
        Dataset data = data(counted);
        data.prepareFor(List.of(pipelines));
        return data;
    }

    private void assertDecidesAsWithSamples(Pipeline pipeline, Dataset data) {
        List<Prediction> expected = pipeline.fit(data(plain)).predict(data(plain));
        List<Prediction> actual = pipeline.fit(data).predict(data);
        assertThat(actual).hasSameSizeAs(expected).isNotEmpty();
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i).scores()).containsExactly(expected.get(i).scores());
            assertThat(actual.get(i).quality().orElseThrow()
                            - expected.get(i).quality().orElseThrow())
                    .isBetween(-1e-9, 1e-9);
        }
    }

    static Stream<String> stagesThatClaimToReadNoSamples() {
        return Registry.standard().stages().stream()
                .filter(stage -> !stage.readsSamples())
                .map(stage -> stage.id() + (Kind.of(stage) == Kind.FEATURE_MAP ? " | logistic" : " | logvar | lda"));
    }

    @ParameterizedTest
    @MethodSource("stagesThatClaimToReadNoSamples")
    void aStageThatClaimsToReadNoSamplesReadsNone(String stages) {
        assertDecidesAsWithSamples(after(stages), preparedFor(after(stages)));
        assertThat(reads).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csp(shrinkage=ledoit-wolf)", "tangent(shrinkage={oas,ledoit-wolf})", "logmedian"})
    void settingsThatNeedSamplesSaySo(String text) {
        Stage stage = Registry.standard().parse(text);
        assertThat(stage.readsSamples()).isTrue();
    }

    @Test
    void samplesThatWereLetGoAreCutOnceMoreForWhoeverAsks() {
        Dataset data = preparedFor(CSP);
        assertDecidesAsWithSamples(L1, data);
        assertThat(data.trials(CSP).get(3).data())
                .isEqualTo(data(plain).trials(CSP).get(3).data());
        assertThat(reads).hasValue(2);
    }

    @Test
    void onePipelineThatReadsSamplesKeepsThemForAll() {
        assertDecidesAsWithSamples(L1, preparedFor(CSP, L1));
        assertThat(reads).hasValue(1);
    }

    @Test
    void theNotesOnTheTrialsNeedNoSecondReading() {
        Recording dead = counted.map(
                counted.layout(),
                signal -> Signal.of(signal.channels(), signal.samples(), channels -> {
                    double[][] rows = signal.read(channels);
                    Arrays.setAll(rows, i -> channels[i] == 1 ? new double[signal.samples()] : rows[i]);
                    return rows;
                }));
        Dataset data = data(dead);
        data.prepareFor(List.of(CSP));
        assertThat(data.notes(CSP).toString()).contains("no signal at Cz");
        assertThat(reads).hasValue(1);
    }

    @Test
    void anEvaluationReadsNoMoreThanIfItKeptTheSamples() {
        Evaluation clean = Evaluation.of(SIMULATION.classes()).with(Scheme.parse("1x2"));
        for (Evaluation evaluation : List.of(clean, clean.with(Contamination.parse("pops")))) {
            Pipeline keeping = after("csp(shrinkage=ledoit-wolf) | logvar | lda");
            assertThat(readsOf(evaluation.with("csp", CSP))).isEqualTo(readsOf(evaluation.with("csp", keeping)));
        }
    }

    private int readsOf(Evaluation evaluation) {
        reads.set(0);
        evaluation.run(List.of(new Subject("a", List.of(), () -> List.of(counted))));
        return reads.get();
    }
}
