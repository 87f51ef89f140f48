package eeg.io.common;

import eeg.api.data.Event;
import java.util.ArrayList;
import java.util.List;

/**
 * Samples in a row at which a channel of codes keeps one value.
 *
 * @param from the index of the first
 */
public record HeldCode(int from, int count, double code) {
    private static final int BLOCK = 1 << 20;

    /** The stretches of a channel from end to end, those of 0 and of NaN included. */
    public static List<HeldCode> in(Samples samples, int channel, int length) {
        List<HeldCode> held = new ArrayList<>();
        int start = 0;
        double code = samples.read(channel, 0, 1)[0];
        for (int from = 0; from < length; from += BLOCK) {
            double[] row = samples.read(channel, from, Math.min(BLOCK, length - from));
            for (int i = 0; i < row.length; i++) {
                if (row[i] != code && !(Double.isNaN(row[i]) && Double.isNaN(code))) {
                    held.add(new HeldCode(start, from + i - start, code));
                    Limits.EVENTS.check(held.size());
                    start = from + i;
                    code = row[i];
                }
            }
        }
        held.add(new HeldCode(start, length - start, code));
        return held;
    }

    public Event event(double rate, String label) {
        return Event.of(from / rate, count / rate, label);
    }
}
