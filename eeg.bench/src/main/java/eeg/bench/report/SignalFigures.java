package eeg.bench.report;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.bench.output.Json;
import eeg.math.Butterworth;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The EEG of some runs, laid end to end: its size by channel and time, and each channel's spectrum. It is read once. */
final class SignalFigures {
    private static final int MOST_COLUMNS = 300;
    private static final double SHORTEST_COLUMN = 0.5;
    private static final int MOST_SPECTRA = 120;

    // In Hz: the band in which size is measured, and the end of the spectra, which takes in the mains.
    private static final double LOW = 1;
    private static final double HIGH = 40;
    private static final double SPECTRA_END = 100;

    /** A flat channel is drawn this many decibels below the others. */
    private static final int FLOOR = -60;

    private final Layout layout;
    private final long samples;
    private final double[][] energy;
    private final double[] counts;
    private final double[][] spectra;
    private final int window;
    private int windows;
    private long done;

    private SignalFigures(Layout layout, long samples) {
        this.layout = layout;
        this.samples = samples;
        this.counts = new double
                [(int) Math.max(1, Math.min(MOST_COLUMNS, samples / Math.max(1, layout.rate() * SHORTEST_COLUMN)))];
        this.energy = new double[layout.size()][counts.length];
        this.window = Integer.highestOneBit(Math.max(8, layout.samples(2)));
        this.spectra = new double[layout.size()][(int) Math.min(window / 2.0, SPECTRA_END * window / layout.rate())];
    }

    /**
     * The EEG channels of the runs that have the first one's rate and channels. Others have no place in one picture.
     *
     * @throws InputException if there is no EEG
     */
    static List<Recording> eegOf(List<Recording> runs) {
        List<Recording> eeg = runs.stream()
                .map(run -> run.select(run.layout().where(channel -> channel.type() == Channel.Type.EEG)))
                .filter(run -> run.layout().size() > 0 && run.samples() > 0)
                .toList();
        if (eeg.isEmpty()) {
            throw new InputException("there is no EEG to draw. 'eeg info FILE' shows the channels' types.");
        }
        Layout first = eeg.get(0).layout();
        return eeg.stream()
                .filter(run -> run.layout().rate() == first.rate()
                        && run.layout().names().equals(first.names()))
                .toList();
    }

    static Json of(List<Recording> all) {
        List<Recording> runs = eegOf(all);
        Layout layout = runs.get(0).layout();
        SignalFigures figures = new SignalFigures(
                layout, runs.stream().mapToLong(Recording::samples).sum());
        List<Json> starts = new ArrayList<>();
        for (Recording run : runs) {
            starts.add(new Json().put("name", run.name()).put("start", figures.done / layout.rate()));
            run.segments().forEach(figures::add);
        }
        return figures.toJson().put("runs", starts).put("runsLeftOut", all.size() - runs.size());
    }

    private void add(Segment segment) {
        int length = segment.signal().samples();
        int[] firsts = spectrumStarts(length);
        double high = Math.min(HIGH, 0.45 * layout.rate());
        for (int[] batch : segment.signal().batches()) {
            double[][] rows = segment.signal().read(batch);
            for (int i = 0; i < rows.length; i++) {
                for (int first : firsts) {
                    addSpectrum(
                            Arrays.copyOfRange(rows[i], first, Math.min(length, first + window)), spectra[batch[i]]);
                }
            }
            Butterworth.bandPass(2, Math.min(LOW, high / 4), high, layout.rate())
                    .zeroPhase(rows);
            for (int i = 0; i < rows.length; i++) {
                for (int t = 0; t < length; ) {
                    int column = column(t);
                    for (int end = end(column, length); t < end; t++) {
                        energy[batch[i]][column] += rows[i][t] * rows[i][t];
                    }
                }
            }
        }
        for (int t = 0; t < length; t++) {
            counts[column(t)]++;
        }
        windows += firsts.length;
        done += length;
    }

    /** The column of a sample of the present segment. */
    private int column(int sample) {
        return (int) ((done + sample) * counts.length / samples);
    }

    /** The first sample of the present segment that lies behind a column. */
    private int end(int column, int length) {
        return (int) Math.min(length, ((column + 1) * samples + counts.length - 1) / counts.length - done);
    }

    /** This segment's share of the windows that are spread evenly over all. */
    private int[] spectrumStarts(int length) {
        long stride = Math.max(window / 2, samples / MOST_SPECTRA);
        return IntStream.iterate((int) Math.min(length, Math.floorMod(-done, stride)), first -> first < length, first ->
                        (int) Math.min(length, first + stride))
                .map(first -> Math.max(0, Math.min(first, length - window)))
                .distinct()
                .toArray();
    }

    /** Adds the one-sided density of a stretch under a Hann window. */
    private void addSpectrum(double[] stretch, double[] sum) {
        double[] taper = hann(stretch.length);
        double mean = Vectors.mean(stretch);
        double[][] parts = new double[2][window];
        for (int t = 0; t < stretch.length; t++) {
            parts[0][t] = taper[t] * (stretch[t] - mean);
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        double scale = 2 / layout.rate() / Vectors.dot(taper, taper);
        for (int k = 1; k <= sum.length; k++) {
            sum[k - 1] += scale * (parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
        }
    }

    static double[] hann(int length) {
        double[] taper = new double[length];
        Arrays.setAll(taper, t -> 0.5 - 0.5 * Math.cos(2 * Math.PI * (t + 0.5) / length));
        return taper;
    }

    private Json toJson() {
        Matrix power = Matrix.generate(energy.length, counts.length, (c, column) -> energy[c][column] / counts[column]);
        double[] live = Arrays.stream(power.flatten()).filter(p -> p > 0).toArray();
        double usual = live.length == 0 ? 1 : Vectors.median(live);
        Matrix density = Matrix.adopt(spectra).times(1.0 / Math.max(1, windows));
        double least = Math.max(1e-12 * Arrays.stream(density.flatten()).max().orElse(0), Double.MIN_NORMAL);
        return new Json()
                .put("channels", layout.names())
                .put("unit", layout.channels().get(0).unit())
                .put("seconds", samples / layout.rate())
                .put(
                        "usual",
                        FitFigures.rounded(live.length == 0 ? 0 : Math.sqrt(usual))
                                .get(0))
                .put("sizes", whole(power.map(p -> Math.max(FLOOR, 10 * Math.log10(p / usual)))))
                .put("frequencyStep", layout.rate() / window)
                .put(
                        "spectra",
                        Arrays.stream(density.map(p -> 10 * Math.log10(Math.max(least, p)))
                                        .toArray())
                                .map(FitFigures::rounded)
                                .toList());
    }

    /** Whole numbers, which are all that a colour can show. */
    static List<List<Long>> whole(Matrix values) {
        return Arrays.stream(values.toArray())
                .map(row -> Arrays.stream(row).mapToObj(Math::round).toList())
                .toList();
    }
}
