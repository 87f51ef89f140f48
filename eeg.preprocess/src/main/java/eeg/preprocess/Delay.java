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

    private static final Descriptor METHOD =
            Descriptor.of("delay", "Stacks delayed copies as further channels", Delay::new, COUNT, STEP);

    /** Two copies, one sample apart. */
    public Delay() {
        this(METHOD.defaults());
    }

    /** So many copies, one sample apart. */
    public static Delay withCopies(int count) {
        return new Delay(METHOD.defaults().with(COUNT, count));
    }

    @Override
    public Trial apply(Trial trial) {
        int step = settings.get(STEP);
        long longest = (long) settings.get(COUNT) * step;
        if (longest > trial.samples() - 2) {
            throw new InputException("a delay of " + Text.count(longest, "sample") + " leaves too little of a trial of "
                    + trial.samples() + ". Lower count or step, or cut longer trials.");
        }
        List<Matrix> copies = new ArrayList<>();
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (int lag = 0; lag <= longest; lag += step) {
            copies.add(trial.data().columnRange((int) longest - lag, trial.samples() - lag));
            for (Channel c : trial.layout().channels()) {
                String name = lag == 0 ? c.name() : c.name() + " t-" + lag;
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
}
