package eeg.bench.audit;

import eeg.api.Cue;
import eeg.api.audit.Design;
import eeg.api.data.Recording;
import eeg.bench.design.TrialWindow;
import java.util.List;
import java.util.stream.IntStream;

/** For some channels, how the signal jumps at each lag from the event, summed up by class; and each trial's level. */
final class JumpTable {
    /** Seconds that are searched beyond the window, since a filter spreads an edge. */
    private static final double MARGIN = 0.25;

    /** A jump is measured from so many seconds before a sample to as many after it. */
    private static final double HALF_JUMP = 0.008;

    /** Longer windows are searched for so many seconds only. */
    private static final double LONGEST = 10;

    private static final int SAMPLES_FOR_LEVEL = 32;

    private final Design design;
    private final TrialWindow window;
    private final int[] classOf;
    private final double rate;
    private final int half;

    /** The first lag, in samples from the event. */
    private final int firstLag;

    /** By class and lag, the number of jumps; by channel, class and lag, their sum; by channel and lag, their squares. */
    private final double[][] counts;

    private final double[][][] sums;
    private final double[][] squares;
    private final double[][] levels;

    /** Reads the channels of a design's trials. */
    JumpTable(Design design, List<String> channels, TrialWindow window) {
        this.design = design;
        this.window = window;
        this.classOf = design.trials().cues().stream().mapToInt(Cue::classIndex).toArray();
        this.rate = design.runOf(0).layout().rate();
        this.half = half(rate);
        double from = Math.max(-LONGEST, Math.min(0, window.from())) - MARGIN;
        this.firstLag = (int) Math.round(from * rate);
        int lags = (int) Math.round((Math.min(LONGEST, Math.max(0, window.to())) + MARGIN - from) * rate);
        this.counts = new double[design.trials().classes().size()][lags];
        this.sums = new double[channels.size()][counts.length][lags];
        this.squares = new double[channels.size()][lags];
        this.levels = new double[channels.size()][classOf.length];
        design.scan(channels, this::add);
    }

    /** Half the samples that a jump spans. */
    static int half(double rate) {
        return (int) Math.max(1, Math.round(HALF_JUMP * rate));
    }

    private void add(int trial, int channel, double[] samples, int zero) {
        Recording run = design.runOf(trial);
        levels[channel][trial] = level(samples, window.in(run, samples.length, zero));
        if (run.layout().rate() != rate) {
            return;
        }
        int shift = zero + firstLag;
        int from = Math.max(0, half - shift);
        int to = Math.min(lags(), samples.length - half - shift);
        double[] sum = sums[channel][classOf[trial]];
        double[] square = squares[channel];
        for (int lag = from; lag < to; lag++) {
            double jump = samples[shift + lag + half] - samples[shift + lag - half];
            sum[lag] += jump;
            square[lag] += jump * jump;
        }
        for (int lag = from; channel == 0 && lag < to; lag++) {
            counts[classOf[trial]][lag]++;
        }
    }

    /** The mean of a few samples of a stretch. */
    static double level(double[] samples, TrialWindow.Span span) {
        int step = 1 + span.length() / SAMPLES_FOR_LEVEL;
        double sum = 0;
        for (int t = span.first(); t < span.end(); t += step) {
            sum += samples[t];
        }
        return sum / Math.max(1, (span.length() + step - 1) / step);
    }

    int lags() {
        return counts[0].length;
    }

    /** The seconds from the event to a lag. */
    double seconds(int lag) {
        return (firstLag + lag) / rate;
    }

    /** Whether any trial has samples at a lag. */
    boolean reaches(int lag) {
        return lag >= 0 && lag < lags() && counts[0][lag] > 0;
    }

    ClassMeans jumps(int channel, int lag) {
        double[] count = new double[counts.length];
        double[] sum = new double[counts.length];
        for (int c = 0; c < count.length; c++) {
            count[c] = counts[c][lag];
            sum[c] = sums[channel][c][lag];
        }
        return new ClassMeans(count, sum, squares[channel][lag]);
    }

    ClassMeans levels(int channel) {
        return ClassMeans.of(
                levels[channel],
                classOf,
                counts.length,
                IntStream.range(0, classOf.length).toArray());
    }
}
