package eeg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.audit.Finding;
import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.bench.simulate.Simulation;
import eeg.math.Matrix;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparisons, intervals, the permutation test and the eye check. */
class ChecksTest {
    private static final Simulation SIMULATION = Simulation.standard()
            .withChannels(List.of("F7", "F8", "C3", "Cz", "C4"))
            .withRuns(2)
            .withSlowEffect(0);
    private static final Subject SUBJECT = Subject.of("a", SIMULATION.runs("a"));
    private static final Pipeline RHYTHM =
            Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=1) | logvar | lda");
    private static final Pipeline BLIND = Pipeline.parse("channels(Cz) | bandpass(55,70) | epoch(0,1) | logvar | lda");
    private static final Evaluation BASE = Evaluation.of(SIMULATION.classes()).with(Scheme.repeated(1, 5));

    @Test
    void repeatsAreNotSamples() {
        Function<Integer, Comparison> after = repeats -> Comparison.among(BASE.with(BLIND)
                        .with(RHYTHM)
                        .with(Scheme.repeated(repeats, 5))
                        .run(List.of(SUBJECT)))
                .get(0);
        Comparison once = after.apply(1);
        Comparison often = after.apply(10);
        Comparison.McNemar counts = once.subjects().get(0);
        assertThat(counts.trials()).isEqualTo(40);
        assertThat((counts.onlyFirst() - counts.onlySecond()) / 40.0).isCloseTo(once.difference(), within(1e-12));
        assertThat(often.p()).isEqualTo(once.p());
        assertThat(often.interval().high() - often.interval().low())
                .isCloseTo(once.interval().high() - once.interval().low(), within(0.08));
        assertThat(often.difference())
                .isBetween(often.interval().low(), often.interval().high());
    }

    @Test
    void aLeadInSixSubjectsIsSignificantAloneButNotInAFamily() {
        List<Subject> six = Stream.of("a", "b", "c", "d", "e", "f")
                .map(SIMULATION.withEffect(2)::subject)
                .toList();
        List<Result> results =
                BASE.with(BLIND).with(RHYTHM).with("again", RHYTHM).run(six);
        Comparison alone =
                Comparison.against(results.get(1), results.subList(0, 1)).get(0);
        assertThat(alone.p()).isEqualTo(2.0 / 64);
        assertThat(alone.isSignificant()).isTrue();
        assertThat(Comparison.among(results))
                .extracting(Comparison::adjustedP)
                .containsExactly(6.0 / 64, 6.0 / 64, 1.0);
    }

    @Test
    void shuffledLabelsScoreAtChanceAndChangeNoResult() {
        Evaluation both = BASE.with(RHYTHM).with(BLIND);
        List<Result> results = both.withPermutations(39).run(List.of(SUBJECT));
        PermutationTest real = results.get(0).permutationTest().orElseThrow();
        assertThat(real.p()).isEqualTo(1.0 / 40);
        assertThat(real.shuffled()).isCloseTo(0.5, within(0.06));
        assertThat(results.get(1).permutationTest().orElseThrow().p()).isGreaterThan(0.05);
        Result plain = both.run(List.of(SUBJECT)).get(0);
        assertThat(plain.permutationTest()).isEmpty();
        assertThat(real.observed()).isEqualTo(plain.scores().accuracy());
    }

    /** With one class in each run, a score may only tell the runs apart, and the test must not vouch for it. */
    @Test
    void labelsAreShuffledWithinRuns() {
        List<Recording> runs = IntStream.range(0, 2)
                .mapToObj(r -> {
                    Recording run = SUBJECT.runs().get().get(r);
                    String label = r == 0 ? "left" : "right";
                    return run.withEvents(run.events().stream()
                            .map(event -> event.labelled(label))
                            .toList());
                })
                .toList();
        Result result = BASE.with(RHYTHM)
                .withPermutations(9)
                .run(List.of(Subject.of("a", runs)))
                .get(0);
        assertThat(result.permutationTest().orElseThrow().p()).isEqualTo(1);
    }

    /** The subject looks towards the cue for a second, which shows with opposite signs at F7 and F8. */
    private static Subject gazing() {
        return Subject.of(
                "a",
                SUBJECT.runs().get().stream()
                        .map(run -> {
                            double[][] rows =
                                    run.segments().get(0).signal().toMatrix().toArray();
                            for (Event event : run.events()) {
                                double side = event.label().equals("left")
                                        ? 80
                                        : event.label().equals("right") ? -80 : 0;
                                for (int t = run.layout().samples(event.onset() + 0.2);
                                        t < run.layout().samples(event.onset() + 1.2);
                                        t++) {
                                    rows[0][t] += side;
                                    rows[1][t] -= side;
                                }
                            }
                            return Recording.of(run.name(), run.layout(), Matrix.of(rows), run.events());
                        })
                        .toList());
    }

    @Test
    void theEyeCheckFindsAPlantedGazeAndNothingWithout() {
        Pipeline slow = Pipeline.parse("bandpass(0.5,7) | epoch(0,1.5) | bins | lda");
        Evaluation checked = BASE.with(RHYTHM).with(slow).withEyeCheck(Registry.standard());
        List<Result> results = checked.run(List.of(gazing()));
        EyeCheck check = results.get(1).eyeCheck().orElseThrow();
        assertThat(check.channels()).containsExactly("F7", "F8");
        assertThat(check.scores().accuracy()).isGreaterThan(0.9);
        assertThat(check.explainsResult()).isTrue();
        assertThat(check.isVisibleToPipeline()).isTrue();
        assertThat(results.get(0).eyeCheck().orElseThrow().isVisibleToPipeline())
                .isFalse();
        assertThat(check.subjects().get(0).decisions())
                .extracting(Decision::trial)
                .isEqualTo(results.get(1).subjects().get(0).decisions().stream()
                        .map(Decision::trial)
                        .toList());
        assertThat(checked.run(List.of(SUBJECT)).get(0).eyeCheck().orElseThrow().explainsResult())
                .isFalse();
    }

    @Test
    void theEyeCheckTakesEogAndNeverFailsARun() {
        Function<Layout, Optional<EyeCheck>> check = layout -> {
            SplittableRandom random = new SplittableRandom(1);
            List<Matrix> trials = Stream.generate(() -> Matrix.generate(2, 20, (c, t) -> random.nextGaussian()))
                    .limit(20)
                    .toList();
            Recording run = Recording.ofTrials(
                    "run",
                    layout,
                    trials,
                    IntStream.range(0, 20)
                            .mapToObj(i -> i % 2 == 0 ? "left" : "right")
                            .toList());
            return BASE.with(Pipeline.parse("logvar | lda"))
                    .withEyeCheck(Registry.standard())
                    .run(List.of(Subject.of("a", List.of(run))))
                    .get(0)
                    .eyeCheck();
        };
        List<Channel> withEog = List.of(Channel.eeg("C3"), Channel.of("eye, (left)", Channel.Type.EOG, "uV"));
        assertThat(check.apply(Layout.of(withEog, 100)).orElseThrow().channels())
                .containsExactly("eye, (left)");
        assertThat(check.apply(Layout.of(withEog, 10))).isEmpty();
        assertThat(check.apply(Layout.eeg(List.of("C3", "C4"), 100))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bandpass(8,30) | epoch(0,1.5) | logvar; false
            bandpass(8,30) | epoch(0,1.5) | tangent; false
            epoch(0,1.5) | select-band | logvar; false
            highpass(8) | epoch(0,1.5) | bins; false
            highpass(4,order=1) | epoch(0,1.5) | bins; true
            lowpass(30) | epoch(0,1.5) | logvar; true
            channels(C3,C4) | car | bandpass(0.5,7) | epoch(0,1.5) | bins; true
            """)
    void whatAPipelineLetsThroughIsMeasured(String stages, boolean visible) {
        Result result = BASE.with(Pipeline.parse(stages + " | lda"))
                .withEyeCheck(Registry.standard())
                .run(List.of(gazing()))
                .get(0);
        assertThat(result.eyeCheck().orElseThrow().isVisibleToPipeline()).isEqualTo(visible);
        assertThat(result.findings())
                .filteredOn(finding -> finding.code().equals("eyes"))
                .extracting(Finding::severity)
                .containsExactly(visible ? Finding.Severity.CAUTION : Finding.Severity.INFO);
    }
}
