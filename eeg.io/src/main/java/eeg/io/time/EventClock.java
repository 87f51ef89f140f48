package eeg.io.time;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Timebase;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/**
 * Brings the events of a table onto a recording's clock. Their onsets count from its first sample or, where only that
 * puts them inside it, are readings of the clock that stamped it.
 *
 * @param length of the recording in seconds; infinite if there is none
 */
public record EventClock(double rate, Timebase timebase, double length) {
    /** No recording lasts this many seconds, so a later onset is a date. */
    private static final double DATE = 1e8;

    /** For a table that is read by itself. The rate, which may be 0, serves onsets in samples. */
    public static EventClock without(double rate) {
        return new EventClock(rate, Timebase.UNKNOWN, Double.POSITIVE_INFINITY);
    }

    public static EventClock of(Recording run) {
        double rate = run.layout().rate();
        if (run.segments().isEmpty()) {
            return without(rate);
        }
        Segment last = run.segments().get(run.segments().size() - 1);
        return new EventClock(rate, run.timebase(), last.start() + last.signal().samples() / rate);
    }

    /**
     * Places events whose onsets are in seconds.
     *
     * @param clockTimes whether they were written as times of day, with or without a date
     */
    public List<Event> place(List<Event> events, boolean clockTimes, Consumer<String> notes) {
        double origin = timebase.origin();
        double first = events.stream().mapToDouble(Event::onset).min().orElse(0);
        if (events.isEmpty() || Double.isInfinite(length)) {
            return events;
        }
        List<Event> elapsed = moved(events, onset -> onset);
        // Where either side lacks its date, the time of day decides. Scripts also log Unix time in milliseconds.
        boolean dayless = (clockTimes && first < ClockTime.DAY) || (first > DATE && origin < ClockTime.DAY);
        double unit = first > 1000 * DATE ? 1e-3 : 1;
        List<Event> read =
                moved(events, onset -> (dayless ? ClockTime.near(onset * unit, origin) : onset * unit) - origin);
        boolean readFits = origin != 0 && fits(read);
        if (fits(elapsed)) {
            if (readFits && origin > 1 && inside(read) == events.size()) {
                notes.accept("its onsets are taken to count from the first sample, whose own time stamp is "
                        + ClockTime.show(origin));
            }
            return elapsed;
        } else if (readFits) {
            notes.accept("its onsets are clock times, and are counted from the start of the recording at "
                    + ClockTime.show(origin));
            return read;
        } else if (first > DATE || clockTimes) {
            throw new InputException("its onsets are clock times from " + ClockTime.show(first * unit) + " on, but "
                    + (origin == 0
                            ? "the recording does not say when it started"
                            : "the recording started at " + ClockTime.show(origin)
                                    + ": another time zone, or another recording")
                    + ". Give seconds from the first sample, as MNE's annotations.save does in a .txt file.");
        }
        return elapsed;
    }

    /** Places events whose onsets are the numbers of the file's samples, divided by the rate. */
    public List<Event> placeSamples(List<Event> events) {
        if (timebase.resumptions().isEmpty()) {
            return events;
        }
        return events.stream()
                .map(e -> Event.of(timebase.onsetOf(Math.rint(e.onset() * rate), rate), e.duration(), e.label()))
                .toList();
    }

    private List<Event> moved(List<Event> events, DoubleUnaryOperator elapsed) {
        return events.stream()
                .map(e -> Event.of(elapsed.applyAsDouble(e.onset()) * timebase.pace(), e.duration(), e.label()))
                .toList();
    }

    private boolean fits(List<Event> events) {
        return 2 * inside(events) >= events.size();
    }

    private long inside(List<Event> events) {
        return events.stream()
                .filter(e -> e.onset() >= -1 && e.onset() <= length)
                .count();
    }
}
