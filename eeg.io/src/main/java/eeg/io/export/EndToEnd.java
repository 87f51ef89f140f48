package eeg.io.export;

import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.io.common.BoundaryLabels;
import eeg.io.common.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * A recording's segments without the time between them, as formats of one array need it. Each join has an event that
 * MNE's filters respect, and events that lay in a gap are left out.
 */
public record EndToEnd(Layout layout, Signal signal, List<Event> events) {
    public static EndToEnd of(Recording run) {
        List<Segment> segments = run.segments();
        double rate = run.layout().rate();
        int length = Limits.SAMPLES.check(run.samples());
        List<Event> events = new ArrayList<>();
        int done = 0;
        int next = 0;
        for (Segment segment : segments) {
            if (done > 0) {
                events.add(Event.at(done / rate, BoundaryLabels.BOUNDARY));
            }
            double end = segment.start() + (segment.signal().samples() - 0.5) / rate;
            for (; next < run.events().size() && run.events().get(next).onset() < end; next++) {
                Event event = run.events().get(next);
                boolean ours = event.label().equals(BoundaryLabels.BOUNDARY)
                        || event.label().equals(BoundaryLabels.PADDING);
                if (event.onset() >= segment.start() - 0.5 / rate && !ours) {
                    double onset = event.onset() + (done / rate - segment.start());

                    events.add(Event.of(onset, event.duration(), label(event)));
                }
            }
            done += segment.signal().samples();
        }
        return new EndToEnd(
                run.layout(), segments.size() == 1 ? segments.get(0).signal() : join(segments, length), events);
    }

    /** The formats have no flag, and a spoilt trial must not come back as a good one. */
    static String label(Event event) {
        return event.rejected() ? "rejected/" + event.label() : event.label();
    }

    private static Signal join(List<Segment> segments, int length) {
        return Signal.of(segments.get(0).signal().channels(), length, wanted -> {
            double[][] rows = new double[wanted.length][length];
            int done = 0;
            for (Segment segment : segments) {
                double[][] part = segment.signal().read(wanted);
                for (int c = 0; c < rows.length; c++) {
                    System.arraycopy(part[c], 0, rows[c], done, part[c].length);
                }
                done += segment.signal().samples();
            }
            return rows;
        });
    }
}
