package eeg.bench;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.audit.Check;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.data.Subject;
import eeg.api.read.ReadOptions;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault is planted in a made-up recording, beside a sound design that looks like it. */
class AuditTest {
    private static final MadeUp NOISE = MadeUp.noise(1);
    private static final MadeUp EFFECT = NOISE.withEffect(1);
    private static final String MIXED = MadeUp.shuffled(1, 24, 24);
    private static final Evaluation SHUFFLED = MadeUp.BASE.with(Scheme.repeated(1, 5));
    private static final Evaluation LEAVING_OUT = MadeUp.BASE.with(Scheme.parse("subjects"));
    private static final String[] PURE_RUNS = MadeUp.blocks(6, 8).split("(?<=a)(?=b)|(?<=b)(?=a)");

    private static Result run(Evaluation evaluation, List<Recording> runs) {
        return evaluation.run(List.of(Subject.of("s", runs))).get(0);
    }

    private static List<String> found(Result result) {
        return result.findings().stream()
                .map(f -> f.severity().id() + " " + f.code())
                .toList();
    }

    private static void assertInvalid(Result result, String code) {
        assertThat(found(result)).contains("invalid " + code);
        assertThat(result.scores().isAboveChance()).isFalse();
    }

    private static void assertStarred(Result result, String... findings) {
        assertThat(found(result)).containsExactly(findings);
        assertThat(result.scores().isAboveChance()).isTrue();
    }

    @Test
    void aRunForEachClassIsInvalidWhateverItScores() {
        Result result = run(MadeUp.BASE, NOISE.shifting(0.3).runs("a".repeat(20), "b".repeat(20)));
        assertThat(result.scores().accuracy()).isGreaterThan(0.8);
        assertInvalid(result, "run-confound");
        assertThat(found(result)).hasSize(1);
        Finding finding = result.findings().get(0);
        assertThat(finding.subjects()).containsExactly("s");
        assertThat(finding.pipelines()).containsExactly("csp");
        assertThat(finding.picture().orElseThrow().points()).hasSize(40);
    }

    @Test
    void severalRunsOfOneClassAreJudgedByLeavingThemOut() {
        assertInvalid(run(SHUFFLED, NOISE.shifting(0.5).runs(PURE_RUNS)), "run-confound");
        assertStarred(run(SHUFFLED, EFFECT.shifting(0.05).runs(PURE_RUNS)), "info run-confound");
        Result byDefault = run(MadeUp.BASE, EFFECT.shifting(0.05).runs(PURE_RUNS));
        assertStarred(byDefault, "info folds");
        assertThat(byDefault.subjects().get(0).chosenScheme().orElseThrow()).hasToString("groups:5");
        assertThat(byDefault.subjects().get(0).decisions()).allMatch(d -> d.fold() == d.trial() / 16);
    }

    @Test
    void lopsidedRunsAreLeftOutAndGoByAuc() {
        List<Recording> runs = EFFECT.runs(MadeUp.shuffled(1, 36, 4), MadeUp.shuffled(2, 4, 36));
        Result result = run(MadeUp.BASE, runs);
        assertStarred(result, "info folds");
        assertThat(result.subjects().get(0).chosenScheme().orElseThrow()).hasToString("runs");
        assertThat(result.scores().metric()).isEqualTo("auc");
        assertStarred(run(SHUFFLED, runs), "info run-confound");
    }

    @Test
    void unbalancedClassesAreComparedByAuc() {
        List<Result> results = SHUFFLED.with("blind", Pipeline.parse("channels(T8) | epoch(2.2,2.4) | logvar | lda"))
                .run(List.of(Subject.of("s", NOISE.withEffect(0.6).runs(MadeUp.shuffled(1, 100, 15)))));
        Comparison byAccuracy = Comparison.among(results).get(0);
        Comparison byAuc = byAccuracy.byMainScore();
        assertThat(results.get(1).scores().accuracy()).isGreaterThan(0.8);
        assertThat(results.get(1).scores().isAboveChance()).isFalse();
        assertThat(byAccuracy.difference())
                .isEqualTo(results.get(1).scores().accuracy()
                        - results.get(0).scores().accuracy());
        assertThat(byAuc.metric()).isEqualTo("auc");
        assertThat(byAuc.difference())
                .isEqualTo(results.get(1).scores().score()
                        - results.get(0).scores().score());
        assertThat(byAuc.isSignificant()).isTrue();
        assertThat(byAuc.interval().high()).isNegative();
    }

    @Test
    void aSessionForEachClassIsInvalidByRuns() {
        List<Recording> runs = NOISE.runs(PURE_RUNS).stream()
                .map(run -> run.inSession(run.events().get(0).label()))
                .toList();
        Result result = run(MadeUp.BASE.with(Scheme.parse("runs")), runs);
        assertInvalid(result, "run-confound");
        assertThat(result.findings().get(0).evidence()).contains("the session alone");
    }

    @Test
    void blocksAreJudgedByWhatSurvivesLeavingThemOut() {
        assertInvalid(run(MadeUp.BASE, NOISE.drifting(0.5).runs(MadeUp.blocks(2, 24))), "time-confound");
        assertInvalid(run(SHUFFLED, NOISE.drifting(1).runs(MadeUp.blocks(4, 12))), "time-confound");
        assertStarred(run(SHUFFLED, EFFECT.drifting(0.1).runs(MadeUp.blocks(16, 4))));
        assertStarred(run(SHUFFLED, EFFECT.drifting(0.1).runs(MadeUp.blocks(48, 1))));
    }

    @Test
    void readyCutTrialsInOrderOfClassAreInvalidOnlyIfTheyDrift() {
        assertStarred(run(SHUFFLED, List.of(MadeUp.sorted(EFFECT.runs(MIXED).get(0)))), "caution time-confound");
        Recording fading = rising(NOISE.runs(MadeUp.blocks(2, 24)).get(0));
        assertInvalid(run(SHUFFLED, List.of(MadeUp.cut(fading))), "time-confound");
    }

    /** One channel grows steadily from the start of a run to its end. */
    private static Recording rising(Recording run) {
        return MadeUp.edited(run, rows -> Arrays.setAll(rows[2], t -> rows[2][t] * Math.exp(2.0 * t / rows[2].length)));
    }

    @Test
    void theSameOrderInEveryRunMisleadsEvenByRuns() {
        String order = MadeUp.blocks(2, 10);
        Evaluation byRuns = MadeUp.BASE.with(Scheme.parse("runs"));
        assertInvalid(
                run(
                        byRuns,
                        NOISE.runs(order, order, order).stream()
                                .map(AuditTest::rising)
                                .toList()),
                "time-confound");

        String rested = "rrrrrr" + MadeUp.shuffled(1, 8, 8);
        Evaluation three =
                Evaluation.of(Classes.parse("a,b,r")).with(MadeUp.CSP).with(Scheme.parse("runs"));
        Result result = run(three, EFFECT.runs(rested, rested, rested));
        assertStarred(result, "caution time-confound");
        assertThat(result.findings().get(0).evidence()).isEqualTo("Each run opens with its r trials.");
    }

    @Test
    void slidingWindowsAreFoundInAnyOrderAndAtAnyScale() {
        Recording run = NOISE.spaced(0.2).runs(MadeUp.blocks(6, 30)).get(0);
        Recording windows =
                MadeUp.cut(run, IntStream.range(0, 180).map(i -> i * 77 % 180).toArray());
        Recording scaled = windows.map(windows.layout(), signal -> {
            Matrix centred = signal.toMatrix().centreRows();
            return Signal.of(centred.times(1 / centred.norm()).map(value -> (float) value));
        });
        Result leaking = run(SHUFFLED, List.of(scaled));
        assertInvalid(leaking, "overlap");
        assertThat(leaking.scores().independentTrials()).isLessThanOrEqualTo(18);
        assertThat(found(run(MadeUp.BASE, List.of(scaled)))).containsExactly("info overlap", "info folds");
    }

    @Test
    void overlapCountsOnlyWhereItIsBoundToTheClass() {
        Result stretches = run(MadeUp.BASE, NOISE.spaced(0.5).runs(MadeUp.blocks(6, 24)));
        assertThat(found(stretches)).containsExactly("info overlap", "info folds");
        assertThat(stretches.scores().independentTrials()).isBetween(6, 36);
        assertThat(stretches.interval().high() - stretches.interval().low()).isGreaterThan(0.28);

        Result oddball = run(MadeUp.BASE, EFFECT.withEffect(2).spaced(0.5).runs(MadeUp.shuffled(1, 160, 40)));
        assertStarred(oddball);
        assertThat(oddball.scores().independentTrials()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2x5", "blocks:4", "groups", "subjects:3"})
    void theWindowsOfABlockStayTogetherAndCountAsOne(String scheme) {
        Recording run = NOISE.spaced(10).runs(MadeUp.blocks(8, 1)).get(0);
        Recording blocks = run.withEvents(run.events().stream()
                .map(e -> Event.of(e.onset(), 8, e.label()))
                .toList());
        List<Subject> two = List.of(Subject.of("s", List.of(blocks)), Subject.of("t", List.of(blocks)));
        SubjectResult result = Evaluation.of(MadeUp.CLASSES.inWindows(2))
                .with(MadeUp.CSP)
                .with(Scheme.parse(scheme))
                .withPermutations(2)
                .run(two)
                .get(0)
                .subjects()
                .get(0);
        Map<List<Integer>, Long> tested = result.decisions().stream()
                .collect(Collectors.groupingBy(
                        d -> List.of(d.repeat(), d.fold(), d.trial() / 4), Collectors.counting()));
        assertThat(tested.values()).containsOnly(4L);
        assertThat(result.scores().independentTrials())
                .isEqualTo(result.scores().trials() / 4);
    }

    @Test
    void copiesAreFoundThroughNoiseAndKeptTogetherByDefault() {
        Recording run = NOISE.runs(MadeUp.shuffled(1, 30, 10)).get(0);
        int[] filledUp = IntStream.range(0, 40)
                .flatMap(i ->
                        run.events().get(i).label().equals("b") ? IntStream.of(i, i + 40, i + 80) : IntStream.of(i))
                .sorted()
                .map(i -> i % 40)
                .toArray();
        Recording copies = MadeUp.cut(run, filledUp);
        SplittableRandom random = new SplittableRandom(1);
        Recording noisy =
                copies.map(copies.layout(), s -> Signal.of(s.toMatrix().map(x -> x + 0.2 * random.nextGaussian())));
        Result leaking = run(SHUFFLED, List.of(noisy));
        assertInvalid(leaking, "duplicates");
        assertThat(leaking.findings().get(0).evidence()).startsWith("20 of 60 trials");
        Result safe = run(MadeUp.BASE, List.of(noisy));
        assertThat(found(safe)).contains("caution duplicates", "info folds").noneMatch(f -> f.startsWith("invalid"));
        assertThat(safe.scores().independentTrials()).isLessThanOrEqualTo(40);
    }

    @Test
    void humInStepWithTheEventsMakesNeitherCopiesNorOverlaps() {
        Recording humming = MadeUp.edited(EFFECT.runs(MIXED).get(0), rows -> {
            for (double[] row : rows) {
                Arrays.setAll(row, t -> row[t] + 4000 + 300 * Math.sin(2 * Math.PI * 0.4 * t));
            }
        });
        assertStarred(run(SHUFFLED, List.of(humming)));
        assertStarred(run(SHUFFLED, List.of(MadeUp.cut(humming))));
    }

    private static List<Subject> people(String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(
                        i -> Subject.of(names[i], MadeUp.noise(i).withEffect(1).runs(MIXED)))
                .collect(Collectors.toList());
    }

    @Test
    void aCopyUnderAnotherSubjectIsInvalidOnlyWhereItTrains() {
        List<Subject> subjects = people("p", "q");
        Recording original = subjects.get(0).runs().get().get(0);
        Recording inVolts = MadeUp.edited(original, rows -> Arrays.setAll(rows, c -> Vectors.scaled(rows[c], 1e-6)));
        subjects.add(Subject.of("r", List.of(inVolts.select(7, 6, 5, 4, 3, 2, 1, 0))));
        Result leftOut = LEAVING_OUT.run(subjects).get(0);
        assertInvalid(leftOut, "duplicates");
        assertThat(leftOut.subjects()).extracting(s -> s.findings().size()).containsExactly(1, 0, 1);
        assertStarred(SHUFFLED.run(subjects).get(0), "caution duplicates");
        assertInvalid(
                MadeUp.BASE.run(subjects.subList(0, 2), subjects.subList(2, 3)).get(0), "duplicates");
    }

    @Test
    void sessionsAreKnownByTheirNamesOrTheirSignal() {
        assertThat(found(LEAVING_OUT
                        .run(people("sub1", "sub2", "sub3", "sunday1", "sunday2"))
                        .get(0)))
                .isEmpty();
        Result named =
                LEAVING_OUT.run(people("ann_day1", "ann_day2", "bob_day1")).get(0);
        assertInvalid(named, "sessions-as-subjects");
        assertThat(named.findings().get(0).subjects()).containsExactly("ann_day1", "ann_day2");
        assertStarred(SHUFFLED.run(people("ses-1", "ses-2")).get(0), "caution sessions-as-subjects");

        List<Subject> unnamed = people("p", "q", "r");
        List<Recording> days = MadeUp.noise(9).shifting(0.05).runs(MIXED, MIXED);
        days.forEach(day -> unnamed.add(Subject.of("x" + unnamed.size(), List.of(day))));
        Result alike = LEAVING_OUT.run(unnamed).get(0);
        assertInvalid(alike, "sessions-as-subjects");
        assertThat(alike.findings().get(0).subjects()).containsExactly("x3", "x4");
    }

    /** Adds something to a channel in each trial, as a function of the class (1 or 2) and the seconds from the event. */
    private static Recording marked(Recording run, int channel, DoubleBinaryOperator added) {
        return MadeUp.edited(
                run,
                rows -> run.events().forEach(event -> {
                    for (int t = -20; t < 220; t++) {
                        rows[channel][MadeUp.LAYOUT.samples(event.onset()) + t] +=
                                added.applyAsDouble(event.label().equals("a") ? 1 : 2, t / 100.0);
                    }
                }));
    }

    @Test
    void aCodeIsToldFromAResponseByItsEdge() {
        Recording noise = NOISE.runs(MIXED).get(0);
        Evaluation slow = Evaluation.of(MadeUp.CLASSES)
                .with(Pipeline.parse("epoch(0,2) | bins | lda"))
                .with(Scheme.repeated(1, 5));
        Result pulse = run(slow, List.of(marked(noise, 6, (code, t) -> t >= 0 && t < 1 ? 60 * code : 0)));
        assertInvalid(pulse, "marker-leak");
        assertThat(pulse.findings().get(0).evidence()).contains("in CPz:");
        assertInvalid(
                run(slow, List.of(marked(noise, 6, (code, t) -> t >= 0.3 && t < 0.5 ? -90 * code : 0))), "marker-leak");
        assertInvalid(run(slow, List.of(MadeUp.cut(marked(noise, 6, (code, t) -> 60 * code)))), "marker-leak");
        assertStarred(run(
                slow, List.of(marked(noise, 6, (code, t) -> 90 * code * Math.exp(-Math.pow((t - 0.3) / 0.06, 2))))));
        assertStarred(run(
                SHUFFLED,
                List.of(marked(
                        noise, 6, (code, t) -> t < 0 ? 0 : 30 * Math.sin(2 * Math.PI * (9 + 4 * code) * t) * code))));
    }

    @Test
    void aCodeIsFoundInALargeMontageOfSeveralRuns() {
        Layout layout = Layout.eeg(IntStream.range(0, 24).mapToObj(c -> "E" + c).toList(), 100);
        List<List<Recording>> parts = Stream.of(NOISE, MadeUp.noise(2), MadeUp.noise(3))
                .map(source -> source.runs(MadeUp.shuffled(1, 8, 8), MadeUp.shuffled(2, 8, 8)))
                .toList();
        List<Recording> runs = IntStream.range(0, 2)
                .mapToObj(r -> {
                    Recording leaking = marked(parts.get(2).get(r), 3, (code, t) -> t >= 0 && t < 1 ? 80 * code : 0);
                    List<Matrix> rows = Stream.of(
                                    parts.get(0).get(r), parts.get(1).get(r), leaking)
                            .map(run -> run.segments().get(0).signal().toMatrix())
                            .toList();
                    return Recording.of(leaking.name(), layout, Matrix.stack(rows), leaking.events());
                })
                .toList();
        Model model = MadeUp.CSP.fit(Dataset.of("s", runs, MadeUp.CLASSES));
        assertThat(Audit.ofTraining(model, List.of(Subject.of("s", runs)), Registry.standard()))
                .singleElement()
                .matches(finding -> finding.isInvalid() && finding.evidence().contains("in E19:"));
    }

    @Test
    void aCodeThatAPipelineDoesNotUseCostsNoStar() {
        List<Recording> runs =
                List.of(marked(EFFECT.runs(MIXED).get(0), 6, (code, t) -> t >= 0 && t < 0.05 ? 200 * code : 0));
        Function<String, Evaluation> on = stages -> Evaluation.of(MadeUp.CLASSES)
                .with(Pipeline.parse(stages + " | epoch(0.6,2) | csp | logvar | lda"))
                .with(Scheme.repeated(1, 5));
        assertStarred(run(on.apply("bandpass(8,30)"), runs), "caution marker-leak");
        assertStarred(run(on.apply("channels(C3,Cz,C4) | bandpass(8,30)"), runs));
    }

    @Test
    void muscleCountsOnlyIfItFollowsTheClass() {
        SplittableRandom random = new SplittableRandom(1);
        assertStarred(
                run(
                        SHUFFLED,
                        List.of(marked(
                                NOISE.runs(MIXED).get(0), 0, (code, t) -> (code - 1) * 15 * random.nextGaussian()))),
                "caution muscle");
        assertStarred(run(
                SHUFFLED, List.of(marked(EFFECT.runs(MIXED).get(0), 0, (code, t) -> 15 * random.nextGaussian()))));
    }

    @Test
    void alignIsNamedWhereItErasesOrLeaks() {
        Evaluation aligned = Evaluation.of(MadeUp.CLASSES)
                .with(Pipeline.parse("bandpass(8,30) | align | epoch(0,2) | tangent | logistic"));
        assertThat(found(run(aligned, EFFECT.runs(PURE_RUNS)))).contains("caution recentring");
        List<Recording> mixed = EFFECT.runs(MadeUp.shuffled(1, 10, 10), MadeUp.shuffled(2, 10, 10));
        assertStarred(run(aligned.with(Scheme.repeated(1, 5)), mixed), "caution recentring");
        assertStarred(run(aligned.with(Scheme.parse("runs")), mixed));
    }

    @Test
    void aModelIsAuditedByItsDesign() {
        Function<List<Recording>, List<Finding>> audit = runs -> Audit.ofTraining(
                MadeUp.CSP.fit(Dataset.of("s", runs, MadeUp.CLASSES)),
                List.of(Subject.of("s", runs)),
                Registry.standard());
        assertThat(audit.apply(NOISE.runs("a".repeat(12), "b".repeat(12))))
                .singleElement()
                .matches(finding -> finding.isInvalid() && finding.code().equals("run-confound"));
        assertThat(audit.apply(EFFECT.runs(MIXED))).isEmpty();
        assertThat(audit.apply(EFFECT.runs(PURE_RUNS))).isEmpty();
    }

    private record Own(String code, Function<Evidence, List<Finding>> body) implements Check {
        @Override
        public List<Finding> inspect(Evidence evidence) {
            return body.apply(evidence);
        }
    }

    @Test
    void anyCheckCanTakeAStarAndNoneCanFailARun() {
        Check picky = new Own(
                "acme.picky",
                evidence -> evidence.design().subject().equals("q")
                        ? List.of()
                        : List.of(Finding.of(
                                Finding.Severity.INVALID,
                                "It is " + evidence.design().subject() + ".",
                                "Ask q.")));
        Check broken =
                new Own("acme.broken", evidence -> List.of(List.<Finding>of().get(0)));
        List<Result> results = SHUFFLED.with("again", MadeUp.CSP)
                .withChecks(List.of(broken, picky))
                .run(people("p", "q", "r"));
        assertThat(results.get(0).subjects())
                .extracting(s -> s.scores().isAboveChance())
                .containsExactly(false, true, false);
        List<Finding> findings = Audit.of(results);
        assertThat(findings).extracting(Finding::code).containsExactly("acme.picky", "acme.broken");
        assertThat(findings.get(0).message()).isEqualTo("For p: It is p. Ask q.");
        assertThat(findings.get(0).subjects()).containsExactly("p", "r");
        assertThat(findings.get(0).pipelines()).containsExactly("csp", "again");
        assertThat(findings.get(1).evidence()).contains("The check failed");
    }

    @Test
    void storedResultsKeepTheirFindings(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "the same");
        List<Recording> runs = NOISE.shifting(0.5).runs(PURE_RUNS);
        Function<Supplier<List<Recording>>, Result> result = read -> MadeUp.BASE
                .with(Store.open(folder.resolve("units"), Registry.standard(), ReadOptions.none()))
                .run(List.of(new Subject("p", List.of(file), read), new Subject("q", List.of(file), read)))
                .get(0);
        Result fresh = result.apply(() -> runs);
        Result stored = result.apply(List::of);
        assertThat(found(fresh)).containsExactly("caution duplicates", "info folds");
        assertThat(stored.findings()).isEqualTo(fresh.findings());
        assertThat(stored.scores().independentTrials())
                .isEqualTo(fresh.scores().independentTrials())
                .isLessThan(96);
        assertThat(stored.subjects().get(0).chosenScheme()).isPresent();
    }
}
