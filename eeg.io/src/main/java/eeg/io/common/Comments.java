package eeg.io.common;

import java.util.regex.Pattern;

/** Which lines of delimited text hold no data. Files and streamed lines follow the same rule. */
public final class Comments {
    /** What a spreadsheet writes for a failed formula, such as #DIV/0!, starts a row and no comment. */
    private static final Pattern ERROR_VALUE = Pattern.compile("#N/A|#[A-Z/0]+[!?] *([,;|\\t]|$)");

    private Comments() {}

    /** Whether a line starts with #, % or //, or is Excel's "sep=;". */
    public static boolean isComment(String line) {
        String start = line.stripLeading();
        return start.startsWith("%")
                || start.startsWith("//")
                || start.startsWith("sep=")
                || (start.startsWith("#") && !ERROR_VALUE.matcher(start).lookingAt());
    }
}
