package eeg.cli.print;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The streams of a command. Results go to {@code out}; progress, warnings and errors to {@code err}.
 *
 * @param interactive whether a person is watching, so that a progress bar is of use
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {

    public static Terminal system() {
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isWatched());
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
    @SuppressWarnings("SystemConsoleNull") // it is null without a terminal on 17 and 25, and only a fallback
    private static boolean isWatched() {
        String told = System.getProperty("eeg.terminal");
        return told != null ? Boolean.parseBoolean(told) : System.console() != null;
    }

    /** Something the user should know that is not the result. */
    public void warn(String message) {
        out.flush();
        err.println("note: " + plain(message));
        err.flush();
    }

    /** A label or file name must not move the cursor or recolour the screen. */
    public static String plain(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            safe.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return safe.toString();
    }

    public void flush() {
        out.flush();
        err.flush();
    }
}
