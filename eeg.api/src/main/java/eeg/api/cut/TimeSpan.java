package eeg.api.cut;

import eeg.api.data.Trial;
import java.util.List;

/** The stretch of a run that a trial's windows cover, in seconds from the first sample's time to the last one's. */
record TimeSpan(TrialEvent cue, double first, double last) {

    /** The span of the trials that several branches have cut at one event. */
    static TimeSpan of(TrialEvent cue, List<Trial> trials) {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (Trial trial : trials) {
            double rate = trial.layout().rate();
            double start = Math.rint(cue.onset() * rate) / rate + trial.start();
            first = Math.min(first, start);
            // A quarter of a sample absorbs rounding without reaching the next sample.
            last = Math.max(last, start + (trial.samples() - 0.75) / rate);
        }
        return new TimeSpan(cue, first, last);
    }
}
