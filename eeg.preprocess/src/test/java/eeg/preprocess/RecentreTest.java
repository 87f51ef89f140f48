package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Origin;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Spd;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentreTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("C3", "Cz", "C4"), 100);
    private static final Matrix OTHER_DAY = Matrix.of(new double[][] {{3, 1, 0}, {0, 1, 0}, {0, 1, 0.5}});

    private final Random random = new Random(1);

    /** Class 1 doubles the size of C3. */
    private Trial trial(int label) {
        return Trial.of(
                LAYOUT, 0, Matrix.generate(3, 2000, (c, t) -> random.nextGaussian() * (c == 0 ? 1 + label : 1)));
    }

    private Trials training(IntUnaryOperator label, IntUnaryOperator run) {
        int[] labels = IntStream.range(0, 40).map(label).toArray();
        List<Origin> origins = IntStream.range(0, 40)
                .mapToObj(i -> new Origin("S", "", run.applyAsInt(i), true))
                .toList();
        return Trials.of(
                Arrays.stream(labels).mapToObj(this::trial).toList(),
                Labels.of(List.of("a", "b"), labels).from(origins));
    }

    private static TrialTransform.Fitted fit(Trials training) {
        Recentre stage = new Recentre();
        return stage.restore(stage.fit(training, Context.of(stage, new Seed(0))).state());
    }

    private static double distanceOfCentre(List<Trial> trials) {
        return Matrix.mean(trials.stream()
                        .map(trial -> Spd.log(trial.covariance()))
                        .toList())
                .norm();
    }

    @Test
    void followsANewDayFromTheTrainingCentre() {
        TrialTransform.Fitted fitted = fit(training(i -> i % 2, i -> 0));
        List<Trial> day = IntStream.range(0, 120)
                .mapToObj(i -> trial(i % 2).project(LAYOUT, OTHER_DAY))
                .toList();
        TrialTransform.Follower follower = fitted.follower().orElseThrow();
        List<Trial> centred = day.stream().map(trial -> follower.next(trial, 1)).toList();

        assertThat(centred.get(0).layout().channels())
                .allMatch(channel -> channel.unit().isEmpty());
        assertThat(centred.get(0).covariance())
                .isEqualTo(fitted.apply(day.get(0)).covariance());
        assertThat(distanceOfCentre(day.stream().map(fitted::apply).toList())).isGreaterThan(2);
        assertThat(distanceOfCentre(centred.subList(100, 120))).isLessThan(0.2);
    }

    @Test
    void overlappingWindowsCountForTheTimeThatHasPassed() {
        TrialTransform.Fitted fitted = fit(training(i -> i % 2, i -> 0));
        Trial louder = trial(1);
        TrialTransform.Follower once = fitted.follower().orElseThrow();
        TrialTransform.Follower often = fitted.follower().orElseThrow();
        once.next(louder, 1);
        IntStream.range(0, 10).forEach(i -> often.next(louder, 0.1));

        assertThat(often.next(louder, 1).variances())
                .containsExactly(once.next(louder, 1).variances(), within(1e-9));
    }

    @Test
    void oneWildTrialHardlyMovesTheCentre() {
        TrialTransform.Follower follower =
                fit(training(i -> i % 2, i -> 0)).follower().orElseThrow();
        follower.next(trial(0).with(trial(0).data().times(1e6)), 1);

        assertThat(follower.next(trial(0), 1).variances()[1]).isBetween(0.7, 1.1);
    }

    @Test
    void keepsTheClassWhereItComesInRunsOrBlocks() {
        for (Trials training : List.of(training(i -> i / 10 % 2, i -> i / 10), training(i -> i / 20, i -> 0))) {
            TrialTransform.Fitted fitted = fit(training);
            Trials centred = fitted.applyToTraining(training);

            assertThat(fitted.follower()).isEmpty();
            assertThat(centred.meanCovariance(1).get(0, 0)
                            / centred.meanCovariance(0).get(0, 0))
                    .isCloseTo(4, within(0.2));
        }
    }

    @Test
    void keepsTheClassWhereItGoesWithTheSubject() {
        Trials mixed = training(i -> i % 2, i -> 0);
        Trials patients = Trials.of(
                mixed.list(),
                mixed.labels()
                        .from(IntStream.range(0, 40)
                                .mapToObj(i -> new Origin("S" + i % 20, "", 0, true))
                                .toList()));
        TrialTransform.Fitted fitted = fit(patients);
        Trials centred = fitted.applyToTraining(patients);

        assertThat(fitted.follower()).isEmpty();
        assertThat(centred.meanCovariance(1).get(0, 0)
                        / centred.meanCovariance(0).get(0, 0))
                .isCloseTo(4, within(0.2));
        assertThat(centred.get(0).variances())
                .containsExactly(fitted.apply(patients.get(0)).variances(), within(1e-9));
    }

    @Test
    void stopsFollowingAUserWhoCalibratesInBlocks() {
        TrialTransform.Fitted population = fit(training(i -> i % 2, i -> 0));
        Context context = Context.of(new Recentre(), new Seed(0));

        assertThat(population.calibrated(training(i -> i % 2, i -> 0), context).follower())
                .isPresent();
        assertThat(population.calibrated(training(i -> i / 20, i -> 0), context).follower())
                .isEmpty();
    }

    @Test
    void aDropoutInTrainingDoesNotMoveTheCentre() {
        Trials sound = training(i -> i % 2, i -> 0);
        Trials spoilt = Trials.of(
                IntStream.range(0, 40)
                        .mapToObj(i -> sound.get(i).with(sound.get(i).data().times(i == 3 ? 0 : 1)))
                        .toList(),
                sound.labels());
        TrialTransform.Fitted fitted = fit(spoilt);

        assertThat(fitted.apply(trial(0)).variances()[1]).isCloseTo(1, within(0.1));
        assertThat(fitted.applyToTraining(spoilt).size()).isEqualTo(39);
    }

    @Test
    void followsWhereTheClassesComeInRandomOrderOrShortBlocks() {
        assertThat(fit(training(i -> random.nextInt(2), i -> i / 20)).follower())
                .isPresent();
        assertThat(fit(training(i -> i / 4 % 2, i -> 0)).follower()).isPresent();
    }
}
