package eeg.preprocess.clean;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The samples of a trial from {@code from} up to {@code to}. A repair fades in until {@code full}, and out from
 * {@code fading} on, so that it leaves no edge.
 */
public record Stretch(int from, int full, int fading, int to) {
    /** A whole trial of so many samples. */
    public static Stretch whole(int samples) {
        return new Stretch(0, 0, samples, samples);
    }

    /** Stretches of about a quarter of a second that tile a trial. */
    static List<Stretch> tiles(Trial trial) {
        return tiles(trial.samples(), trial.layout().rate() / 4);
    }

    private static List<Stretch> tiles(int samples, double length) {
        int count = (int) Math.max(1, Math.round(samples / Math.max(2, length)));
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    int from = (int) ((long) i * samples / count);
                    int to = (int) ((i + 1L) * samples / count);
                    return new Stretch(from, from, to, to);
                })
                .toList();
    }

    /** Stretches of about this length that overlap by half. At every sample their weights sum to 1. */
    static List<Stretch> overlapping(int samples, double length) {
        List<Stretch> halves = tiles(samples, length / 2);
        if (halves.size() < 2) {
            return halves;
        }
        return IntStream.range(1, halves.size())
                .mapToObj(i -> {
                    int from = halves.get(i - 1).from();
                    int middle = halves.get(i).from();
                    int to = halves.get(i).to();
                    return new Stretch(from, from == 0 ? 0 : middle, to == samples ? to : middle, to);
                })
                .toList();
    }

    /** The median over some stretches of a row's mean square. */
    static double typicalPower(double[] row, List<Stretch> stretches) {
        double[] powers = new double[stretches.size()];
        Arrays.setAll(powers, s -> stretches.get(s).power(row));
        return Vectors.median(powers);
    }

    int length() {
        return to - from;
    }

    /** How much of a repair applies at a sample of the trial, from 0 to 1. */
    double weight(int sample) {
        double t = sample + 0.5;
        double u = t < full ? (t - from) / (full - from) : t > fading ? (to - t) / (to - fading) : 1;
        return u * u * (3 - 2 * u);
    }

    /** A trial's rows here. */
    public Matrix of(Matrix signals) {
        return length() == signals.columns() ? signals : signals.columnRange(from, to);
    }

    /** The mean products of a trial's rows here: their covariance, if they are centred. */
    public Matrix moments(Matrix signals) {
        return of(signals).gram().times(1.0 / length());
    }

    /** The mean square of a trial's row here. */
    double power(double[] row) {
        // Two sums, so that no addition waits for the one before it.
        double even = 0;
        double odd = 0;
        int t = from;
        for (; t < to - 1; t += 2) {
            even += row[t] * row[t];
            odd += row[t + 1] * row[t + 1];
        }
        return (even + odd + (t < to ? row[t] * row[t] : 0)) / length();
    }
}
