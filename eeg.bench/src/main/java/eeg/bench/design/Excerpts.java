package eeg.bench.design;

import eeg.api.audit.Design;
import eeg.api.data.Channel;
import eeg.api.data.Recording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The unfiltered samples of a few channels in each trial, by which trials and people are recognized. The channels are
 * chosen by their names, so a copy with another order of channels gives the same excerpts.
 */
public final class Excerpts {
    private static final int MOST_CHANNELS = 8;

    /** The samples that are kept from the event of a continuous run on. A ready-cut trial is kept whole. */
    static final int SAMPLES = 264;

    private final List<String> electrodes;
    private final double[][][] samples;

    private Excerpts(Design design) {
        List<Channel> eeg = design.runOf(0).layout().channels().stream()
                .filter(Channel::isGoodEeg)
                .sorted(Comparator.comparing(Channel::electrode))
                .toList();
        int count = Math.min(MOST_CHANNELS, eeg.size());
        List<Channel> chosen = IntStream.range(0, count)
                .mapToObj(i -> eeg.get(i * eeg.size() / count))
                .toList();
        this.electrodes = chosen.stream().map(Channel::electrode).toList();
        double[][][] cut = new double[design.trials().size()][count][0];
        design.scan(chosen.stream().map(Channel::name).toList(), (trial, channel, segment, zero) -> {
            int first = Math.max(0, Math.min(zero, segment.length));
            cut[trial][channel] = design.runOf(trial).form() == Recording.Form.TRIALS
                    ? segment
                    : Arrays.copyOfRange(segment, first, Math.min(segment.length, first + SAMPLES));
        });
        this.samples = cut;
    }

    public static Excerpts of(Design design) {
        return design.memo().get(Excerpts.class, () -> new Excerpts(design));
    }

    public List<String> electrodes() {
        return electrodes;
    }

    /** One trial, by channel and sample. A row is empty where the run lacks the channel. Nobody may change it. */
    public double[][] of(int trial) {
        return samples[trial];
    }

    /** The steps from each sample to the next, at the start of a row. They carry no offset and little drift. */
    public static double[] steps(double[] row) {
        double[] steps = new double[Math.max(0, Math.min(row.length, SAMPLES) - 1)];
        for (int t = 0; t < steps.length; t++) {
            steps[t] = row[t + 1] - row[t];
        }
        return steps;
    }
}
