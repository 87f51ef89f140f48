package eeg.preprocess;

import eeg.api.data.Labels;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Shrinkage;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whitens each trial by the centre of the session's earlier trials, so that a model follows a new day, cap or person.
 *
 * <p>The centre M is the log-Euclidean mean of covariances, {@code exp(mean log C)}, and a trial X becomes
 * {@code M^(−1/2) X} (Zanini et al. 2018; He and Wu 2020). A training trial takes the centre of its run. A new session
 * starts at the training centre, which makes a single trial and a stream work alike, and moves with each trial.
 *
 * <p>A centre also takes away whatever the class adds to it. So where the training classes come in runs or long blocks
 * of their own, one fixed centre serves instead.
 */
public record Recentre(Settings settings) implements TrialTransform, RecentreSetters {
    private static final Parameter<Double> MEMORY = Parameter.real(
                    "memory", 40, "The number of earlier trials over which the centre is the mean")
            .atLeast(2)
            .auto(List.of(40.0, 10.0, 160.0));
    private static final Descriptor METHOD = Descriptor.of(
                    "recentre",
                    "Whitens each trial by the centre of the session's earlier trials; runs live",
                    Recentre::new,
                    MEMORY)
            .citing("Zanini, Congedo, Jutten, Said and Berthoumieu 2018, IEEE TBME 65(5)");

    /** How many trials a person's own centre counts for, against those of a new run. */
    private static final double OWN_WEIGHT = 4;

    /** Other people's centre says much less about a new person. */
    private static final double OTHERS_WEIGHT = 1;

    /** A trial further from the centre than this many usual distances moves it only as one at that distance would. */
    private static final double REACH = 3;

    /** With a memory of 40 trials. */
    public Recentre() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Labels labels = training.labels();
        List<int[]> people = ClassMixing.bySubject(labels);
        int[] own = IntStream.range(0, labels.size())
                .filter(i -> labels.origins().get(i).own())
                .toArray();
        boolean personal =
                people.size() == 1 || ClassMixing.bySubject(labels, own).size() == 1;
        Matrix start = personal && own.length > 0 ? centre(training, own) : Matrix.mean(logs(training));

        boolean follows = ClassMixing.mixInTime(labels, OWN_WEIGHT, settings.get(MEMORY));
        if (!follows) {
            context.note("the classes come in long blocks, which a moving centre would erase, so it stays fixed");
        }
        double reach = REACH * usualDistance(training, people);
        return new Centre(start, personal ? OWN_WEIGHT : OTHERS_WEIGHT, follows ? settings.get(MEMORY) : 0, reach);
    }

    @Override
    public Fitted restore(State state) {
        return new Centre(
                state.matrix("log-centre"), state.number("weight"), state.number("memory"), state.number("reach"));
    }

    /** Shrinkage keeps the logarithm finite, and leaves the directions that hold next to nothing as small as they are. */
    private static Matrix logCovariance(Trial trial) {
        return trial.memo().get(Recentre.class, () -> {
            Matrix covariance = trial.covariance();
            return Spd.log(Shrinkage.shrink(covariance, Shrinkage.oas(covariance, trial.samples())));
        });
    }

    private static List<Matrix> logs(Trials trials) {
        return Parallel.map(trials.list(), Recentre::logCovariance);
    }

    private static Matrix centre(Trials trials, int[] members) {
        return Matrix.mean(Parallel.range(members.length, i -> logCovariance(trials.get(members[i]))));
    }

    private static double usualDistance(Trials trials, List<int[]> people) {
        return Vectors.median(people.stream()
                .flatMapToDouble(person -> {
                    Matrix centre = centre(trials, person);
                    return Arrays.stream(person)
                            .mapToDouble(i ->
                                    logCovariance(trials.get(i)).minus(centre).norm());
                })
                .toArray());
    }

    private static Matrix whitener(Matrix logCentre) {
        return Spd.exp(logCentre.times(-0.5));
    }

    /** A share of the way from one logarithm to another. */
    private static Matrix between(Matrix from, Matrix to, double share) {
        return from.plus(to.minus(from).times(share));
    }

    /** What was learned: where a session's centre starts, and how it moves. */
    private static final class Centre implements Fitted {
        private final Matrix start;
        private final Matrix startWhitener;
        private final double weight;
        private final double memory;
        private final double reach;

        /** A memory of 0 keeps the centre where it starts. */
        Centre(Matrix start, double weight, double memory, double reach) {
            this.start = start;
            this.startWhitener = whitener(start);
            this.weight = weight;
            this.memory = memory;
            this.reach = reach;
        }

        @Override
        public Trial apply(Trial trial) {
            return trial.project(trial.layout(), startWhitener);
        }

        @Override
        public Trials applyToTraining(Trials training) {
            List<Trial> centred = new ArrayList<>(training.list());
            for (int[] person : ClassMixing.bySubject(training.labels())) {
                Matrix usual = centre(training, person);
                boolean byRun = memory > 0 && ClassMixing.mixInRuns(training.labels(), person, OWN_WEIGHT);
                for (int[] run : byRun ? ClassMixing.byRun(training.labels(), person) : List.of(person)) {
                    Matrix whitener =
                            whitener(between(usual, centre(training, run), run.length / (run.length + OWN_WEIGHT)));
                    Arrays.stream(run)
                            .forEach(i -> centred.set(i, training.get(i).project(training.layout(), whitener)));
                }
            }
            return Trials.of(centred, training.labels());
        }

        @Override
        public Optional<Follower> follower() {
            return memory > 0 ? Optional.of(new MovingCentre()) : Optional.empty();
        }

        @Override
        public Fitted calibrated(Trials own, Context context) {
            return new Centre(Matrix.mean(logs(own)), Math.min(own.size(), OWN_WEIGHT), memory, reach);
        }

        @Override
        public State state() {
            return State.empty()
                    .with("log-centre", start)
                    .with("weight", weight)
                    .with("memory", memory)
                    .with("reach", reach);
        }

        private final class MovingCentre implements Follower {
            private Matrix centre = start;
            private Matrix whitener = startWhitener;
            private double seen = weight;

            /** The last trial, while it has not yet moved the centre. Its own answer does not wait for that. */
            private @Nullable Trial last;

            private double lastNovelty;

            @Override
            public Trial next(Trial trial, double novelty) {
                catchUp();
                last = trial;
                lastNovelty = novelty;
                return trial.project(trial.layout(), whitener);
            }

            @Override
            public void catchUp() {
                if (last == null) {
                    return;
                }
                Matrix log = logCovariance(last);
                double distance = log.minus(centre).norm();
                seen = Math.min(memory, seen + lastNovelty);
                centre = between(centre, log, lastNovelty / seen * (distance > reach ? reach / distance : 1));
                whitener = whitener(centre);
                last = null;
            }
        }
    }
}
