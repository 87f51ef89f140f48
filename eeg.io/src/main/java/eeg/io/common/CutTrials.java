package eeg.io.common;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects ready-cut trials of any lengths, and makes a recording with a segment and an event for each. */
public final class CutTrials {
    private record Trial(SampleSpan span, long lead, String label, Event.Part part) {
        boolean holdsItsEvent() {
            return lead >= 0 && lead < span.count();
        }
    }

    private final RecordingBuilder builder;
    private final double rate;
    private final JoinedSamples samples = new JoinedSamples();
    private final List<Trial> trials = new ArrayList<>();

    public CutTrials(RecordingBuilder builder, double rate) {
        this.builder = builder;
        this.rate = rate;
    }

    /**
     * Adds trials of one length that lie end to end.
     *
     * @param lead the samples from the start of a trial to its time zero; negative if the trial starts after that
     * @param labels one for each trial
     */
    public void add(Samples block, int length, long lead, List<String> labels, Event.Part part) {
        if (length <= 0) {
            throw new InputException("trial " + (trials.size() + 1) + " has no samples. Save the trials without it.");
        }
        int from = samples.length();
        Limits.SEGMENTS.check((long) trials.size() + labels.size());
        samples.add(block, (long) length * labels.size());
        for (String label : labels) {
            trials.add(new Trial(new SampleSpan(from, length, from / rate), lead, label, part));
            from += length;
        }
    }

    /** The recording. A trial with missing samples has no segment, and its event is flagged as rejected. */
    public Recording build() {
        if (trials.isEmpty()) {
            throw new InputException("it holds no trials. Check that they were not all dropped before saving.");
        }
        boolean inside = trials.stream().allMatch(Trial::holdsItsEvent);
        boolean placed =
                inside || trials.stream().mapToLong(Trial::lead).distinct().count() == 1;
        if (!placed) {
            builder.note("the trials start at different times and do not all hold their time zero, "
                    + "so epoch(...) counts from the first sample of each");
        }
        builder.skipMissing(samples, samples.length());
        Recording run = builder.buildTrials(
                samples, rate, trials.stream().map(Trial::span).toList());
        Set<Double> kept = run.segments().stream().map(Segment::start).collect(Collectors.toSet());
        List<Event> events = new ArrayList<>();
        for (Trial trial : trials) {
            long lead = placed ? trial.lead() : 0;
            double duration = Math.max(0, trial.span().count() - lead) / rate;
            Event event = Event.of((trial.span().from() + lead) / rate, duration, trial.label())
                    .in(trial.part());
            if (kept.contains(trial.span().start())) {
                events.add(event);
            } else if (inside || !placed) {
                // Events outside their trials are paired with them by their order, so there none may be left over.
                events.add(event.markedRejected());
            }
        }
        return run.withEvents(events);
    }
}
