package eeg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.Channel;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.plan.Lists;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DatasetTest {
    private final Toys toys = new Toys();
    private final Pipeline plain = toys.parse("epoch(0,1) | power | nearest");
    private final Recording run = Toys.run("one.edf", 10, 1);

    private static Signal ramp(int from, int samples) {
        return Signal.of(Matrix.generate(3, samples, (c, t) -> from + t));
    }

    @Test
    void onsetAndStartAreRoundedApart() {
        List<Event> events = List.of(Event.at(1.006, "a"), Event.at(2, "b"));
        Recording ramp = Recording.of("r", Toys.LAYOUT, List.of(new Segment(0, ramp(0, 400))), events);
        Trial trial = Toys.data(ramp)
                .trials(toys.parse("epoch(0.106,0.5) | power | nearest"))
                .get(0);
        assertThat(trial.data().get(0, 0)).isEqualTo(101 + 11);
        assertThat(trial.samples()).isEqualTo(39);
        assertThat(trial.start()).isEqualTo(0.11);
    }

    @Test
    void noTrialCrossesAGap() {
        List<Segment> segments = List.of(new Segment(0, ramp(0, 300)), new Segment(10, ramp(1000, 300)));
        List<Event> events = List.of(
                Event.at(0, "a"), Event.at(2.5, "a"), Event.at(5, "b"), Event.at(12, "b"), Event.at(12.01, "a"));
        Dataset data = Toys.data(Recording.of("r", Toys.LAYOUT, segments, events));
        assertThat(data.trials(plain).list())
                .extracting(t -> t.data().get(0, 0))
                .containsExactly(0.0, 1200.0);
        assertThat(data.notes(plain))
                .extracting(Note::message)
                .singleElement()
                .asString()
                .contains("dropped 3 trials");
    }

    @Test
    void aWindowAdaptsToShortReadyCutTrialsOnlyWhenAsked() {
        double[][][] trials = {
            ramp(0, 200).toMatrix().toArray(), ramp(500, 200).toMatrix().toArray()
        };
        Dataset data = Dataset.ofTrials(Toys.LAYOUT, trials, List.of("a", "b"));
        Function<String, Integer> samples =
                epoch -> data.trials(toys.parse(epoch + " power | nearest")).samples();
        assertThat(samples.apply("")).isEqualTo(200);
        assertThat(samples.apply("epoch(0.5,3,adapt=true) |")).isEqualTo(150);
        assertThat(samples.apply("epoch(1.5,4,adapt=true) |")).isEqualTo(200);
        assertThatThrownBy(() -> samples.apply("epoch(0.5,3) |"))
                .hasMessageContainingAll("every trial leaves", "2 s", "adapt=true");
        Function<String, List<Note>> notes = epoch -> data.notes(toys.parse(epoch + " | power | nearest"));
        assertThat(notes.apply("epoch(0.5,3,adapt=true)").toString()).contains("0.5 to 2 s was taken");
        assertThat(notes.apply("epoch(0.5,2,adapt=true)")).isEmpty();
    }

    @Test
    void anAdaptedWindowIsTheSameInTrialsOfUnequalLength() {
        List<Matrix> trials = Stream.of(280, 220, 400, 60, 250)
                .map(length -> ramp(0, length).toMatrix())
                .toList();
        Dataset data = Toys.data(Recording.ofTrials("r", Toys.LAYOUT, trials, List.of("a", "b", "a", "b", "b")));
        Pipeline pipeline = toys.parse("epoch(0.5,3,adapt=true) | power | nearest");
        assertThat(data.trials(pipeline).list())
                .hasSize(4)
                .allMatch(t -> t.samples() == 170 && t.data().get(0, 0) == 50);
        assertThat(data.notes(pipeline).toString()).contains("differ in length", "0.5 to 2.2 s", "dropped 1 trial");
    }

    @Test
    void aContinuousRecordingNeedsAnEpoch() {
        assertThatThrownBy(() -> toys.parse("power | nearest").fit(Toys.data(run)))
                .hasMessageContaining("Add epoch(");
    }

    @Test
    void onlyGoodEegIsTakenUnlessChannelsAreNamed() {
        Layout mixed = Layout.of(
                List.of(Channel.eeg("C3"), Channel.eeg("Cz").markedBad(), Channel.of("HEOG", Channel.Type.EOG, "uV")),
                100);
        Dataset data = Toys.data(run.with(mixed, run.segments()));
        assertThat(data.trials(plain).layout().names()).containsExactly("C3");
        assertThat(data.notes(plain).toString()).contains("marked bad: Cz");
        for (String start : List.of("keep(heog,Cz)", "gain | keep(heog,Cz)")) {
            Pipeline named = toys.parse(start + " | epoch(0,1) | power | nearest");
            assertThat(data.trials(named).layout().names()).containsExactly("HEOG", "Cz");
        }
    }

    @Test
    void runsAreMatchedByChannelName() {
        Recording other = Toys.run("two.edf", 10, 2);
        Trials straight = Toys.data(run, other).trials(plain);
        Trials shuffled = Toys.data(run, other.select(2, 0, 1)).trials(plain);
        assertThat(shuffled.get(15).data()).isEqualTo(straight.get(15).data());
    }

    @Test
    void runsThatDifferAreRefusedWithTheRemedy() {
        Recording other = Toys.run("two.edf", 10, 2);
        assertThatThrownBy(() -> plain.fit(Toys.data(run, other.select(0, 1))))
                .hasMessageContainingAll("only one.edf has C4", "channels(...)");
        assertThatThrownBy(() -> plain.fit(Toys.data(run, other.with(Toys.LAYOUT.withRate(80), other.segments()))))
                .hasMessageContainingAll("one.edf is at 100 Hz", "two.edf is at 80 Hz", "resample(80)");
    }

    @Test
    void eventsOnOneSampleMustAgree() {
        Function<String, Dataset> with =
                label -> Toys.data(run.withEvents(Lists.plus(run.events(), Event.at(0.001, label))));
        assertThat(with.apply("other").size()).isEqualTo(10);
        assertThat(with.apply("a").size()).isEqualTo(10);
        assertThatThrownBy(() -> with.apply("b")).hasMessageContainingAll("one.edf", "same sample");
    }

    @Test
    void anUnknownClassListsTheEvents() {
        assertThatThrownBy(() -> Dataset.of("S1", List.of(run), Classes.parse("a,B")))
                .hasMessageContainingAll("no event 'B'", "Did you mean 'b'?", "a (5), b (5)");
    }

    @Test
    void overlappingWindowsLeaveTraining() {
        Dataset data = Toys.data(run);
        Dataset rest = data.where(i -> i != 4);
        assertThat(rest.apartFrom(data.select(4), toys.parse("epoch(0,2) | power | nearest"))
                        .size())
                .isEqualTo(9);
        assertThat(rest.apartFrom(data.select(4), toys.parse("epoch(0,2.01) | power | nearest"))
                        .cues())
                .extracting(cue -> cue.event().onset())
                .containsExactly(0.0, 2.0, 4.0, 12.0, 14.0, 16.0, 18.0);
    }

    @Test
    void aRunGivenTwiceIsReported() {
        assertThat(Toys.data(run, Toys.run("copy.edf", 10, 1)).notes(plain).toString())
                .contains("10 trials of the same samples");
        assertThat(Toys.data(run, Toys.run("two.edf", 10, 2)).notes(plain)).isEmpty();
    }

    @Test
    void foldsAreEvenInSizeAndClass() {
        Dataset data = Toys.data(Toys.run("r", 23, 1));
        int[] fold = data.stratify(5, new Seed(3));
        for (int f = 0; f < 5; f++) {
            int wanted = f;
            Dataset part = data.where(i -> fold[i] == wanted);
            assertThat(part.size()).isBetween(4, 5);
            assertThat(Arrays.stream(part.counts())).allMatch(count -> count == 2 || count == 3);
        }
        assertThat(data.stratify(5, new Seed(3))).isEqualTo(fold).isNotEqualTo(data.stratify(5, new Seed(4)));
    }

    @Test
    void missingSamplesInMemoryAreTheInputsFault() {
        double[][][] trials = new double[2][3][10];
        trials[1][2][3] = Double.NaN;
        assertThatThrownBy(() -> toys.parse("gain | power | nearest")
                        .fit(Dataset.ofTrials(Toys.LAYOUT, trials, List.of("a", "b"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("NaN");
    }

    /** Three trials of 1 s, 3 s apart, each with its event so many seconds after its first sample. */
    private static Recording readyCut(double lead, double... starts) {
        List<Segment> segments = Arrays.stream(starts)
                .mapToObj(start -> new Segment(start, ramp((int) (1000 * start), 100)))
                .toList();
        List<Event> events = List.of(Event.at(lead, "a"), Event.at(3 + lead, "b"), Event.at(6 + lead, "a"));
        return Recording.of("r", Toys.LAYOUT, segments, events).as(Recording.Form.TRIALS);
    }

    @Test
    void aReadyCutTrialWithoutSamplesDoesNotGetItsNeighbours() {
        Model model = toys.parse("power | nearest").fit(Toys.data(readyCut(0, 0, 3, 6)));
        assertThat(model.predict(List.of(readyCut(0, 0, 6))))
                .extracting(prediction -> prediction.cue().event().onset())
                .containsExactly(0.0, 6.0);
        assertThat(model.predict(List.of(readyCut(0, 3, 6)))).hasSize(2);
        assertThat(Toys.data(readyCut(0, 0, 6)).notes(model.pipeline()).toString())
                .contains("dropped 1 trial");
    }

    @Test
    void timeZeroMayLieOutsideAReadyCutTrial() {
        for (double lead : new double[] {-0.5, 0.99, 1.13, 3}) {
            assertThat(Toys.data(readyCut(lead, 0, 3, 6))
                            .trials(toys.parse("power | nearest"))
                            .list())
                    .allMatch(trial -> trial.start() == -lead)
                    .extracting(trial -> trial.data().get(0, 0))
                    .containsExactly(0.0, 3000.0, 6000.0);
        }
    }

    @Test
    void predictionsOnRecordingsKnowTheClassOfLabelledEvents() {
        Model model = plain.fit(Toys.data(run));
        assertThat(model.predict(List.of(run))).hasSize(10).allMatch(Prediction::isRight);
        assertThat(model.predict(List.of(run.withEvents(List.of(Event.at(0, Event.UNLABELLED))))))
                .extracting(prediction -> prediction.cue().classIndex())
                .containsExactly(Cue.UNKNOWN);
    }

    @Test
    void pooledArraysAreRunsOfTheirOwn() {
        double[][][] trials = {
            ramp(0, 50).toMatrix().toArray(), ramp(9, 50).toMatrix().toArray()
        };
        Dataset first = Dataset.ofTrials(Toys.LAYOUT, trials, List.of("a", "b"));
        Dataset second = Dataset.ofTrials(Toys.LAYOUT, trials, List.of("a", "b"));
        Dataset both = Dataset.pool(List.of(first, second));
        assertThat(both.apartFrom(first.relabelled(1, 0), toys.parse("power | nearest"))
                        .cues())
                .isEqualTo(second.cues());
    }

    @Test
    void aStageWithAnothersSettingsIsRefused() {
        Settings power = toys.registry.stage("power").settings();
        assertThatThrownBy(() -> Pipeline.of(toys.new Gain(power)))
                .hasMessageContainingAll("Gain", "settings of power");
        assertThatThrownBy(
                        () -> Pipeline.wholeTrials().then(toys.new Power(power)).then(new Toys.Nearest(power)))
                .hasMessageContainingAll("Nearest", "settings of power");
    }

    @Test
    void windowsThatHoldTheNextEventGetANote() {
        Dataset data = Toys.data(run);
        assertThat(data.notes(toys.parse("epoch(0.5,3.5) | power | nearest")).toString())
                .contains("event of the next");
        assertThat(data.notes(toys.parse("epoch(0,2) | power | nearest"))).isEmpty();
    }

    @Test
    void aRunInAnotherUnitGetsANote() {
        Recording other = Toys.run("two.edf", 10, 2);
        Matrix samples = other.segments().get(0).signal().toMatrix();
        Matrix small = Matrix.generate(samples.rows(), samples.columns(), (c, t) -> samples.get(c, t) / 1000);
        Recording millivolts = Recording.of("two.edf", Toys.LAYOUT, small, other.events());
        assertThat(Toys.data(run, millivolts).notes(plain).toString()).contains("one.edf are over", "same unit");
        assertThat(Toys.data(run, other).notes(plain)).isEmpty();
    }

    @Test
    void aFlatChannelIsNamed() {
        Matrix samples = run.segments().get(0).signal().toMatrix();
        Matrix dead = Matrix.generate(samples.rows(), samples.columns(), (c, t) -> c == 1 ? 7 : samples.get(c, t));
        assertThat(Toys.data(Recording.of("r", Toys.LAYOUT, dead, run.events()))
                        .notes(plain)
                        .toString())
                .contains("no signal at Cz in r.");
    }
}
