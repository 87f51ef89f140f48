package eeg.cli.input;

import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.math.Vectors;
import java.util.function.Consumer;

/** Watches the lines of a stream, and warns once of each thing that the decoder cannot see. */
public final class LineWarnings {
    /** The seconds by which a time column may differ from the count of samples, as live time stamps jitter. */
    private static final double SLACK = 0.5;

    private final Layout layout;
    private final Consumer<String> warn;
    private long samples;
    private double origin = Double.NaN;
    private double peak;
    private boolean sawGap;
    private boolean unitChecked;

    public LineWarnings(Layout layout, Consumer<String> warn) {
        this.layout = layout;
        this.warn = warn;
    }

    /** Looks at the line that was read last, which gave these values. */
    void see(SampleLines lines, double[] values) {
        if (!sawGap && !Vectors.isFinite(values)) {
            sawGap = true;
            warn.accept(lines.place()
                    + ": a value is missing; after each gap, decisions resume when a whole window has arrived");
        }
        double offset = lines.time() - samples++ / layout.rate();
        origin = samples == 1 ? offset : origin;
        if (Math.abs(offset - origin) > SLACK) {
            origin = Double.NaN;
            warn.accept(lines.place() + ": the time column has left the count of samples at "
                    + Text.number(layout.rate())
                    + " Hz, by which decisions are timed. Check --rate, and send a line of NaN at each pause");
        }
        peak = unitChecked ? peak : Math.max(peak, UnitCheck.peak(values));
    }

    /**
     * Ends the watch over the size of the values.
     *
     * @param judge whether to warn if those so far look like volts, for a model that cannot tell by itself
     */
    public void checkUnit(boolean judge) {
        if (judge && UnitCheck.looksLikeVolts(layout, peak)) {
            warn.accept(
                    "the values are too small for the microvolts that the model was trained on. Give their unit, as in --unit V");
        }
        unitChecked = true;
    }
}
