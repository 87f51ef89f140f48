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
        Matrix atStimuli = waves(shown, trials.samples(), rate);
        int row = FitFigures.mostTelling(trials, signals -> decibels(power(signals, atStimuli)));

        // Four points to each Fourier frequency, so that no peak falls between two.
        double step = Math.max(rate / trials.samples() / 4, (top - LOWEST) / MOST_POINTS);
        double[] frequencies = new double[1 + (int) ((top - LOWEST) / step)];
        Arrays.setAll(frequencies, i -> LOWEST + i * step);
        Matrix power = power(FitFigures.rows(trials, row), waves(frequencies, trials.samples(), rate));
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
    static Matrix waves(double[] frequencies, int samples, double rate) {
        double[] window = SignalFigures.hann(samples);
        double scale = Math.sqrt(2 / rate) / Vectors.norm(window);
        return Matrix.generate(2 * frequencies.length, window.length, (i, t) -> {
            double angle = 2 * Math.PI * frequencies[i / 2] * t / rate;
            return scale * window[t] * (i % 2 == 0 ? Math.cos(angle) : Math.sin(angle));
        });
    }

    /** A row for each signal, a column for each frequency of the waves. */
    static Matrix power(Matrix signals, Matrix waves) {
        Matrix parts = signals.centreRows().timesTranspose(waves);
        Matrix squares = parts.map(x -> x * x);
        return Matrix.generate(
                parts.rows(), parts.columns() / 2, (i, f) -> squares.get(i, 2 * f) + squares.get(i, 2 * f + 1));
    }

    static Matrix decibels(Matrix power) {
        return power.map(value -> 10 * Math.log10(Math.max(value, Double.MIN_NORMAL)));
    }
}
