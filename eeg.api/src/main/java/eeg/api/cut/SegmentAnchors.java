package eeg.api.cut;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the segment that each trial is cut from. Ready-cut trials lie end to end, so an event could be taken for one of
 * the neighbouring trial, and the window would fit there too.
 */
final class SegmentAnchors {
    private SegmentAnchors() {}

    /** For each cue, a time within the segment that it is cut from; NaN for a ready-cut trial that has no samples. */
    static double[] of(Recording run, List<TrialEvent> cues) {
        double[] onsets = cues.stream().mapToDouble(cue -> cue.onset()).toArray();
        if (run.form() != Recording.Form.TRIALS) {
            return onsets;
        }
        double rate = run.layout().rate();
        double[] starts = run.segments().stream().mapToDouble(Segment::start).toArray();
        double lead = commonLead(run);
        return Arrays.stream(onsets)
                .map(onset -> {
                    double time = onset - lead + 0.5 / rate;
                    int found = Arrays.binarySearch(starts, time);
                    int own = found >= 0 ? found : -found - 2;
                    if (own < 0) {
                        return Double.NaN;
                    }
                    double seconds = run.segments().get(own).signal().samples() / rate;
                    return time < starts[own] + seconds ? starts[own] + (seconds - 1 / rate) / 2 : Double.NaN;
                })
                .toArray();
    }

    /**
     * The seconds from each segment's start to its event, if they pair off at one distance, and else 0. Only then can a
     * time zero outside its trial be told from the event of a trial that is missing.
     */
    private static double commonLead(Recording run) {
        List<Event> events = run.events();
        if (events.isEmpty() || events.size() != run.segments().size()) {
            return 0;
        }
        double[] leads = IntStream.range(0, events.size())
                .mapToDouble(i -> events.get(i).onset() - run.segments().get(i).start())
                .sorted()
                .toArray();
        return leads[leads.length - 1] - leads[0] < 0.5 / run.layout().rate() ? leads[0] : 0;
    }
}
