package eeg.api.data;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How a recording's time relates to the clock that stamped it and to the samples of its file, so that events which were
 * logged by either can be placed.
 *
 * @param origin what that clock read at the recording's time zero, in seconds. A date counts from 1970, and one without
 *     a time zone is taken for UTC
 * @param pace the recording's seconds in one second of that clock: 1, unless the amplifier missed its nominal rate
 * @param resumptions the recording's time, in seconds, at each sample of the file (from 0) that follows lost ones
 */
public record Timebase(double origin, double pace, NavigableMap<Double, Double> resumptions) {
    /** That of a recording which does not say when it was made. */
    public static final Timebase UNKNOWN = startingAt(0);

    /** Keeps a copy of the resumptions. */
    public Timebase {
        resumptions = Collections.unmodifiableNavigableMap(new TreeMap<>(resumptions));
    }

    /** That of a recording which keeps its rate and lost nothing. */
    public static Timebase startingAt(double origin) {
        return new Timebase(origin, 1, new TreeMap<>());
    }

    /** The recording's time, in seconds, at a sample of its file (from 0), given the rate in Hz. */
    public double onsetOf(double sample, double rate) {
        Map.Entry<Double, Double> last = resumptions.floorEntry(sample);
        return last == null ? sample / rate : last.getValue() + (sample - last.getKey()) / rate;
    }
}
