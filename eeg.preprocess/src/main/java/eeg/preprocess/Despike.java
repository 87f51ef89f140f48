package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.List;
import java.util.Optional;

/**
 * Replaces brief jumps by the last good sample. It belongs ahead of the filters, which would smear one wild sample
 * over a hundred and so hide it from the robust methods. It uses past samples only, so it also runs on a stream.
 */
public record Despike(Settings settings) implements Preprocessor, DespikeSetters {
    private static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold", 8, "A jump is a step of this many times the channel's recent mean step")
            .above(1)
            .auto(List.of(8.0, 5.0, 12.0));

    private static final Parameter<Double> WIDTH = Parameter.real(
                    "width", 0.02, "Seconds after which a jump counts as a new level, not a spike")
            .above(0)
            .atMost(1)
            .auto(List.of(0.02, 0.01, 0.05));

    private static final Descriptor METHOD = Descriptor.of(
            "despike",
            "Removes electrode pops from the raw signal, ahead of the filters",
            Despike::new,
            THRESHOLD,
            WIDTH);

    /** The mean step follows the signal over about this many seconds. */
    private static final double MEMORY = 1;

    /** No spike is sought until this many steps have been seen, since their mean is not yet reliable. */
    private static final int WARM_UP = 16;

    /** Spikes of up to 20 ms and over 8 mean steps, which for Gaussian steps is 6.4 standard deviations. */
    public Despike() {
        this(METHOD.defaults());
    }

    @Override
    public Recording apply(Recording recording) {
        Layout layout = recording.layout();
        return recording.map(
                layout,
                signal -> signal.mapChannels(signal.samples(), rows -> {
                    for (double[] row : rows) {
                        new ChannelState(settings, layout).clean(row);
                    }
                    return rows;
                }));
    }

    @Override
    public Optional<Online> online(Layout input) {
        List<ChannelState> watches = input.channels().stream()
                .map(channel -> new ChannelState(settings, input))
                .toList();
        return Optional.of(new Online() {
            @Override
            public Layout layout() {
                return input;
            }

            @Override
            public double[][] push(double[][] block) {
                for (int c = 0; c < block.length; c++) {
                    watches.get(c).clean(block[c]);
                }
                return block;
            }
        });
    }

    /** One channel's last good sample and usual step. */
    private static final class ChannelState {
        private final double threshold;
        private final int longest;
        private final int memory;

        private int seen;
        private int held;
        private double last;
        private double usualStep;

        ChannelState(Settings settings, Layout layout) {
            threshold = settings.get(THRESHOLD);
            longest = Math.max(1, layout.samples(settings.get(WIDTH)));
            memory = Math.max(2 * WARM_UP, layout.samples(MEMORY));
        }

        void clean(double[] samples) {
            for (int t = 0; t < samples.length; t++) {
                double step = Math.abs(samples[t] - last);
                double limit = threshold * usualStep;
                if (seen > WARM_UP && step > limit && limit > 0 && held < longest) {
                    held++;
                    step = limit; // so that a spike does not raise the bar for the next one
                    samples[t] = last;
                } else {
                    held = 0;
                    last = samples[t];
                }
                usualStep += seen == 0 ? 0 : (step - usualStep) * (1.0 / seen);
                seen = Math.min(memory, seen + 1);
            }
        }
    }
}
