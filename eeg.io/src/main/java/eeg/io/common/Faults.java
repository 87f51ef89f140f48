package eeg.io.common;

import eeg.api.data.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The errors that all formats share, worded once. */
public final class Faults {
    private Faults() {}

    public static InputException damaged(String cause) {
        return new InputException(cause + ". The file is damaged: copy or export it again.");
    }

    public static InputException cut(String where) {
        return new InputException("the file is truncated: it ends " + where + ". Copy or download it again.");
    }

    public static InputException notLike(String format) {
        return new InputException("it is named like " + format + ", but does not start like one. "
                + "Check that it is an EEG recording, and that it was copied whole.");
    }

    public static InputException noSideFile(String kind, String name) {
        return new InputException("its " + kind + " " + quote(name) + " is not beside it. Put both in one folder.");
    }

    public static InputException noRate() {
        return new InputException("the file does not state its sampling rate. Give it with --rate HZ.");
    }

    public static InputException unreadable(Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission to read it is denied. Check its access rights.";
        } else {
            reason = "it cannot be read (" + cause.getMessage() + "). Check the file and its disk.";
        }
        return new InputException(file + ": " + reason, cause);
    }

    /** Text from a file, short and printable enough for a message. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("'");
        text.codePoints().limit(40).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return shown.append(text.length() > 40 ? "...'" : "'").toString();
    }
}
