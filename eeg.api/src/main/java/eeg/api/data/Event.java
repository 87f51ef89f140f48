package eeg.api.data;

import java.text.Normalizer;

/**
 * A marker in a recording.
 *
 * @param onset seconds on the recording's clock
 * @param duration seconds, or 0 for an instant
 * @param label the marker's text or code; {@value #UNLABELLED} for a trial whose class is withheld
 * @param part where the data set's own split puts the trial
 * @param rejected whether the data set flags the trial as spoilt
 */
public record Event(double onset, double duration, String label, Part part, boolean rejected) {
    /** The label of a trial whose class the file does not give. */
    public static final String UNLABELLED = "?";

    /** A trial's place in a data set's own split. */
    public enum Part {
        /** The data set has no split. */
        NONE,
        /** For training. */
        TRAIN,
        /** For testing. */
        TEST
    }

    /** Checks that the times are numbers. */
    public Event {
        if (!Double.isFinite(onset) || !Double.isFinite(duration)) {
            throw new InputException("the event '" + label + "' has no finite onset and duration.");
        }
    }

    /** An instant with a label. */
    public static Event at(double onset, String label) {
        return of(onset, 0, label);
    }

    /** A labelled stretch of time. */
    public static Event of(double onset, double duration, String label) {
        return new Event(onset, duration, label, Part.NONE, false);
    }

    /** Whether this is the event's label, however many blanks stand around and between its words. */
    public boolean hasLabel(String other) {
        return tidy(label).equals(tidy(other));
    }

    /**
     * BrainVision pads its markers ("S  1"), and nobody should have to count the blanks. macOS may store an accent as a
     * character of its own, which looks the same.
     */
    static String tidy(String label) {
        String text = (isAscii(label) ? label : Normalizer.normalize(label, Normalizer.Form.NFC)).strip();
        return text.contains("  ") ? text.replaceAll(" +", " ") : text;
    }

    /** Most labels are, and spare the start of a command the loading of Unicode's tables. */
    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** This event under another label. */
    public Event labelled(String newLabel) {
        return new Event(onset, duration, newLabel, part, rejected);
    }

    /** This event in a part of the data set's split. */
    public Event in(Part newPart) {
        return new Event(onset, duration, label, newPart, rejected);
    }

    /** This event, flagged as spoilt. */
    public Event markedRejected() {
        return new Event(onset, duration, label, part, true);
    }
}
