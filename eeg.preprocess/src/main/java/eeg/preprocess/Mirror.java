package eeg.preprocess;

import eeg.api.data.Labels;
import eeg.api.data.Origin;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds each training trial again, with the hemispheres swapped and with left and right swapped in its class. A left
 * hand's trial then teaches as much about the right hand, and the decoder has half as much to learn. New trials pass
 * unchanged.
 *
 * <p>It does nothing, and says so, unless the classes are named left and right and the channels come in pairs such as C3
 * and C4. Nor does it where the two classes clearly differ on both sides alike, which mirroring would cancel.
 */
public record Mirror(Settings settings) implements TrialTransform, MirrorSetters {
    private static final Descriptor METHOD = Descriptor.of(
            "mirror", "Adds each training trial with the hemispheres, and left and right, swapped", Mirror::new);

    /** The t value from which a difference of the classes is no luck, in any of a few dozen channels. */
    private static final double CLEAR = 5;

    /** How many times the t value between the sides that of the common difference must be. */
    private static final double OUTWEIGHS = 1.5;

    /** The stage, which has no parameters. */
    public Mirror() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Optional<int[]> classes = Opposites.ofClasses(training.labels().classes());
        Optional<int[]> channels = Opposites.ofChannels(training.layout());
        if (classes.isEmpty()) {
            context.note("nothing is mirrored, as no classes are named left and right");
        } else if (channels.isEmpty()) {
            context.note("nothing is mirrored, as the channels are not named in pairs such as C3 and C4");
        } else if (differAlikeOnBothSides(training, classes.get(), channels.get())) {
            context.note("nothing is mirrored, as left and right differ in the same way in both hemispheres");
        } else {
            return new Swap(true);
        }
        return new Swap(false);
    }

    @Override
    public Fitted restore(State state) {
        return new Swap(state.number("mirrors") != 0);
    }

    /** Mirroring keeps what differs between the sides of a pair of channels, and cancels what they have in common. */
    private static boolean differAlikeOnBothSides(Trials training, int[] classes, int[] channels) {
        return IntStream.range(0, classes.length)
                .filter(c -> c < classes[c])
                .anyMatch(c ->
                        differAlike(logPowers(training.ofClass(c)), logPowers(training.ofClass(classes[c])), channels));
    }

    /** Each matrix has a row for each trial of one class, with the logarithm of each channel's power. */
    private static boolean differAlike(Matrix first, Matrix second, int[] channels) {
        double common = 0;
        double sided = 0;
        for (int c = 0; c < channels.length; c++) {
            double[] a = first.column(channels[c]);
            double[] b = second.column(channels[c]);
            common = Math.max(common, t(Vectors.plus(first.column(c), a), Vectors.plus(second.column(c), b)));
            sided = Math.max(sided, t(Vectors.minus(first.column(c), a), Vectors.minus(second.column(c), b)));
        }
        return common > CLEAR && common > OUTWEIGHS * sided;
    }

    private static Matrix logPowers(List<Trial> trials) {
        return Matrix.ofRows(Parallel.map(trials, Trial::variances))
                .map(power -> StrictMath.log(Math.max(power, Double.MIN_NORMAL)));
    }

    /** The size of Welch's t, or 0 where there are too few values or they do not vary. */
    private static double t(double[] a, double[] b) {
        double error = Math.sqrt(Vectors.variance(a) / a.length + Vectors.variance(b) / b.length);
        return Math.min(a.length, b.length) >= 5 && error > 0 ? Math.abs(Vectors.mean(a) - Vectors.mean(b)) / error : 0;
    }

    private record Swap(boolean mirrors) implements Fitted {
        @Override
        public Trial apply(Trial trial) {
            return trial;
        }

        @Override
        public Trials applyToTraining(Trials training) {
            if (!mirrors) {
                return training;
            }
            Labels labels = training.labels();
            int[] classes = Opposites.ofClasses(labels.classes()).orElseThrow();
            Matrix swap = Matrix.identity(training.channels())
                    .selectRows(Opposites.ofChannels(training.layout()).orElseThrow());
            List<Trial> trials = new ArrayList<>(training.list());
            training.list().forEach(trial -> trials.add(trial.project(trial.layout(), swap)));
            int[] both = IntStream.concat(
                            Arrays.stream(labels.toArray()),
                            Arrays.stream(labels.toArray()).map(c -> classes[c]))
                    .toArray();
            List<Origin> origins = Stream.concat(labels.origins().stream(), labels.origins().stream())
                    .toList();
            return Trials.of(trials, Labels.of(labels.classes(), both).from(origins));
        }

        @Override
        public State state() {
            return State.empty().with("mirrors", mirrors ? 1 : 0);
        }
    }
}
