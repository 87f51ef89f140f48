package eeg.testkit;

import static eeg.testkit.Planted.fails;

import eeg.api.data.Labels;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The clauses for classifiers of whole trials, held-out features and adapting transforms catch planted faults. */
public class TrialContractsTest {
    /** The nearest class mean. */
    public static class Templates extends Providers.Base implements TrialClassifier {
        public Templates() {
            super("templates");
        }

        @Override
        public TrialClassifier.Fitted fit(Trials training, Context context) {
            return restore(State.empty()
                    .with(
                            "means",
                            Matrix.ofRows(IntStream.range(0, training.labels().classCount())
                                    .mapToObj(c -> training.meanCovariance(c).diagonal())
                                    .toList())));
        }

        double[] scores(Matrix means, Trial trial) {
            return IntStream.range(0, means.rows())
                    .mapToDouble(c -> -Vectors.squaredDistance(means.row(c), trial.variances()))
                    .toArray();
        }

        @Override
        public TrialClassifier.Fitted restore(State state) {
            return new Scorer(this, state, Optional.empty());
        }
    }

    private record Scorer(Templates stage, State state, Optional<Matrix> heldOut) implements TrialClassifier.Fitted {
        @Override
        public double[] scores(Trial trial) {
            return stage.scores(state.matrix("means"), trial);
        }
    }

    static final class OneScore extends Templates {
        @Override
        double[] scores(Matrix means, Trial trial) {
            return new double[1];
        }
    }

    static final class FarthestWins extends Templates {
        @Override
        double[] scores(Matrix means, Trial trial) {
            return Vectors.scaled(super.scores(means, trial), -1);
        }
    }

    static class HoldsNothingOut extends Templates {
        @Override
        public TrialClassifier.Fitted fit(Trials training, Context context) {
            TrialClassifier.Fitted all = super.fit(training, context);
            Matrix own = Matrix.ofRows(training.list().stream().map(all::scores).toList());
            return new Scorer(this, all.state(), Optional.of(heldOut(own)));
        }

        Matrix heldOut(Matrix own) {
            return own;
        }
    }

    static final class LacksARow extends HoldsNothingOut {
        @Override
        Matrix heldOut(Matrix own) {
            return own.rowRange(1, own.rows());
        }
    }

    /** Subtracts a level that follows the session. */
    public static class Level extends Providers.Base implements TrialTransform, TrialTransform.Fitted {
        double level;

        public Level() {
            super("level");
        }

        Level at(double newLevel) {
            Level fitted = (Level) settings().stage();
            fitted.level = newLevel;
            return fitted;
        }

        static double of(Trial trial) {
            return Vectors.mean(trial.data().rowMeans());
        }

        @Override
        public TrialTransform.Fitted fit(Trials training, Context context) {
            return at(of(training.get(0)));
        }

        @Override
        public TrialTransform.Fitted restore(State state) {
            return at(state.number("level"));
        }

        @Override
        public Trial apply(Trial trial) {
            return trial.with(trial.data().map(x -> x - level));
        }

        @Override
        public State state() {
            return State.empty().with("level", level);
        }

        @Override
        public Optional<Follower> follower() {
            return Optional.of(at(level)::advance);
        }

        Trial advance(Trial trial, double novelty) {
            Trial changed = apply(trial);
            level += 0.1 * novelty * (of(trial) - level);
            return changed;
        }

        @Override
        public TrialTransform.Fitted calibrated(Trials own, Context context) {
            return fit(own, context);
        }
    }

    static final class CropsTraining extends Level {
        @Override
        public Trials applyToTraining(Trials training) {
            return Trials.of(
                    training.list().stream()
                            .map(t -> t.with(t.data().columnRange(0, 9)))
                            .toList(),
                    training.labels());
        }
    }

    static final class DropsOrigins extends Level {
        @Override
        public Trials applyToTraining(Trials training) {
            return Trials.of(
                    training.list(),
                    Labels.of(training.labels().classes(), training.labels().toArray()));
        }
    }

    static final class StartsAtZero extends Level {
        @Override
        public Optional<Follower> follower() {
            return Optional.of(at(0)::advance);
        }
    }

    static final class DividesByNovelty extends Level {
        @Override
        Trial advance(Trial trial, double novelty) {
            return super.advance(trial, 1 / novelty);
        }
    }

    static final class FollowsInTheFit extends Level {
        @Override
        public Optional<Follower> follower() {
            return Optional.of(this::advance);
        }
    }

    static final class ForgetsToFollow extends Level {
        @Override
        public TrialTransform.Fitted restore(State state) {
            return new Providers.Centre();
        }
    }

    static final class CalibratesInPlace extends Level {
        @Override
        public TrialTransform.Fitted calibrated(Trials own, Context context) {
            level = of(own.get(0));
            return this;
        }
    }

    @TestFactory
    Stream<DynamicTest> soundStages() {
        return Stream.of(new Templates(), new Level())
                .flatMap(stage -> StageContract.of(stage).contract());
    }

    @TestFactory
    Stream<DynamicTest> brokenStages() {
        return Stream.of(
                broken(new OneScore(), "gives finite output", "one score for each class"),
                broken(new FarthestWins(), "tells easy classes apart", "highest score"),
                broken(new LacksARow(), "gives held-out features", "one for each training trial"),
                broken(new HoldsNothingOut(), "holds each trial out", "the fit on all trials"),
                broken(new CropsTraining(), "hands on training trials", "other lengths"),
                broken(new DropsOrigins(), "hands on training trials", "lost their origins"),
                broken(new StartsAtZero(), "follows a session from", "differs from apply's"),
                broken(new DividesByNovelty(), "follows a session from", "NaN"),
                broken(new FollowsInTheFit(), "follows each session afresh", "the one before"),
                broken(new ForgetsToFollow(), "follows alike after saving", "follows otherwise"),
                broken(new CalibratesInPlace(), "calibrates", "the fit that it started from"));
    }

    private static DynamicTest broken(Stage stage, String clause, String message) {
        return fails(stage, StageContract.of(stage).contract(), clause, message);
    }
}
