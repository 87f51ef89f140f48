package eeg.api.cut;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stretches of a subject's runs that are marked as spoilt, by events whose label starts with BAD, as in MNE. */
record BadSpans(Map<Integer, Coverage> byRun) {
    static final BadSpans NONE = new BadSpans(Map.of());

    static BadSpans in(List<Recording> runs, Classes classes) {
        Map<Integer, Coverage> byRun = new HashMap<>();
        for (Recording run : runs) {
            Coverage marks = new Coverage();
            run.events().stream()
                    .filter(event ->
                            isMark(event) && classes.indexOf(event.label()).isEmpty())
                    .forEach(mark -> marks.add(mark.onset(), mark.onset() + mark.duration()));
            byRun.put(byRun.size(), marks);
        }
        return new BadSpans(byRun);
    }

    /** An instant such as "bad" or "badge" is more likely a response or a stimulus, unless it is written as a mark. */
    private static boolean isMark(Event event) {
        String label = event.label().strip();
        if (!label.regionMatches(true, 0, "bad", 0, 3)) {
            return false;
        }
        boolean wordEnds = label.length() == 3 || !Character.isLowerCase(label.charAt(3));
        return label.startsWith("BAD") || (wordEnds && (event.duration() > 0 || label.length() > 3));
    }

    /** Whether a mark covers a sample of a trial. One that ends where the trial starts does not. */
    boolean spoil(TrialEvent cue, Trial trial) {
        Coverage marks = byRun.get(cue.run().index());
        TimeSpan span = TimeSpan.of(cue, List.of(trial));
        double margin = 0.25 / trial.layout().rate();
        return marks != null && marks.reachAt(span.last()) > span.first() + margin;
    }
}
