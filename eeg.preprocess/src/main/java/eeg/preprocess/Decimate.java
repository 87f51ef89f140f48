package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.math.Butterworth;
import eeg.math.IirFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Lowers the sampling rate by the largest whole factor that keeps it at or above a given one, after a low-pass at 0.4 of
 * the new rate. A recording at less than twice that rate stays as it is. This costs far less than {@link Resample} and
 * delays a stream less, but the rate that comes out depends on the one that goes in.
 */
public record Decimate(Settings settings) implements Preprocessor, DecimateSetters {
    private static final Parameter<Double> RATE = Parameter.real("rate", 80, "The lowest rate to come out, in Hz")
            .atLeast(1)
            .auto(List.of(80.0))
            .required();

    private static final Descriptor METHOD = Descriptor.of(
            "decimate",
            "Keeps every n-th sample of a faster recording, after a low-pass",
            Decimate::new,
            RATE,
            BandFilter.CAUSAL);

    private static final double EDGE = 0.4;

    /** Of the low-pass in all: one causal pass, or half of it forward and half backward. */
    private static final int ORDER = 8;

    /** Down to no less than 80 Hz. */
    public Decimate() {
        this(METHOD.defaults());
    }

    /**
     * Down to no less than a rate in Hz.
     *
     * @throws eeg.api.data.InputException if the rate is below 1
     */
    public static Decimate toward(double rate) {
        return new Decimate(METHOD.defaults().with(RATE, rate));
    }

    @Override
    public Recording apply(Recording recording) {
        Layout input = recording.layout();
        int factor = factor(input);
        if (factor < 2) {
            return recording;
        }
        return recording.map(
                input.withRate(input.rate() / factor),
                signal -> signal.mapChannels((signal.samples() + factor - 1) / factor, rows -> {
                    if (settings.get(BandFilter.CAUSAL)) {
                        return new Live(input, factor, rows.length).push(rows);
                    }
                    lowPass(ORDER / 2, input, factor).zeroPhase(rows);
                    return everyNth(rows, 0, factor);
                }));
    }

    @Override
    public Optional<Online> online(Layout input) {
        int factor = factor(input);
        if (factor < 2) {
            return Optional.of(new MemorylessOnline(input, UnaryOperator.identity()));
        }
        return settings.get(BandFilter.CAUSAL) ? Optional.of(new Live(input, factor, input.size())) : Optional.empty();
    }

    private int factor(Layout input) {
        return (int) (input.rate() / settings.get(RATE));
    }

    private static IirFilter lowPass(int order, Layout input, int factor) {
        return Butterworth.lowPass(order, EDGE * input.rate() / factor, input.rate());
    }

    private static double[][] everyNth(double[][] rows, int first, int factor) {
        double[][] kept = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            kept[i] = new double[(row.length - first + factor - 1) / factor];
            Arrays.setAll(kept[i], k -> row[first + k * factor]);
        }
        return kept;
    }

    private static final class Live implements Online {
        private final Layout layout;
        private final int factor;
        private final IirFilter.Causal filter;

        /** The samples to pass over before the next one that is kept. */
        private int skip;

        Live(Layout input, int factor, int channels) {
            this.layout = input.withRate(input.rate() / factor);
            this.factor = factor;
            this.filter = lowPass(ORDER, input, factor).causal(channels);
        }

        @Override
        public Layout layout() {
            return layout;
        }

        @Override
        public double[][] push(double[][] block) {
            filter.filter(block);
            double[][] kept = everyNth(block, skip, factor);
            skip = Math.floorMod(skip - (block.length == 0 ? 0 : block[0].length), factor);
            return kept;
        }
    }
}
