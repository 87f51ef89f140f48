package eeg.api.data;

import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** One run: channels, a rate, events, and the gap-free segments that hold its samples. */
public final class Recording {
    /** What the segments hold. */
    public enum Form {
        /** Continuous signal, from which trials are cut at events. */
        CONTINUOUS,
        /**
         * Ready-cut trials: each segment is one trial and has an event at its time zero. That may lie outside the
         * segment if it does so by the same time in all, and there is no other event.
         */
        TRIALS,
        /** Continuous signal without a task, which serves as a baseline and gives no trials. */
        REST
    }

    private final String name;
    private final String session;
    private final Form form;
    private final Layout layout;
    private final List<Segment> segments;
    private final List<Event> events;
    private final List<Note> notes;
    private final Timebase timebase;

    private Recording(
            String name,
            String session,
            Form form,
            Layout layout,
            List<Segment> segments,
            List<Event> events,
            List<Note> notes,
            Timebase timebase) {
        this.name = name;
        this.session = session;
        this.form = form;
        this.layout = layout;
        this.segments = List.copyOf(segments);
        this.events = List.copyOf(events);
        this.notes = List.copyOf(notes);
        this.timebase = timebase;
        double previous = Double.NEGATIVE_INFINITY;
        for (Segment segment : segments) {
            if (segment.signal().channels() != layout.size()) {
                throw new InputException(name + ": the samples have "
                        + Text.count(segment.signal().channels(), "row") + " but there are " + layout
                        + ". Give one row for each channel.");
            }
            if (!(segment.start() > previous)) {
                throw new InputException(name + ": the segments must start one after another.");
            }
            previous = segment.start();
        }
    }

    /** A continuous recording. Its name, usually that of its file, stands in messages. */
    public static Recording of(String name, Layout layout, List<Segment> segments, List<Event> events) {
        return new Recording(name, "", Form.CONTINUOUS, layout, segments, inOrder(events), List.of(), Timebase.UNKNOWN);
    }

    /** A recording without gaps that starts at time zero, from a matrix of channels by samples. */
    public static Recording of(String name, Layout layout, Matrix data, List<Event> events) {
        return of(name, layout, List.of(new Segment(0, Signal.of(data))), events);
    }

    /** Ready-cut trials of channels by samples, laid end to end, each with its label at its first sample. */
    public static Recording ofTrials(String name, Layout layout, List<Matrix> trials, List<String> labels) {
        if (trials.size() != labels.size()) {
            throw new InputException(name + ": there are " + Text.count(trials.size(), "trial") + " but "
                    + Text.count(labels.size(), "label") + ". Give one label for each trial.");
        }
        List<Segment> segments = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        long samples = 0;
        for (int i = 0; i < trials.size(); i++) {
            double start = samples / layout.rate();
            segments.add(new Segment(start, Signal.of(trials.get(i))));
            events.add(Event.of(start, trials.get(i).columns() / layout.rate(), labels.get(i)));
            samples += trials.get(i).columns();
        }
        return of(name, layout, segments, events).as(Form.TRIALS);
    }

    private static List<Event> inOrder(List<Event> events) {
        return events.stream().sorted(Comparator.comparingDouble(Event::onset)).toList();
    }

    /** The name that messages use. */
    public String name() {
        return name;
    }

    /** The sitting that this run belongs to, or nothing if that is unknown. */
    public String session() {
        return session;
    }

    /** What the segments hold. */
    public Form form() {
        return form;
    }

    /** The channels and the rate. */
    public Layout layout() {
        return layout;
    }

    /** The segments, in time order. */
    public List<Segment> segments() {
        return segments;
    }

    /** The events, in time order. */
    public List<Event> events() {
        return events;
    }

    /** What reading and preprocessing had to report. */
    public List<Note> notes() {
        return notes;
    }

    /** How the recording's time relates to the clock that stamped it. */
    public Timebase timebase() {
        return timebase;
    }

    /** The samples of one channel, over all segments. */
    public long samples() {
        return segments.stream().mapToLong(s -> s.signal().samples()).sum();
    }

    /** This recording with each segment's signal changed, which gives it a new layout. */
    public Recording map(Layout newLayout, UnaryOperator<Signal> change) {
        return with(
                newLayout,
                segments.stream()
                        .map(s -> new Segment(s.start(), change.apply(s.signal())))
                        .toList());
    }

    /** These channels, in this order. */
    public Recording select(int... rows) {
        return map(layout.select(rows), signal -> signal.select(rows));
    }

    /** This recording with other samples. */
    public Recording with(Layout newLayout, List<Segment> newSegments) {
        return new Recording(name, session, form, newLayout, newSegments, events, notes, timebase);
    }

    /** This recording with other events. */
    public Recording withEvents(List<Event> newEvents) {
        return new Recording(name, session, form, layout, segments, inOrder(newEvents), notes, timebase);
    }

    /** This recording on a known clock. */
    public Recording withTimebase(Timebase newTimebase) {
        return new Recording(name, session, form, layout, segments, events, notes, newTimebase);
    }

    /** This recording under another name, which its own notes take too. */
    public Recording named(String newName) {
        List<Note> renamed = notes.stream()
                .map(note -> note.source().equals(name) ? new Note(newName, note.message()) : note)
                .toList();
        return new Recording(newName, session, form, layout, segments, events, renamed, timebase);
    }

    /** This recording as part of a sitting. */
    public Recording inSession(String newSession) {
        return new Recording(name, newSession, form, layout, segments, events, notes, timebase);
    }

    /** This recording with its segments understood in another way. */
    public Recording as(Form newForm) {
        return new Recording(name, session, newForm, layout, segments, events, notes, timebase);
    }

    /** This recording with one more note, which reaches every result that is based on it. */
    public Recording noting(Note note) {
        List<Note> all = new ArrayList<>(notes);
        all.add(note);
        return new Recording(name, session, form, layout, segments, events, all, timebase);
    }

    @Override
    public String toString() {
        return name + " (" + layout + ")";
    }
}
