package eeg.api;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import java.util.List;

/** An event at which a trial is cut, and where it comes from. */
public final class Cue {
    /** The class of a cue for which a prediction is wanted and the truth is not known. */
    public static final int UNKNOWN = -1;

    private final String subject;
    private final String session;
    private final String run;
    private final int runIndex;
    private final Event event;
    private final int classIndex;

    /** Equal for cues on one clock, whose trials can share samples. */
    private final Object runKey;

    Cue(String subject, Recording run, int runIndex, Event event, int classIndex) {
        this(subject, run.session(), run.name(), runIndex, event, classIndex);
    }

    Cue(String subject, String session, String run, int runIndex, Event event, int classIndex) {
        this(subject, session, run, runIndex, event, classIndex, List.of(subject, run, runIndex));
    }

    private Cue(String subject, String session, String run, int runIndex, Event event, int classIndex, Object runKey) {
        this.runKey = runKey;
        this.subject = subject;
        this.session = session;
        this.run = run;
        this.runIndex = runIndex;
        this.event = event;
        this.classIndex = classIndex;
    }

    /** The subject's name. */
    public String subject() {
        return subject;
    }

    /** The sitting, or nothing if that is unknown. */
    public String session() {
        return session;
    }

    /** The name of the recording. */
    public String run() {
        return run;
    }

    /** The place of the recording among the subject's runs, from 0. */
    public int runIndex() {
        return runIndex;
    }

    /** The event. */
    public Event event() {
        return event;
    }

    /** The true class, or {@link #UNKNOWN}. */
    public int classIndex() {
        return classIndex;
    }

    Cue as(int otherClass) {
        return new Cue(subject, session, run, runIndex, event, otherClass, runKey);
    }

    Cue inRun(Object key) {
        return new Cue(subject, session, run, runIndex, event, classIndex, key);
    }

    boolean sharesRunWith(Cue other) {
        return runKey.equals(other.runKey);
    }

    @Override
    public String toString() {
        return run + " at " + event.onset() + " s";
    }
}
