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
 * <p>A centre also takes away whatever the class adds to it. So where the training classes come in long blocks, runs or
 * subjects of their own, one fixed centre serves instead.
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

    /** A trial with less than this share of the usual power in its run has no signal. */
    private static final double SILENT = 1e-8;

    /** With a memory of 40 trials. */
    public Recentre() {
        this(METHOD.defaults());
    }

    @Override
    public boolean readsSamples() {
        return false;
    }

    @Override
    public Fitted fit(Trials given, Context context) {
        Trials training = withSignal(given);
        if (training.size() < given.size()) {
            context.note("trials without a signal were left out of training");
        }
        Labels labels = training.labels();
        List<int[]> people = people(labels);
        int[] own = IntStream.range(0, labels.size())
                .filter(i -> labels.origins().get(i).own())
                .toArray();
        boolean personal =
                people.size() == 1 || ClassMixing.bySubject(labels, own).size() == 1;
        Matrix start = personal && own.length > 0 ? centre(training, own) : Matrix.mean(logs(training));
        double memory = safeMemory(settings.get(MEMORY), labels, context);
        double reach = REACH * usualDistance(training, people);
        return new Centre(start, personal ? OWN_WEIGHT : OTHERS_WEIGHT, memory, reach);
    }

    @Override
    public Fitted restore(State state) {
        return new Centre(
                state.matrix("log-centre"), state.number("weight"), state.number("memory"), state.number("reach"));
    }

    /** The memory that was asked for, or 0 where a centre that follows the trials would follow their class. */
    private static double safeMemory(double memory, Labels labels, Context context) {
        if (memory == 0 || (ClassMixing.mixInSubjects(labels) && ClassMixing.mixInTime(labels, OWN_WEIGHT, memory))) {
            return memory;
        }
        context.note("the classes come in long blocks, which a moving centre would erase, so it stays fixed");
        return 0;
    }

    /** The trials of each subject. Where the class goes with the subject, all count as one person. */
    private static List<int[]> people(Labels labels) {
        return ClassMixing.mixInSubjects(labels) ? ClassMixing.bySubject(labels) : List.of(ClassMixing.all(labels));
    }

    /** Without the trials of a dropout, unless a class has no others. The logarithm of one would outweigh all the rest. */
    private static Trials withSignal(Trials trials) {
        List<Double> powers =
                Parallel.map(trials.list(), trial -> trial.covariance().trace());
        Labels labels = trials.labels();
        int[] kept = ClassMixing.byRun(labels, ClassMixing.all(labels)).stream()
                .flatMapToInt(run -> {
                    double usual = Vectors.median(
                            Arrays.stream(run).mapToDouble(powers::get).toArray());
                    return Arrays.stream(run).filter(i -> powers.get(i) >= SILENT * usual);
                })
                .sorted()
                .toArray();
        long classes = Arrays.stream(kept).map(labels::get).distinct().count();
        return kept.length == trials.size() || classes < labels.classCount()
                ? trials
                : Trials.of(Arrays.stream(kept).mapToObj(trials::get).toList(), labels.select(kept));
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

    /** The median distance of a trial from its person's centre. */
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

    private static Trial whitened(Trial trial, Matrix whitener) {
        return trial.project(trial.memo().get(Align.class, () -> Align.unitless(trial.layout())), whitener);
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
            return whitened(trial, startWhitener);
        }

        @Override
        public Trials applyToTraining(Trials given) {
            Trials training = withSignal(given);
            List<Trial> centred = new ArrayList<>(training.list());
            for (int[] person : people(training.labels())) {
                Matrix usual = centre(training, person);
                boolean byRun = memory > 0 && ClassMixing.mixInRuns(training.labels(), person, OWN_WEIGHT);
                for (int[] run : byRun ? ClassMixing.byRun(training.labels(), person) : List.of(person)) {
                    Matrix whitener =
                            whitener(between(usual, centre(training, run), run.length / (run.length + OWN_WEIGHT)));
                    Arrays.stream(run).forEach(i -> centred.set(i, whitened(training.get(i), whitener)));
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
            Trials trials = withSignal(own);
            return new Centre(
                    Matrix.mean(logs(trials)),
                    Math.min(trials.size(), OWN_WEIGHT),
                    safeMemory(memory, trials.labels(), context),
                    reach);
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
                return whitened(trial, whitener);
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
