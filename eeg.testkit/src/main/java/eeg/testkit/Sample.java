package eeg.testkit;

import eeg.api.data.Frequencies;
import eeg.api.data.Labels;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Draws;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Made-up trials. Each class has more 10 Hz power and a slow wave on its own channels, so classes are easy to tell. */
record Sample(Layout layout, List<Matrix> training, Labels labels, List<Matrix> test) {
    static final Layout USUAL_LAYOUT =
            Layout.eeg(List.of("Fp1", "Fp2", "F3", "Fz", "F4", "C3", "Cz", "C4", "CP5", "CP3", "CP4", "Pz"), 160);

    private static final double START = -0.5;
    private static final double SECONDS = 1.5;
    private static final int TEST_TRIALS = 6;

    /** As many training trials of each class as {@code counts} says. Test trials take the classes in turn. */
    static Sample of(Layout layout, List<String> names, long seed, int... counts) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> classes = new ArrayList<>();
        for (int round = 0; round < IntStream.of(counts).max().orElse(0); round++) {
            for (int c = 0; c < counts.length; c++) {
                if (round < counts[c]) {
                    classes.add(c);
                }
            }
        }
        IntFunction<Matrix> trial =
                c -> withFlicker(signal(layout, SECONDS, c, counts.length, random), names.get(c), layout.rate());
        return new Sample(
                layout,
                classes.stream().map(trial::apply).toList(),
                Labels.of(
                        names.subList(0, counts.length),
                        classes.stream().mapToInt(c -> c).toArray()),
                IntStream.range(0, TEST_TRIALS)
                        .map(i -> i % counts.length)
                        .mapToObj(trial)
                        .toList());
    }

    /** Channels by samples, in microvolts. */
    static Matrix signal(Layout layout, double seconds, int classIndex, int classes, SplittableRandom random) {
        double[][] rows = new double[layout.size()][layout.samples(seconds)];
        for (int i = 0; i < rows.length; i++) {
            boolean active = i % classes == classIndex;
            double phase = random.nextDouble(2 * Math.PI);
            double drift = 0;
            for (int t = 0; t < rows[i].length; t++) {
                double angle = 2 * Math.PI * t / layout.rate();
                drift = 0.7 * drift + 4 * Draws.gaussian(random);
                rows[i][t] =
                        drift + (active ? 20 : 5) * Math.sin(10 * angle + phase) + (active ? 8 * Math.sin(angle) : 0);
            }
        }
        return Matrix.adopt(rows);
    }

    /** A class with a name such as "13Hz" also responds at that frequency, in the same phase in every trial. */
    private static Matrix withFlicker(Matrix x, String name, double rate) {
        double step = 2 * Math.PI * Frequencies.speltIn(name).orElse(0) / rate;
        return Matrix.generate(x.rows(), x.columns(), (i, t) -> x.get(i, t) + 10 * Math.sin(step * t));
    }

    /** This sample with every trial changed. */
    Sample map(UnaryOperator<Matrix> change) {
        return new Sample(layout, training.stream().map(change).toList(), labels, test).withTest(change);
    }

    /** This sample with its test trials changed. */
    Sample withTest(UnaryOperator<Matrix> change) {
        return new Sample(layout, training, labels, test.stream().map(change).toList());
    }

    /** The training trials as new objects. */
    Trials trials() {
        return Trials.of(training.stream().map(this::trial).toList(), labels);
    }

    /** A new trial object, whose memo is empty. */
    Trial trial(Matrix data) {
        return Trial.of(layout, START, data);
    }
}
