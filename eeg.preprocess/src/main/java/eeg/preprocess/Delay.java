package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Stacks delayed copies under a trial as further channels. {@code count} copies join the original, so C channels become
 * C·(count + 1), and the trial loses its first count·step samples.
 */
public record Delay(Settings settings) implements TrialTransform.Fixed, DelaySetters {
    private static final Parameter<Integer> COUNT = Parameter.integer(
                    "count", 2, "Delayed copies, besides the original")
            .atLeast(1)
            .atMost(1000)
            .auto(List.of(2, 1, 4, 8))
            .required();

    private static final Parameter<Integer> STEP = Parameter.integer("step", 1, "Samples from one copy to the next")
            .atLeast(1)
            .auto(List.of(1, 2, 4));

    private static final Parameter<Double> SECONDS = Parameter.real(
                    "seconds", 0, "Seconds from one copy to the next, in place of step and at any rate; 0 takes step")
            .atLeast(0)
            .atMost(10)
            .auto(List.of(0.018, 0.009, 0.036));
    private static final Parameter<Integer> ROWS = Parameter.integer(
                    "rows",
                    0,
                    "Make fewer copies, or none, where they would give more channels than this; 0 is no limit")
            .atLeast(0)
            .auto(List.of(48, 24, 96));
    private static final Descriptor METHOD =
            Descriptor.of("delay", "Stacks delayed copies as further channels", Delay::new, COUNT, STEP, SECONDS, ROWS);

    /** What stands between a channel's name and its copy's lag in samples, as in "C3 t-2". */
    static final String LAG = " t-";

    /** Two copies, one sample apart. */
    public Delay() {
        this(METHOD.defaults());
    }

    /**
     * So many copies, one sample apart.
     *
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Delay().count(count)}.
     */
    @Deprecated
    public static Delay withCopies(int count) {
        return new Delay(METHOD.defaults().with(COUNT, count));
    }

    @Override
    public Trial apply(Trial trial) {
        int step = step(trial.layout());
        long longest = (long) count(trial.layout()) * step;
        if (longest == 0) {
            return trial;
        }
        if (longest > trial.samples() - 2) {
            throw new InputException("a delay of " + Text.count(longest, "sample") + " leaves too little of a trial of "
                    + trial.samples() + ". Lower count or step, or cut longer trials.");
        }
        List<Matrix> copies = new ArrayList<>();
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (int lag = 0; lag <= longest; lag += step) {
            copies.add(trial.data().columnRange((int) longest - lag, trial.samples() - lag));
            for (Channel c : trial.layout().channels()) {
                String name = lag == 0 ? c.name() : c.name() + LAG + lag;
                while (channels.containsKey(name)) {
                    name += "'";
                }
                channels.put(name, lag == 0 ? c : Channel.of(name, c.type(), c.unit()));
            }
        }
        double rate = trial.layout().rate();
        return trial.with(
                Layout.of(List.copyOf(channels.values()), rate), trial.start() + longest / rate, Matrix.stack(copies));
    }

    private int step(Layout layout) {
        return settings.get(SECONDS) > 0 ? Math.max(1, layout.samples(settings.get(SECONDS))) : settings.get(STEP);
    }

    private int count(Layout layout) {
        int rows = settings.get(ROWS);
        return rows == 0 ? settings.get(COUNT) : Math.min(settings.get(COUNT), Math.max(0, rows / layout.size() - 1));
    }
}
