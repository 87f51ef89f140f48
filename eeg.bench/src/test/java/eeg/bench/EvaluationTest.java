package eeg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.bench.contaminate.Contamination;
import eeg.bench.simulate.Simulation;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    private static final Simulation SIMULATION =
            Simulation.standard().withChannels(List.of("FC3", "C3", "CP3", "Cz", "FC4", "C4", "CP4"));
    private static final List<Subject> SUBJECTS = Stream.of("a", "b", "c")
            .map(name -> Subject.of(name, SIMULATION.runs(name)))
            .toList();
    private static final Pipeline CSP = Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=2) | logvar | lda");
    private static final Evaluation BASE =
            Evaluation.of(SIMULATION.classes()).with(CSP).with(Scheme.repeated(2, 5));

    private static List<String> trace(Result result) {
        return result.subjects().stream()
                .flatMap(subject -> subject.decisions().stream())
                .map(d -> d.repeat() + " " + d.fold() + " " + d.trial() + " " + Arrays.toString(d.scores()))
                .toList();
    }

    private static SubjectResult first(String scheme) {
        return BASE.with(Scheme.parse(scheme)).run(SUBJECTS).get(0).subjects().get(0);
    }

    private static Subject part(Subject subject, int from, int to) {
        return Subject.of(subject.name(), subject.runs().get().subList(from, to));
    }

    @Test
    void aResultDependsOnTheSeedButNotOnThreadsOrCompany() {
        Evaluation dirty = BASE.with(Contamination.parse("pops | bursts"));
        List<String> alone =
                trace(dirty.withThreads(1).run(SUBJECTS.subList(2, 3)).get(0));
        Pipeline other = Pipeline.parse("epoch(0,1) | logvar | lda");
        assertThat(trace(dirty.with(other).withThreads(3).run(SUBJECTS).get(0))).endsWith(alone.toArray(String[]::new));
        assertThat(trace(dirty.withSeed(1).run(SUBJECTS.subList(2, 3)).get(0))).isNotEqualTo(alone);
    }

    @Test
    void everyPipelineTestsEachTrialOnceARepeatInTheSameFold() {
        List<Result> results =
                BASE.with(Pipeline.parse("epoch(0,1) | logvar | lda")).run(SUBJECTS.subList(0, 1));
        Function<Result, List<List<Integer>>> places = result -> result.subjects().get(0).decisions().stream()
                .map(d -> List.of(d.repeat(), d.trial(), d.fold()))
                .toList();
        assertThat(places.apply(results.get(0))).isEqualTo(places.apply(results.get(1)));
        assertThat(places.apply(results.get(0)))
                .extracting(p -> p.subList(0, 2))
                .hasSize(120)
                .doesNotHaveDuplicates();
    }

    @Test
    void schemesDivideAsTheySay() {
        assertThat(first("runs").decisions()).hasSize(60).allMatch(d -> d.fold() == d.trial() / 20);
        assertThat(first("blocks:4").decisions()).hasSize(60).allMatch(d -> d.fold() == d.trial() / 15);
        assertThat(first("2xhalves").decisions()).hasSize(40).allMatch(d -> d.trial() >= 40);
        assertThat(first("subjects").scores().trials()).isEqualTo(60);
        assertThat(first("subjects:5").scores().trials()).isEqualTo(50);
    }

    @Test
    void sessionsAreLeftOutWhole() {
        List<Recording> runs = SUBJECTS.get(0).runs().get();
        Subject twoDays = Subject.of(
                "a",
                List.of(
                        runs.get(0).inSession("1"),
                        runs.get(1).inSession("2"),
                        runs.get(2).inSession("2")));
        SubjectResult result = BASE.with(Scheme.parse("sessions"))
                .run(List.of(twoDays))
                .get(0)
                .subjects()
                .get(0);
        assertThat(result.decisions()).hasSize(60).allMatch(d -> d.fold() == (d.trial() < 20 ? 0 : 1));
    }

    @Test
    void aTestSetIsDecodedAsByAModelOfTheTrainingSet() {
        Subject subject = SUBJECTS.get(0);
        Result result = BASE.run(List.of(part(subject, 0, 2)), List.of(part(subject, 2, 3)))
                .get(0);
        assertDecodedBy(result, List.of(part(subject, 0, 2)), part(subject, 2, 3));
    }

    @Test
    void aSubjectThatIsLeftOutIsDecodedByTheOthersAlone() {
        assertDecodedBy(
                BASE.with(Scheme.parse("subjects")).run(SUBJECTS).get(0), SUBJECTS.subList(1, 3), SUBJECTS.get(0));
        assertDecodedBy(
                BASE.run(SUBJECTS.subList(1, 3), SUBJECTS.subList(0, 1)).get(0),
                SUBJECTS.subList(1, 3),
                SUBJECTS.get(0));
    }

    private static void assertDecodedBy(Result result, List<Subject> training, Subject test) {
        Function<Subject, Dataset> data = s -> Dataset.of(s.name(), s.runs().get(), SIMULATION.classes());
        List<Prediction> expected =
                CSP.fit(Dataset.pool(training.stream().map(data).toList())).predict(data.apply(test));
        assertThat(result.subjects().get(0).decisions().stream()
                        .map(Decision::scores)
                        .toList())
                .containsExactlyElementsOf(
                        expected.stream().map(Prediction::scores).toList());
    }

    @Test
    void otherSubjectsChangeTheTrainingButNotTheFolds() {
        SubjectResult helped =
                BASE.withOtherSubjects().run(SUBJECTS).get(0).subjects().get(0);
        SubjectResult alone = first("2x5");
        assertThat(helped.decisions())
                .extracting(Decision::trial)
                .isEqualTo(alone.decisions().stream().map(Decision::trial).toList());
        assertThat(helped.decisions().get(0).scores())
                .isNotEqualTo(alone.decisions().get(0).scores());
    }

    /** Windows 0.25 s apart in noise share most samples with their neighbours, and neighbours share a class. */
    @Test
    void overlappingWindowsDoNotLeak() {
        SplittableRandom random = new SplittableRandom(5);
        List<Event> events = IntStream.range(0, 240)
                .mapToObj(i -> Event.at(i / 3 * 4 + i % 3 * 0.25, i / 3 % 2 == 0 ? "left" : "right"))
                .toList();
        Layout layout = Layout.eeg(IntStream.range(0, 30).mapToObj(i -> "E" + i).toList(), 40);
        Recording noise =
                Recording.of("noise", layout, Matrix.generate(30, 13_000, (c, t) -> random.nextGaussian()), events);
        Result result = Evaluation.of(SIMULATION.classes())
                .with(Pipeline.parse("epoch(0,3) | logvar | knn(k=1)"))
                .with(Scheme.repeated(1, 10))
                .run(List.of(Subject.of("noise", List.of(noise))))
                .get(0);
        assertThat(result.scores().accuracy()).isLessThan(0.65);
        assertThat(result.subjects().get(0).notes().toString()).contains("overlap a test trial");
    }

    @Test
    void contaminationGoesWhereItIsSent() {
        Contamination pops = Contamination.parse("pops(rate=0.01)");
        Set<List<String>> traces = Stream.of(
                        Contamination.none(),
                        pops,
                        pops.inTrainingOnly(),
                        pops.inRawRecording(),
                        pops.inRawRecording().inTrainingOnly())
                .map(c -> trace(BASE.with(c).run(SUBJECTS.subList(0, 1)).get(0)))
                .collect(Collectors.toSet());
        assertThat(traces).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1x31; a: the class 'left' has 30 usable trials, too few for 31 folds
            blocks:61; too few for 61 blocks
            sessions; all trials are from one session
            split; --test
            subjects:30; too few
            1x1; at least 2 folds
            0x5; repeats
            run; Did you mean 'runs'?
            5x-2; no cross-validation scheme
            """)
    void aSchemeThatCannotWorkSaysWhy(String scheme, String message) {
        assertThatThrownBy(() -> first(scheme))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noMoreSubjectsAreInWorkThanThereAreThreads() {
        AtomicInteger loaded = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        AtomicReference<Double> finished = new AtomicReference<>(0.0);
        List<Subject> many = IntStream.range(0, 12)
                .mapToObj(i -> new Subject("s" + i, List.of(), () -> {
                    most.accumulateAndGet(loaded.incrementAndGet() - (int) Math.round(finished.get() * 12), Math::max);
                    return SUBJECTS.get(0).runs().get();
                }))
                .toList();
        BASE.withThreads(2).withProgress(finished::set).run(many);
        assertThat(most.get()).isBetween(1, 2);
        assertThat(finished.get()).isCloseTo(1, within(1e-9));
    }

    @Test
    void tooFewTrialsComeWithWhatTheReaderSaid() {
        Subject whole = SUBJECTS.get(0);
        Subject cut = new Subject(
                "a",
                whole.files(),
                () -> whole.runs().get().stream()
                        .map(run -> run.noting(new Note("a.edf", "the file is truncated")))
                        .toList());
        assertThatThrownBy(() -> BASE.with(Scheme.parse("1x50")).run(List.of(cut)))
                .hasMessageContainingAll("too few for 50 folds", "a.edf: the file is truncated");
    }
}
