package eeg.preprocess;

import eeg.api.stage.Settings;
import eeg.math.Butterworth;
import eeg.math.IirFilter;

/** The frequencies that a filter keeps, in Hz, with the IIR and FIR designs that keep them. */
sealed interface KeptBand {
    static KeptBand of(TimeFilter stage) {
        Settings settings = stage.settings();
        if (stage instanceof Notch) {
            return new Stop(settings.get(Notch.FREQUENCY), settings.get(Notch.QUALITY));
        }
        int order = settings.get(BandFilter.ORDER);
        if (stage instanceof LowPass) {
            return new Pass(0, settings.get(LowPass.HIGH), order);
        }
        if (stage instanceof HighPass) {
            return new Pass(settings.get(HighPass.LOW), Double.POSITIVE_INFINITY, order);
        }
        return new Pass(settings.get(BandPass.LOW), settings.get(BandPass.HIGH), order);
    }

    /** The highest frequency that the filter names, which must be below half the rate. */
    double top();

    /** The frequency below which nothing is kept, or 0. */
    double floor();

    boolean keeps(double frequency);

    IirFilter iir(double rate);

    /** A symmetric kernel of odd length. */
    double[] fir(double rate);

    /** Keeps from {@code low}, which may be 0, to {@code high}, which may be infinite. */
    record Pass(double low, double high, int order) implements KeptBand {
        @Override
        public double top() {
            return Double.isFinite(high) ? high : low;
        }

        @Override
        public double floor() {
            return low;
        }

        @Override
        public boolean keeps(double frequency) {
            return low <= frequency && frequency <= high;
        }

        @Override
        public IirFilter iir(double rate) {
            if (low == 0) {
                return Butterworth.lowPass(order, high, rate);
            }
            return Double.isFinite(high)
                    ? Butterworth.bandPass(order, low, high, rate)
                    : Butterworth.highPass(order, low, rate);
        }

        /** The transitions lie outside the band: a quarter of their edge wide, and 2 Hz at least if there is room. */
        @Override
        public double[] fir(double rate) {
            double above = Math.min(Math.max(high / 4, 2), rate / 2 - high);
            double[] upper = Double.isFinite(high) ? Fir.lowPass(high + above / 2, above, rate) : Fir.identity();
            double below = Math.min(Math.max(low / 4, 2), low);
            return low == 0 ? upper : Fir.difference(upper, Fir.lowPass(low - below / 2, below, rate));
        }
    }

    /** Removes a width of {@code centre / quality}. */
    record Stop(double centre, double quality) implements KeptBand {
        private static final double TRANSITION = 1;

        @Override
        public double top() {
            return centre;
        }

        @Override
        public double floor() {
            return 0;
        }

        @Override
        public boolean keeps(double frequency) {
            return Math.abs(frequency - centre) > centre / quality / 2;
        }

        @Override
        public IirFilter iir(double rate) {
            return Butterworth.notch(centre, quality, rate);
        }

        @Override
        public double[] fir(double rate) {
            double transition = Math.min(TRANSITION, centre / 2);
            double reach = (centre / quality + transition) / 2;
            double[] removed = Fir.difference(
                    Fir.lowPass(centre + reach, transition, rate), Fir.lowPass(centre - reach, transition, rate));
            return Fir.difference(Fir.identity(), removed);
        }
    }
}
