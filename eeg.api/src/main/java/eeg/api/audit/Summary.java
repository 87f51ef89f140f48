package eeg.api.audit;

import eeg.api.stage.State;

/**
 * What is left of a subject when the subjects are compared.
 *
 * @param trials the subject's name and trials
 * @param learning whose trials its result was learned from
 * @param teaches whether its trials train for other subjects
 * @param state what the check has {@linkplain Check#summarize kept}
 */
public record Summary(Picture trials, Learning learning, boolean teaches, State state) {
    /** Whose trials a subject's result was learned from. */
    public enum Learning {
        /** It has no result, and only trains. */
        NOT_TESTED,
        /** Its own. */
        ALONE,
        /** Its own and the other subjects'. */
        WITH_OTHERS,
        /** The other subjects', so that the result speaks for a new person. */
        LEFT_OUT
    }

    /** The subject's name. */
    public String subject() {
        return trials.subject();
    }

    /** Whether another subject's trials are among those that this one's result was learned from. */
    public boolean learnsFrom(Summary other) {
        return other.teaches && (learning == Learning.WITH_OTHERS || learning == Learning.LEFT_OUT);
    }
}
