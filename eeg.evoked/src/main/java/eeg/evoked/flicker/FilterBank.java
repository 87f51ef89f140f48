package eeg.evoked.flicker;

import eeg.api.data.Trial;
import eeg.math.Butterworth;
import eeg.math.IirFilter;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The bands of Chen et al. 2015. Band n starts just below the n-th harmonic of the lowest stimulus and all end
 * together, so each leaves out more of the strong background at low frequencies. Its weight is {@code n^−1.25 + 0.25}.
 *
 * <p>Every band is freed of 50 and 60 Hz first. A harmonic there would match the mains in every trial.
 */
public final class FilterBank {
    private static final int ORDER = 4;

    // All in Hz.
    private static final double MARGIN_BELOW = 2;
    private static final double MARGIN_ABOVE = 5;
    private static final double NARROWEST = 4;
    private static final double LAST_USEFUL = 90;
    private static final List<Double> USUAL_STIMULI = List.of(8.0, 16.0);

    private record Band(double low, IirFilter filter) {}

    private final Stimuli stimuli;
    private final double top;
    private final List<Band> bands;
    private final List<Double> mains;
    private final Matrix hum;

    private FilterBank(Stimuli stimuli, double top, List<Band> bands) {
        this.stimuli = stimuli;
        this.top = top;
        this.bands = bands;
        this.mains = Stream.of(50.0, 60.0)
                .filter(f -> f < stimuli.rate() / 2)
                .filter(f -> stimuli.distinct().stream().allMatch(stimulus -> Math.abs(stimulus - f) > 1))
                .toList();
        this.hum = mains.isEmpty() ? Matrix.zeros(1, stimuli.samples()) : Sinusoids.basis(mains, stimuli);
    }

    /** One band that holds the whole trial. */
    public static FilterBank whole(Stimuli stimuli) {
        return new FilterBank(stimuli, stimuli.rate() / 2, List.of());
    }

    /** This many bands, or as many as fit below the last harmonic and the Nyquist frequency. */
    public static FilterBank of(Stimuli stimuli, int harmonics, int count) {
        double nyquist = stimuli.rate() / 2;
        List<Double> all = stimuli.distinct().isEmpty() ? USUAL_STIMULI : stimuli.distinct();
        double lowest = Math.min(all.get(0), nyquist * 0.9);
        double highest = Math.min(all.get(all.size() - 1), Math.nextDown(nyquist));
        double wanted = Math.max(highest + MARGIN_ABOVE, Math.min(harmonics * highest + MARGIN_ABOVE, LAST_USEFUL));
        double top = Math.min(wanted, Math.min(0.999 * nyquist, Math.max(0.9 * nyquist, (highest + nyquist) / 2)));
        List<Band> bands = new ArrayList<>();
        for (int n = 1; n <= count; n++) {
            double low = Math.max(n * lowest - MARGIN_BELOW, n * lowest / 2);
            if (n == 1 || low + NARROWEST < top) {
                bands.add(new Band(low, Butterworth.bandPass(ORDER, low, top, stimuli.rate())));
            }
        }
        return new FilterBank(stimuli, top, List.copyOf(bands));
    }

    public int size() {
        return Math.max(1, bands.size());
    }

    /** The frequency in Hz at which all bands end. */
    public double top() {
        return top;
    }

    /** The weight of a band, counted from 0. */
    public double weight(int band) {
        return StrictMath.pow(band + 1, -1.25) + 0.25;
    }

    /** How many independent values a channel has in a band: twice its width times the trial's duration. */
    public double freedom(int band) {
        return 2 * (top - low(band)) * stimuli.samples() / stimuli.rate();
    }

    private double low(int band) {
        return bands.isEmpty() ? 0 : bands.get(band).low();
    }

    /** Signals as long as a trial in one band, centred. Only the trial's own samples are used, so this runs live. */
    public Matrix filter(int band, Matrix signals) {
        Matrix centred = signals.centreRows();
        Matrix clean = centred.minus(centred.timesTranspose(hum).times(hum));
        if (bands.isEmpty()) {
            return clean;
        }
        double[][] rows = clean.toArray();
        bands.get(band).filter().zeroPhase(rows);
        return Matrix.adopt(rows).centreRows();
    }

    /** The covariance of a trial in a band, which all folds and methods share. */
    public Matrix covariance(int band, Trial trial) {
        return trial.memo().get(key(band), () -> filter(band, trial.data()).covariance());
    }

    /** Tells a band from every other, in a trial's memo. */
    Object key(int band) {
        return List.of(FilterBank.class, low(band), top, mains);
    }
}
