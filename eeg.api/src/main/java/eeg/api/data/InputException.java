package eeg.api.data;

/** A fault in the user's file or request. The message names the cause and the remedy, and is fit to show as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A fault with this message. */
    public InputException(String message) {
        super(message);
    }

    /** A fault that another exception revealed. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault, with the file, subject or stage where it arose put in front. */
    public InputException at(String place) {
        String message = String.valueOf(getMessage());
        return message.startsWith(place + ":") ? this : new InputException(place + ": " + message, this);
    }
}
