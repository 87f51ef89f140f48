package eeg.api.data;

/**
 * Where a training trial comes from.
 *
 * @param subject the subject's name
 * @param session the session, or an empty text if that is unknown
 * @param run the place of the recording among the subject's runs, from 0
 * @param own false for a trial of another person, which only helps to fit the subject's model
 */
public record Origin(String subject, String session, int run, boolean own) {
    /** The origin of trials about which nothing is known. */
    public static final Origin UNKNOWN = new Origin("", "", 0, true);
}
