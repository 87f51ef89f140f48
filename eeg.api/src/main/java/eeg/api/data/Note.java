package eeg.api.data;

/**
 * Something a user should know about a result, such as a reduced rank or a dropped trial.
 *
 * @param source the stage or file that reports it
 * @param message what happened and what was done about it
 */
public record Note(String source, String message) {
    @Override
    public String toString() {
        return source + ": " + message;
    }
}
