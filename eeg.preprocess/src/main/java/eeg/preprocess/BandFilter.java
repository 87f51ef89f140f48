package eeg.preprocess;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.math.IirFilter;
import eeg.math.Matrix;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Does the work of every {@link TimeFilter}: chooses a method, and runs it on recordings or on a stream. */
final class BandFilter {
    static final Parameter<Integer> ORDER = Parameter.integer("order", 4, "Butterworth order of an edge, for iir")
            .atLeast(1)
            .atMost(16);
    static final Parameter<FilterMethod> METHOD = Parameter.choice(
            "method", FilterMethod.AUTO, "auto is iir, but fft on a segment under three periods of the low edge");
    static final Parameter<Boolean> CAUSAL =
            Parameter.flag("causal", false, "Use past samples only, as online decoding must; this delays the signal");
    private static final double FEWEST_PERIODS = 3;

    private final Settings settings;
    private final KeptBand band;

    BandFilter(TimeFilter stage) {
        this.settings = stage.settings();
        this.band = KeptBand.of(stage);
    }

    static void check(Settings settings) {
        settings.require(
                s -> !s.get(CAUSAL) || s.get(METHOD) == FilterMethod.AUTO || s.get(METHOD) == FilterMethod.IIR,
                "only an iir filter can be causal. Write method=iir.");
    }

    Recording apply(Recording run) {
        double rate = checkedRate(run.layout());
        Map<FilterMethod, Consumer<double[][]>> filters = new EnumMap<>(FilterMethod.class);
        Recording filtered = run.map(run.layout(), signal -> {
            Consumer<double[][]> filter =
                    filters.computeIfAbsent(methodFor(signal.samples(), rate), method -> filter(method, rate));
            return signal.mapChannels(signal.samples(), rows -> {
                filter.accept(rows);
                return rows;
            });
        });
        if (!filters.containsKey(FilterMethod.FFT)) {
            return filtered;
        }
        if (filters.size() == 1) {
            checkResolution(run);
        }
        return settings.get(METHOD) == FilterMethod.FFT
                ? filtered
                : filtered.noting(new Note(
                        settings.toString(),
                        "used the fft method on segments shorter than three periods of " + Text.number(band.floor())
                                + " Hz, where an iir filter would give mostly its own ringing"));
    }

    /** Filters one stretch of samples. The caller has checked that the rate is high enough. */
    Matrix apply(Matrix signals, double rate) {
        double[][] rows = signals.toArray();
        filter(methodFor(signals.columns(), rate), rate).accept(rows);
        return Matrix.adopt(rows);
    }

    Optional<Preprocessor.Online> online(Layout input) {
        if (!settings.get(CAUSAL)) {
            return Optional.empty();
        }
        return Optional.of(new Live(input, band.iir(checkedRate(input)).causal(input.size())));
    }

    private double checkedRate(Layout layout) {
        double nyquist = layout.rate() / 2;
        if (band.top() >= nyquist) {
            throw new InputException(settings + " reaches " + Text.number(band.top()) + " Hz, but a signal sampled at "
                    + Text.number(layout.rate()) + " Hz holds only frequencies below " + Text.number(nyquist)
                    + " Hz (the Nyquist frequency). "
                    + (band instanceof KeptBand.Stop ? "Leave the notch out" : "Choose a lower edge")
                    + ", or filter ahead of any resample.");
        }
        return layout.rate();
    }

    private FilterMethod methodFor(int samples, double rate) {
        if (settings.get(METHOD) != FilterMethod.AUTO) {
            return settings.get(METHOD);
        }
        boolean tooShort = band.floor() > 0 && samples * band.floor() < FEWEST_PERIODS * rate;
        return tooShort && !settings.get(CAUSAL) ? FilterMethod.FFT : FilterMethod.IIR;
    }

    private Consumer<double[][]> filter(FilterMethod method, double rate) {
        if (method == FilterMethod.FFT) {
            return rows -> zeroBins(rows, rate);
        }
        if (method == FilterMethod.FIR) {
            double[] kernel = band.fir(rate);
            return rows -> Fir.convolve(kernel, rows);
        }
        IirFilter iir = band.iir(rate);
        return settings.get(CAUSAL) ? rows -> iir.causal(rows.length).filter(rows) : iir::zeroPhase;
    }

    private void zeroBins(double[][] rows, double rate) {
        if (rows.length == 0 || rows[0].length == 0) {
            return;
        }
        Fourier fourier = new Fourier(rows[0].length);
        for (double[] row : rows) {
            double[] spectrum = fourier.forward(row);
            for (int bin = 0; 2 * bin <= row.length; bin++) {
                if (!band.keeps(bin * rate / row.length)) {
                    spectrum[2 * bin] = 0;
                    spectrum[2 * bin + 1] = 0;
                }
            }
            System.arraycopy(fourier.inverse(spectrum), 0, row, 0, row.length);
        }
    }

    /** A band that falls between two bins would silently turn the whole recording into zeros. */
    private void checkResolution(Recording run) {
        double rate = run.layout().rate();
        int longest = run.segments().stream()
                .mapToInt(segment -> segment.signal().samples())
                .max()
                .orElse(0);
        if (IntStream.rangeClosed(0, longest / 2).noneMatch(bin -> band.keeps(bin * rate / longest))) {
            throw new InputException(settings + " keeps nothing of segments of " + Text.count(longest, "sample")
                    + " at " + Text.number(rate)
                    + " Hz: no Fourier frequency is in the band. Widen it, or write method=iir.");
        }
    }

    private record Live(Layout layout, IirFilter.Causal filter) implements Preprocessor.Online {
        @Override
        public double[][] push(double[][] block) {
            filter.filter(block);
            return block;
        }
    }
}
