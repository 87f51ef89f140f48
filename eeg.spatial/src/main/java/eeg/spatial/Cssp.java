package eeg.spatial;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.spatial.covariance.OneAgainstRest;
import java.util.List;

/**
 * Common spatio-spectral patterns: CSP on the trial stacked with one delayed copy, which gives each channel a two-tap
 * filter of its own. The output is shorter than the trial by the delay.
 */
public record Cssp(Settings settings) implements TrialTransform, CsspSetters {
    private static final Parameter<Integer> DELAY = Parameter.integer("delay", 1, "Samples by which the copy lags")
            .atLeast(1)
            .auto(List.of(1, 2, 3, 5, 8))
            .autoByDefault();
    private static final Descriptor METHOD = Descriptor.of(
                    "cssp",
                    "CSP on the trial and a delayed copy: spatial and spectral filters at once",
                    Cssp::new,
                    Csp.PAIRS,
                    DELAY)
            .citing(
                    "Zhang, Sun, Tan, Liu 2016, Low-rank linear dynamical systems for motor imagery EEG, doi:10.1155/2016/2637603, where it is a baseline");

    private record Stacked(int delay) {
        Matrix covariance(Trial trial) {
            return trial.memo()
                    .get(
                            this,
                            () -> Matrix.stack(List.of(now(trial.data(), delay), before(trial.data(), delay)))
                                    .covariance());
        }
    }

    /** Three pairs, with the delay chosen by the pipeline. */
    public Cssp() {
        this(METHOD.defaults());
    }

    /**
     * This many filters from each end, with the delay chosen by the pipeline.
     *
     * @throws eeg.api.data.InputException unless the number is from 1 to 10,000
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Cssp().pairs(pairs)}.
     */
    @Deprecated
    public static Cssp withPairs(int pairs) {
        return new Cssp(METHOD.defaults().with(Csp.PAIRS, pairs));
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        int pairs = settings.get(Csp.PAIRS);
        int delay = settings.get(DELAY);
        if (delay > training.samples() - 2) {
            throw new InputException("a delay of " + delay + " leaves too little of trials with "
                    + Text.count(training.samples(), "sample") + ". Use a smaller delay or a longer epoch.");
        }
        return new TwoTapFilters(
                OneAgainstRest.of(training, new Stacked(delay)::covariance).csp(pairs, context), delay);
    }

    @Override
    public Fitted restore(State state) {
        return new TwoTapFilters(Filters.restore(state), settings.get(DELAY));
    }

    private static Matrix now(Matrix data, int delay) {
        return data.columnRange(delay, data.columns());
    }

    private static Matrix before(Matrix data, int delay) {
        return data.columnRange(0, data.columns() - delay);
    }

    /** Filters whose first half weighs the channels now, and whose second half weighs them {@code delay} samples ago. */
    private record TwoTapFilters(Filters filters, int delay) implements Fitted {
        @Override
        public Trial apply(Trial trial) {
            int channels = trial.channels();
            Matrix present = filters.weights().columnRange(0, channels).times(trial.data());
            Matrix past = filters.weights().columnRange(channels, 2 * channels).times(trial.data());
            double rate = trial.layout().rate();
            return trial.with(
                    Layout.eeg(filters.names(), rate),
                    trial.start() + delay / rate,
                    now(present, delay).plus(before(past, delay)));
        }

        @Override
        public State state() {
            return filters.state();
        }
    }
}
