package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Memo;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Replaces an instant at which most channels jump together, as in a garbled packet, by the one before. Many channels
 * agree on a jump that is too small for {@link Despike} to be sure of in any one of them. It uses past samples only.
 */
public record Deglitch(Settings settings) implements Preprocessor, DeglitchSetters {
    private static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold", 5, "A glitch is a jump of this many times the usual, in the mean over the channels")
            .above(1)
            .auto(List.of(5.0, 4.0, 7.0));

    private static final Descriptor METHOD = Descriptor.of(
            "deglitch",
            "Removes single instants at which most channels jump, ahead of the filters",
            Deglitch::new,
            THRESHOLD);

    /** What lasts longer than this many samples is no glitch. */
    private static final int LONGEST = 2;

    /** No jump is judged until this many samples have been seen. */
    private static final int WARM_UP = 16;

    /** Jumps of 5 times the usual size. */
    public Deglitch() {
        this(METHOD.defaults());
    }

    @Override
    public Recording apply(Recording recording) {
        return recording.map(recording.layout(), signal -> {
            // All channels decide, but they are read a few at a time. So one pass finds the glitches for all later
            // ones.
            Memo once = new Memo();
            return signal.mapChannels(signal.samples(), rows -> {
                BitSet glitches = once.get(Deglitch.class, () -> glitches(signal, recording.layout()));
                Stream.of(rows).forEach(row -> hold(row, glitches, 0));
                return rows;
            });
        });
    }

    private BitSet glitches(Signal signal, Layout layout) {
        Detector detector = new Detector(layout, settings.get(THRESHOLD));
        double[] sums = new double[signal.samples()];
        for (int[] batch : signal.batches()) {
            double[][] rows = signal.read(batch);
            for (int i = 0; i < batch.length; i++) {
                detector.channels.get(batch[i]).addJumps(rows[i], sums);
            }
        }
        return detector.glitches(sums);
    }

    @Override
    public Optional<Online> online(Layout input) {
        Detector detector = new Detector(input, settings.get(THRESHOLD));
        double[] last = new double[input.size()];
        return Optional.of(new Online() {
            @Override
            public Layout layout() {
                return input;
            }

            @Override
            public double[][] push(double[][] block) {
                double[] sums = new double[block.length == 0 ? 0 : block[0].length];
                for (int c = 0; c < block.length; c++) {
                    detector.channels.get(c).addJumps(block[c], sums);
                }
                BitSet glitches = detector.glitches(sums);
                for (int c = 0; c < block.length; c++) {
                    last[c] = hold(block[c], glitches, last[c]);
                }
                return block;
            }
        });
    }

    /** Replaces each glitch by the sample before it, and returns the row's last sample. */
    private static double hold(double[] row, BitSet glitches, double before) {
        for (int t = glitches.nextSetBit(0); t >= 0; t = glitches.nextSetBit(t + 1)) {
            row[t] = t == 0 ? before : row[t - 1];
        }
        return row.length == 0 ? before : row[row.length - 1];
    }

    private static final class Detector {
        private final List<Jumps> channels;
        private final double limit;

        /** How many samples in a row have been over the limit, up to one more than a glitch can last. */
        private int over;

        Detector(Layout layout, double threshold) {
            channels = Stream.generate(() -> new Jumps(layout, threshold))
                    .limit(layout.size())
                    .toList();
            limit = threshold * layout.size();
        }

        BitSet glitches(double[] sums) {
            BitSet glitches = new BitSet();
            for (int t = 0; t < sums.length; t++) {
                over = sums[t] > limit ? Math.min(LONGEST, over) + 1 : 0;
                if (over > 0 && over <= LONGEST) {
                    glitches.set(t);
                }
            }
            return glitches;
        }
    }

    /** How far one channel's samples lie from the median of the three before, against its mean over the last second. */
    private static final class Jumps {
        private final double threshold;
        private final int memory;
        private int seen;
        private double usual;
        private double first;
        private double second;
        private double third;

        Jumps(Layout layout, double threshold) {
            this.threshold = threshold;
            this.memory = Math.max(2 * WARM_UP, layout.samples(1));
        }

        void addJumps(double[] samples, double[] sums) {
            for (int t = 0; t < samples.length; t++) {
                double jump = Math.abs(
                        samples[t] - Math.max(Math.min(first, second), Math.min(Math.max(first, second), third)));
                if (seen > WARM_UP && usual > 0) {
                    // With these caps half the channels must agree, and a glitch hardly raises the bar for the next.
                    sums[t] += Math.min(jump / usual, 2 * threshold);
                    jump = Math.min(jump, 3 * usual);
                }
                usual += seen < 3 ? 0 : (jump - usual) * (1.0 / (seen - 2));
                seen = Math.min(memory, seen + 1);
                first = second;
                second = third;
                third = samples[t];
            }
        }
    }
}
