package eeg.preprocess;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Subtracts from each channel of a trial its mean over a stretch of that trial, in seconds from the event. In text,
 * {@code baseline(rest)} is {@link #overRest()}.
 */
public record Baseline(Settings settings) implements TrialTransform.Fixed, BaselineSetters {
    /** The start of the stretch, or nothing for the rest runs. */
    private static final Parameter<OptionalDouble> START = Parameter.custom(
                    "start",
                    OptionalDouble.of(-0.2),
                    "Seconds from the event to the baseline, or rest for the subject's rest runs",
                    "a number or rest",
                    Baseline::parseStart,
                    start -> start.isPresent() ? Text.number(start.getAsDouble()) : "rest")
            .required();

    private static final Parameter<Double> END = Parameter.real(
                    "end", 0, "Seconds from the event to the baseline's end")
            .auto(List.of(0.0));
    private static final Descriptor METHOD = Descriptor.of(
            "baseline",
            "Subtracts each channel's mean over a part of the trial, or over the rest runs",
            Baseline::stage,
            START,
            END);

    /** Checks that the stretch has a length. */
    public Baseline {
        settings.require(
                s -> s.get(START).isPresent(),
                "rest stands alone, as baseline(rest) or Baseline.overRest(). To choose, compare two pipelines.");
        settings.require(s -> s.get(START).orElseThrow() < s.get(END), "the end must come after the start.");
    }

    /** The 0.2 seconds before the event. */
    public Baseline() {
        this(METHOD.defaults());
    }

    /**
     * The baseline between two times, in seconds from the event. The trials must include both.
     *
     * @throws eeg.api.data.InputException unless start &lt; end
     */
    public static Baseline between(double start, double end) {
        return new Baseline(
                METHOD.defaults().with(START.name(), Text.number(start)).with(END, end));
    }

    /** Subtracts each channel's mean over the subject's rest runs. It keeps nothing, so new data needs rest runs too. */
    public static Preprocessor overRest() {
        return new RestBaseline(METHOD.defaults().with(START, OptionalDouble.empty()));
    }

    private static Stage stage(Settings settings) {
        boolean rest = settings.candidates(START).equals(List.of(OptionalDouble.empty()));
        if (rest) {
            settings.require(s -> s.get(END) == 0, "the rest runs are used whole. Write baseline(rest).");
        }
        return rest ? new RestBaseline(settings) : new Baseline(settings);
    }

    private static OptionalDouble parseStart(String text) {
        if (text.equalsIgnoreCase("rest")) {
            return OptionalDouble.empty();
        }
        double seconds = new BigDecimal(text).doubleValue();
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException(text);
        }
        return OptionalDouble.of(seconds);
    }

    @Override
    public Trial apply(Trial trial) {
        Layout layout = trial.layout();
        double start = settings.get(START).orElseThrow();
        double end = settings.get(END);
        long first = (long) layout.samples(start) - layout.samples(trial.start());
        long last = first + Math.max(1, layout.samples(end - start));
        // A baseline that ends with the trial may overshoot it by a sample, as both are rounded.
        if (first < 0 || first >= trial.samples() || last > trial.samples() + 1) {
            throw new InputException("the baseline, " + TimeText.span(start, end) + ", is not within the trial, "
                    + TimeText.span(trial.start(), trial.start() + trial.samples() / layout.rate())
                    + ". Widen epoch(start,end) to include it.");
        }
        Matrix data = trial.data();
        double[] means = data.columnRange((int) first, (int) Math.min(last, trial.samples()))
                .rowMeans();
        return trial.with(Matrix.generate(data.rows(), data.columns(), (i, t) -> data.get(i, t) - means[i]));
    }
}
