package eeg.io.gdf;

import eeg.api.data.Event;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.SampleType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The events that follow the samples of a GDF file, labelled by their codes. */
final class EventTable {
    static final String NEW_RUN = "32766";
    private static final String TRIAL_START = "768";
    private static final String REJECTION = "1023";
    private static final Set<String> CUES = Set.of("769", "770", "771", "772", "783");
    private static final int HEAD = 8;

    private EventTable() {}

    static List<Event> read(Bytes file, long start, double version, double signalRate) throws IOException {
        if (start >= file.size()) {
            return List.of();
        }
        ByteBuffer head = file.read(start, HEAD, "its table of events");
        boolean old = version < 1.94;
        int mode = head.get(0);
        int count = Limits.EVENTS.check(old ? head.getInt(4) : (long) SampleType.UINT24.get(head, 1));
        double stated = old ? SampleType.UINT24.get(head, 1) : head.getFloat(4);
        // The table's rate is rounded, or left at zero.
        double rate = stated > 0 && !(Math.abs(stated - signalRate) < 1) ? stated : signalRate;
        if (count > 0 && (mode < 1 || mode > 7 || mode % 2 == 0 || !(rate > 1e-6))) {
            throw Faults.damaged("its table of events has the mode " + mode + " and a rate of " + rate + " Hz");
        }
        boolean durations = (mode & 2) != 0;
        ByteBuffer table = file.read(start + HEAD, count * (durations ? 12L : 6L), "its table of events");
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double onset = (SampleType.UINT32.get(table, 4 * i) - 1) / rate;
            int code = table.getChar(4 * count + 2 * i);
            // The event 0x7FFF keeps a sample of a sparse channel where others keep their duration.
            double samples = durations && code != 0x7FFF ? SampleType.UINT32.get(table, 8 * count + 4 * i) : 0;
            events.add(Event.of(onset, samples / rate, Integer.toString(code)));
        }
        return flagRejected(events);
    }

    /** A rejection stands at or after the start of its trial, and spoils the cues up to the next start. */
    private static List<Event> flagRejected(List<Event> events) {
        TreeSet<Double> starts = new TreeSet<>();
        events.stream().filter(e -> e.label().equals(TRIAL_START)).forEach(e -> starts.add(e.onset()));
        TreeMap<Double, Double> spoilt = new TreeMap<>();
        for (Event event : events) {
            if (event.label().equals(REJECTION)) {
                Double from = starts.floor(event.onset());
                Double next = starts.higher(event.onset());
                if (from == null) {
                    spoilt.put(event.onset(), Math.nextUp(event.onset() + event.duration()));
                } else {
                    spoilt.put(from, next == null ? Double.POSITIVE_INFINITY : next);
                }
            }
        }
        return events.stream()
                .map(event -> {
                    Map.Entry<Double, Double> span = spoilt.floorEntry(event.onset());
                    boolean inside = span != null && event.onset() < span.getValue();
                    return inside
                                    && (CUES.contains(event.label())
                                            || event.label().equals(TRIAL_START))
                            ? event.markedRejected()
                            : event;
                })
                .toList();
    }
}
