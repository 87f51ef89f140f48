package eeg.bench.report;

import eeg.api.data.Channel;
import eeg.api.data.Frequencies;
import eeg.api.data.Trials;
import eeg.bench.output.Json;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The mean spectrum of each class under flicker, in the row where the classes differ most at their frequencies. */
final class ClassSpectra {
    private static final int MOST_POINTS = 400;

    // In Hz. The range holds the second harmonics where the rate allows.
    private static final double LOWEST = 3;
    private static final double MARGIN = 5;

    private ClassSpectra() {}

    /** Nothing unless the classes name frequencies that the trials can hold. */
    static Optional<Json> of(Trials trials) {
        double[] stimuli = Frequencies.of(trials.labels().classes());
        double rate = trials.layout().rate();
        double[] shown = Arrays.stream(stimuli).filter(f -> f > 0).toArray();
        double top = Math.min(2 * stimuli[Vectors.argMax(stimuli)] + MARGIN, rate / 2);
        if (shown.length == 0 || top <= LOWEST) {
            return Optional.empty();
        }
        Matrix atStimuli = waves(shown, trials);
        int row = Vectors.argMax(IntStream.range(0, trials.channels())
                .mapToDouble(
                        r -> Vectors.sum(FitFigures.separation(decibels(power(trials, r, atStimuli)), trials.labels())))
                .toArray());

        // Four points to each Fourier frequency, so that no peak falls between two.
        double step = Math.max(rate / trials.samples() / 4, (top - LOWEST) / MOST_POINTS);
        double[] frequencies = new double[1 + (int) ((top - LOWEST) / step)];
        Arrays.setAll(frequencies, i -> LOWEST + i * step);
        Matrix power = power(trials, row, waves(frequencies, trials));
        Matrix means = Matrix.ofRows(IntStream.range(0, stimuli.length)
                .mapToObj(c -> power.selectRows(trials.labels().trialsOf(c)).columnMeans())
                .toList());
        List<List<Double>> classes = Arrays.stream(decibels(means).toArray())
                .map(FitFigures::rounded)
                .toList();
        Channel channel = trials.layout().channels().get(row);
        return Optional.of(new Json()
                .put("row", channel.name())
                .put("unit", channel.unit())
                .put("stimuli", FitFigures.rounded(stimuli))
                .put("frequencies", FitFigures.rounded(frequencies))
                .put("classes", classes));
    }

    /** A cosine and a sine for each frequency under a Hann window, scaled to give a one-sided density per Hz. */
    private static Matrix waves(double[] frequencies, Trials trials) {
        double rate = trials.layout().rate();
        double[] window = new double[trials.samples()];
        Arrays.setAll(window, t -> 0.5 - 0.5 * Math.cos(2 * Math.PI * (t + 0.5) / window.length));
        double scale = Math.sqrt(2 / rate) / Vectors.norm(window);
        return Matrix.generate(2 * frequencies.length, window.length, (i, t) -> {
            double angle = 2 * Math.PI * frequencies[i / 2] * t / rate;
            return scale * window[t] * (i % 2 == 0 ? Math.cos(angle) : Math.sin(angle));
        });
    }

    /** A row for each trial, a column for each frequency of the waves. */
    private static Matrix power(Trials trials, int row, Matrix waves) {
        Matrix parts = FitFigures.rows(trials, row).centreRows().timesTranspose(waves);
        Matrix squares = parts.map(x -> x * x);
        return Matrix.generate(
                parts.rows(), parts.columns() / 2, (i, f) -> squares.get(i, 2 * f) + squares.get(i, 2 * f + 1));
    }

    private static Matrix decibels(Matrix power) {
        return power.map(value -> 10 * Math.log10(Math.max(value, Double.MIN_NORMAL)));
    }
}
