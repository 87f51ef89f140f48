package eeg.api.cut;

import eeg.api.data.Event;

/**
 * An event at which a trial is cut.
 *
 * @param classIndex the true class, or {@link #UNKNOWN}
 */
public record TrialEvent(RunId run, Event event, int classIndex) {
    public static final int UNKNOWN = -1;

    /** The seconds on the run's clock. */
    public double onset() {
        return event.onset();
    }

    TrialEvent inClass(int otherClass) {
        return new TrialEvent(run, event, otherClass);
    }

    /** Whether both are on one clock, so that their trials can share samples. */
    public boolean sharesRunWith(TrialEvent other) {
        return run.equals(other.run);
    }
}
