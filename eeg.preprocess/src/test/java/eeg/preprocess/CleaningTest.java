package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Electrodes;
import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Position;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.api.stage.TrialTransform;
import eeg.math.Butterworth;
import eeg.math.Matrix;
import eeg.math.Riemann;
import eeg.math.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Faults are planted in a known signal, and each stage is held against the signal that was there before. */
class CleaningTest {
    private static final int RATE = 128;
    private static final int SAMPLES = 3 * RATE;
    private static final Layout CAP = Layout.eeg(
            List.of(
                    "FC5", "FC3", "FC1", "FCz", "FC2", "FC4", "FC6", "C5", "C3", "C1", "Cz", "C2", "C4", "C6", "CP5",
                    "CP3", "CP1", "CPz", "CP2", "CP4", "CP6"),
            RATE);
    private static final int C3 = 8;
    private static final int C4 = 12;

    /** A source under each electrode, which reaches its neighbours too. */
    private static final Matrix HEAD =
            Matrix.generate(21, 21, (i, j) -> Math.exp(-2 * Math.acos(place(i).cosine(place(j)))));

    private final SplittableRandom random = new SplittableRandom(1);

    private static Position place(int channel) {
        return Electrodes.standard(CAP.names().get(channel)).orElseThrow();
    }

    private Matrix noise(int rows, double low, double high) {
        double[][] white = Matrix.generate(rows, SAMPLES + RATE, (c, t) -> random.nextGaussian())
                .toArray();
        Butterworth.bandPass(4, low, high, RATE).causal(rows).filter(white);
        return Matrix.adopt(white).columnRange(RATE, RATE + SAMPLES);
    }

    private Trial eeg() {
        return Trial.of(CAP, 0, HEAD.times(noise(21, 8, 30)));
    }

    /** The trial with one channel replaced by noise of a size, from one sample up to another. */
    private Trial faulty(Trial trial, int channel, double size, int from, int to) {
        Matrix noise = noise(1, 8, 30);
        return trial.with(Matrix.generate(
                trial.channels(),
                SAMPLES,
                (c, t) -> c == channel && t >= from && t < to
                        ? size * noise.get(0, t)
                        : trial.data().get(c, t)));
    }

    /** The trial with a second of fast noise from three sources at the rim of the cap. */
    private Trial clenched(Trial trial) {
        Matrix burst = HEAD.selectRows(0, 7, 20).transposeTimes(noise(3, 20, 30));
        int from = random.nextInt(2 * RATE);
        return trial.with(trial.data()
                .plus(Matrix.generate(
                        21,
                        SAMPLES,
                        (c, t) -> t >= from && t < from + RATE
                                ? 30 * Math.pow(Math.sin(Math.PI * (t - from) / RATE), 2) * burst.get(c, t)
                                : 0)));
    }

    private Trials trials(BiFunction<Integer, Trial, Trial> spoil) {
        return Trials.of(
                IntStream.range(0, 24).mapToObj(i -> spoil.apply(i, eeg())).toList(),
                Labels.of(
                        List.of("a", "b"),
                        IntStream.range(0, 24).map(i -> i % 2).toArray()));
    }

    private static TrialTransform.Fitted fit(TrialTransform stage, Trials training) {
        return stage.fit(training, Context.of(stage, new Seed(0)));
    }

    private static double distance(Trial a, Trial b) {
        return Riemann.distance(a.covariance(), b.covariance());
    }

    private static double correlation(Trial a, Trial b, int channel) {
        return Vectors.dot(
                Vectors.normalized(a.data().row(channel)),
                Vectors.normalized(b.data().row(channel)));
    }

    @Test
    void aCleanTrialPassesUntouchedAtAnyGain() {
        Trials training = trials((i, trial) -> trial);
        for (TrialTransform stage : List.of(new BadChannels(), new SensorRepair(), new Asr())) {
            TrialTransform.Fitted fitted = fit(stage, training);
            for (double gain : new double[] {1, 10, 0.01}) {
                Trial trial = Trial.of(CAP, 0, eeg().data().times(gain));
                assertThat(fitted.apply(trial)).as("%s at %s", stage.id(), gain).isSameAs(trial);
            }
        }
    }

    @Test
    void aChannelThatDiesAfterTrainingIsRebuiltWithItsRank() {
        TrialTransform.Fitted fitted = fit(new BadChannels(), trials((i, trial) -> trial));
        for (double size : new double[] {0, 0.1, 2, 100}) {
            Trial truth = eeg();
            Trial repaired = fitted.apply(faulty(truth, C3, size, 0, SAMPLES));
            assertThat(correlation(truth, repaired, C3)).isGreaterThan(0.85);
            // A regression alone would leave a singular covariance, at a distance of over 20.
            assertThat(distance(truth, repaired)).isLessThan(distance(truth, eeg()) / 2);
            assertThat(repaired.data().row(C4)).containsExactly(truth.data().row(C4), within(1e-9));
            assertThat(repaired.notes()).containsExactly(new Note("bad-channels", "rebuilt C3"));
            assertThat(repaired.quality()).isCloseTo(20.0 / 21, within(1e-9));
        }
    }

    @Test
    void itLearnsFromRunsOfWhichEachHasADeadChannel() {
        Trials training =
                trials((i, trial) -> i < 12 ? faulty(trial, C3, 0, 0, SAMPLES) : faulty(trial, C4, 5, 0, SAMPLES));
        TrialTransform.Fitted fitted = fit(new BadChannels(), training);
        Trial truth = eeg();
        assertThat(fitted.apply(truth)).isSameAs(truth);
        assertThat(fitted.apply(training.get(20)).notes()).containsExactly(new Note("bad-channels", "rebuilt C4"));
        assertThat(correlation(truth, fitted.apply(faulty(truth, C4, 0, 0, SAMPLES)), C4))
                .isGreaterThan(0.85);
    }

    @Test
    void aChannelThatWasNeverAliveIsInterpolatedEvenWhenItRecovers() {
        BadChannels stage = new BadChannels();
        Context context = Context.of(stage, new Seed(0));
        TrialTransform.Fitted fitted = stage.fit(trials((i, trial) -> faulty(trial, C3, 3, 0, SAMPLES)), context);
        Trial truth = eeg();
        Trial recovered = fitted.apply(truth);
        assertThat(context.notes()).singleElement().asString().contains("C3", "interpolated");
        assertThat(correlation(truth, recovered, C3)).isBetween(0.85, 0.999);
        assertThat(fitted.apply(faulty(truth, C3, 50, 0, SAMPLES)).data().row(C3))
                .containsExactly(recovered.data().row(C3), within(1e-6));
    }

    @Test
    void shortFaultsAreRepairedThoughEveryTrainingTrialHasSome() {
        Trials training = trials((i, trial) -> faulty(faulty(trial, i % 21, 50, 40, 90), C3, 50, 200, 250));
        Trial truth = eeg();
        Trial repaired =
                fit(new SensorRepair(), training).apply(faulty(faulty(truth, C3, 50, 100, 140), C4, 50, 120, 160));
        assertThat(repaired.notes()).containsExactly(new Note("repair", "rebuilt stretches of C3, C4"));
        assertThat(correlation(truth, repaired, C3)).isGreaterThan(0.97);
        assertThat(repaired.data().columnRange(220, SAMPLES).flatten())
                .containsExactly(truth.data().columnRange(220, SAMPLES).flatten(), within(1e-9));
    }

    @Test
    void aBurstOfMuRhythmOnFewChannelsIsNoFault() {
        Layout three = CAP.select(new int[] {C3, 10, C4});
        Trials training = trials((i, trial) -> Trial.of(three, 0, noise(3, 8, 30)));
        Matrix rest = noise(3, 8, 30);
        // At its peak it has twenty times the channel's usual power.
        Trial burst = Trial.of(
                three,
                0,
                Matrix.generate(
                        3,
                        SAMPLES,
                        (c, t) -> rest.get(c, t)
                                + (c == 0
                                        ? 3.7
                                                * Math.exp(-Math.pow((t - 200) / 40.0, 2))
                                                * Math.sin(2 * Math.PI * 11 * t / RATE)
                                        : 0)));
        assertThat(fit(new SensorRepair(), training).apply(burst)).isSameAs(burst);
        assertThat(fit(new BadChannels(), training).apply(burst)).isSameAs(burst);
    }

    @Test
    void muscleIsRemovedThoughEveryTrainingTrialHasSome() {
        TrialTransform.Fitted fitted = fit(new Asr(), trials((i, trial) -> clenched(trial)));
        Trial truth = eeg();
        Trial dirty = clenched(truth);
        Trial repaired = fitted.apply(dirty);
        assertThat(distance(truth, dirty)).isGreaterThan(6);
        assertThat(distance(truth, repaired)).isLessThan(distance(truth, eeg()) / 2);
        assertThat(repaired.quality()).isBetween(0.9, 0.995);
    }

    @Test
    void repairsDependOnNeitherUnitNorChannelOrder() {
        Trials training = trials((i, trial) -> faulty(trial, i % 21, 20, 0, i % 3 * RATE));
        Trial dirty = clenched(faulty(eeg(), C3, 20, 0, SAMPLES));
        int[] reversed = IntStream.range(0, 21).map(c -> 20 - c).toArray();
        Matrix change = Matrix.identity(21).selectRows(reversed).times(1e-6);
        Trials changed = Trials.of(
                training.list().stream()
                        .map(trial -> trial.project(CAP.select(reversed), change))
                        .toList(),
                training.labels());
        for (TrialTransform stage : List.of(new BadChannels(), new SensorRepair(), new Asr())) {
            Matrix expected = change.times(fit(stage, training).apply(dirty).data());
            Matrix actual = fit(stage, changed)
                    .apply(dirty.project(CAP.select(reversed), change))
                    .data();
            assertThat(actual.minus(expected).norm()).as(stage.id()).isLessThan(1e-6 * expected.norm());
        }
    }

    @Test
    void thePotatoLeavesOutliersOutOfTrainingAndMarksNewOnes() {
        Trials training = trials((i, trial) -> i % 5 == 0 ? clenched(trial) : trial);
        TrialTransform.Fitted fitted = fit(new Potato(), training);
        assertThat(fitted.applyToTraining(training).list().stream().map(Trial::data))
                .containsExactlyElementsOf(IntStream.range(0, 24)
                        .filter(i -> i % 5 > 0)
                        .mapToObj(i -> training.get(i).data())
                        .toList());
        assertThat(fitted.apply(eeg()).quality()).isGreaterThan(0.5);
        Trial dirty = clenched(eeg());
        assertThat(fitted.apply(dirty).quality()).isLessThan(0.5);
        assertThat(fitted.apply(dirty).data()).isEqualTo(dirty.data());
    }

    @Test
    void thePotatoKeepsARareClassThatLiesFarOut() {
        List<Trial> list = trials((i, trial) -> i < 4 ? clenched(trial) : trial).list();
        Trials training = Trials.of(
                list,
                Labels.of(
                        List.of("jaw", "rest"),
                        IntStream.range(0, 24).map(i -> i < 4 ? 0 : 1).toArray()));
        assertThat(fit(new Potato(), training)
                        .applyToTraining(training)
                        .labels()
                        .count(0))
                .isEqualTo(2);
    }
}
