package eeg.api.cut;

import eeg.api.data.Event;
import java.util.Optional;

/**
 * An event at which a trial is cut.
 *
 * @param classIndex the true class, or {@link #UNKNOWN}
 * @param block the long event of which this is one window, if it is one; its own duration is then the window's
 */
public record TrialEvent(RunId run, Event event, int classIndex, Optional<Event> block) {
    public static final int UNKNOWN = -1;

    /** An event that is one trial. */
    public TrialEvent(RunId run, Event event, int classIndex) {
        this(run, event, classIndex, Optional.empty());
    }

    /** The seconds on the run's clock. */
    public double onset() {
        return event.onset();
    }

    TrialEvent inClass(int otherClass) {
        return new TrialEvent(run, event, otherClass, block);
    }

    TrialEvent asOthers() {
        return new TrialEvent(run.asOthers(), event, classIndex, block);
    }

    /** Whether both are on one clock, so that their trials can share samples. */
    public boolean sharesRunWith(TrialEvent other) {
        return run.isSameRun(other.run);
    }
}
