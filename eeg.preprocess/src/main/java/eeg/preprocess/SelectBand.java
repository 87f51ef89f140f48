package eeg.preprocess;

import eeg.api.data.InputException;
import eeg.api.data.Labels;
import eeg.api.data.Text;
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
import java.util.stream.IntStream;

/**
 * Filters trials to the band that best separates the classes in training. The range is divided into steps, and every
 * run of neighbouring steps is a candidate. Separation is the ratio of the scatter between the classes to that within
 * them, of the logarithms of the trials' covariances; as it fits no filter, it does not favour narrow bands by chance.
 */
public record SelectBand(Settings settings) implements TrialTransform, SelectBandSetters {
    private static final Parameter<Double> LOW =
            Parameter.real("low", 8, "The lowest edge in Hz").above(0).auto(List.of(8.0, 4.0));

    private static final Parameter<Double> HIGH =
            Parameter.real("high", 32, "The highest edge in Hz").above(0).auto(List.of(32.0, 40.0));

    private static final Parameter<Double> STEP = Parameter.real("step", 4, "About how far apart the edges are, in Hz")
            .above(0)
            .auto(List.of(4.0, 2.0, 6.0));

    private static final Descriptor METHOD = Descriptor.of(
            "select-band", "Filters to the band that best separates the classes", SelectBand::new, LOW, HIGH, STEP);
    private static final int MOST_STEPS = 24;

    /** Keeps the logarithm from magnifying directions in which a narrow band has next to nothing. */
    private static final double SHRINKAGE = 0.05;

    /** Checks that the range has a few steps. */
    public SelectBand {
        settings.require(s -> s.get(LOW) < s.get(HIGH), "the low edge must be below the high one.");
        settings.require(
                s -> s.get(HIGH) - s.get(LOW) <= MOST_STEPS * s.get(STEP),
                "the range has over " + MOST_STEPS + " steps. Choose a larger step.");
    }

    /** Chooses within 8 to 32 Hz, in steps of 4 Hz. */
    public SelectBand() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        List<FrequencyRange> steps = steps(training.layout().rate(), context);
        List<FrequencyRange> candidates = new ArrayList<>();
        for (int width = steps.size(); width > 0; width--) {
            for (int first = 0; first + width <= steps.size(); first++) {
                candidates.add(new FrequencyRange(
                        steps.get(first).low(), steps.get(first + width - 1).high()));
            }
        }
        List<Matrix> logs = Parallel.map(
                training.list(), trial -> trial.memo().get(settings, () -> logCovariances(trial, steps, candidates)));
        double[] separation = new double[candidates.size()];
        Arrays.setAll(separation, band -> separation(logs, band, training.labels()));
        FrequencyRange best = candidates.get(Vectors.argMax(separation));
        context.note("chose " + best);
        return new Chosen(best);
    }

    @Override
    public Fitted restore(State state) {
        return new Chosen(new FrequencyRange(state.number("low"), state.number("high")));
    }

    private List<FrequencyRange> steps(double rate, Context context) {
        double low = settings.get(LOW);
        double span = settings.get(HIGH) - low;
        int count = Math.max(1, (int) Math.rint(span / settings.get(STEP)));
        List<FrequencyRange> steps = IntStream.range(0, count)
                .mapToObj(i -> new FrequencyRange(low + span * i / count, low + span * (i + 1) / count))
                .filter(step -> step.high() < rate / 2)
                .toList();
        String limit = "a signal sampled at " + Text.number(rate) + " Hz holds only frequencies below "
                + Text.number(rate / 2) + " Hz";
        if (steps.isEmpty()) {
            throw new InputException("every band is too high: " + limit + ". Choose lower edges.");
        }
        if (steps.size() < count) {
            context.note("left out the highest bands: " + limit);
        }
        return steps;
    }

    /** A row for each candidate. The covariance in a wide band is the sum of those in its steps. */
    private static Matrix logCovariances(Trial trial, List<FrequencyRange> steps, List<FrequencyRange> candidates) {
        List<Matrix> parts =
                steps.stream().map(step -> filtered(trial, step).covariance()).toList();
        List<double[]> rows = new ArrayList<>();
        for (FrequencyRange band : candidates) {
            double[] inside = steps.stream()
                    .mapToDouble(step -> band.low() <= step.low() && step.high() <= band.high() ? 1 : 0)
                    .toArray();
            rows.add(Spd.log(Shrinkage.shrink(Matrix.weightedSum(parts, inside), SHRINKAGE))
                    .flatten());
        }
        return Matrix.ofRows(rows);
    }

    private static double separation(List<Matrix> logs, int band, Labels labels) {
        Matrix all = Matrix.adopt(logs.stream().map(log -> log.row(band)).toArray(double[][]::new));
        double[] centre = all.columnMeans();
        double between = 0;
        for (int c = 0; c < labels.classCount(); c++) {
            double[] mean = all.selectRows(labels.trialsOf(c)).columnMeans();
            between += labels.count(c) * Vectors.squaredDistance(mean, centre);
        }
        // The share of the total scatter ranks bands as the ratio does, and is defined with no scatter within.
        double total = 0;
        for (int i = 0; i < all.rows(); i++) {
            total += Vectors.squaredDistance(all.row(i), centre);
        }
        return total > 0 ? between / total : 0;
    }

    private static Matrix filtered(Trial trial, FrequencyRange band) {
        return new BandFilter(BandPass.between(band.low(), band.high()))
                .apply(trial.data(), trial.layout().rate());
    }

    private record Chosen(FrequencyRange band) implements Fitted {
        @Override
        public Trial apply(Trial trial) {
            return trial.memo().get(this, () -> trial.with(filtered(trial, band)));
        }

        @Override
        public State state() {
            return State.empty().with("low", band.low()).with("high", band.high());
        }
    }
}
