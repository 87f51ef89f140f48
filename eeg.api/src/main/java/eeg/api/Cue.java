package eeg.api;

import eeg.api.cut.TrialEvent;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import java.util.Optional;

/** An event at which a trial is cut, and where it comes from. */
public final class Cue {
    /** The class of a cue for which a prediction is wanted and the truth is not known. */
    public static final int UNKNOWN = TrialEvent.UNKNOWN;

    private final TrialEvent at;

    Cue(TrialEvent at) {
        this.at = at;
    }

    /** The subject's name. */
    public String subject() {
        return at.run().subject();
    }

    /** The session, or an empty text if that is unknown. */
    public String session() {
        return at.run().session();
    }

    /** The name of the recording. */
    public String run() {
        return at.run().name();
    }

    /** The place of the recording among the subject's runs, from 0. */
    public int runIndex() {
        return at.run().index();
    }

    /** The event. */
    public Event event() {
        return at.event();
    }

    /** The long event of which this trial is one window, if the classes are {@linkplain Classes#inWindows in windows}. */
    public Optional<Event> block() {
        return at.block();
    }

    /** The true class, or {@link #UNKNOWN}. */
    public int classIndex() {
        return at.classIndex();
    }

    @Override
    public String toString() {
        return run() + " at " + at.onset() + " s";
    }
}
