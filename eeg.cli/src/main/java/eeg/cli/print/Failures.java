package eeg.cli.print;

import eeg.api.StageException;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit code. */
public final class Failures {
    public static final int WRONG_INPUT = 2;
    private static final int INVALID_RESULT = 3;
    private static final int OTHER = 1;

    private Failures() {}

    public static int wrongCall(ParameterException fault, Collection<String> commands, Terminal terminal) {
        CommandLine.Model.CommandSpec command = fault.getCommandLine().getCommandSpec();
        String message = fault.getMessage() + ".";
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                message = "there is no option '" + word + "'."
                        + Text.suggestion(word, command.optionsMap().keySet());
            } else if (command.parent() == null) {
                message = "there is no command '" + word + "'." + Text.suggestion(word, commands);
            }
        }
        print(message + " See '" + command.qualifiedName() + " --help'.", terminal);
        return WRONG_INPUT;
    }

    public static int report(Throwable fault, boolean debug, Terminal terminal) {
        print(describe(fault), terminal);
        if (debug) {
            fault.printStackTrace(terminal.err());
        }
        if (fault instanceof InvalidResultException) {
            return INVALID_RESULT;
        }
        return fault instanceof InputException ? WRONG_INPUT : OTHER;
    }

    private static String describe(Throwable fault) {
        if (fault instanceof InputException
                || fault instanceof InvalidResultException
                || fault instanceof StageException
                || fault.getClass() == IOException.class) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof OutOfMemoryError) {
            return "out of memory. Use fewer --threads, resample or select channels first, "
                    + "or allow more, as in EEG_JAVA_OPTS=-Xmx8g.";
        }
        if (fault instanceof IOException || fault instanceof UncheckedIOException) {
            return "reading or writing failed: " + (fault.getCause() == null ? fault : fault.getCause());
        }
        return "an unexpected failure: " + fault + ". Run again with --debug, and report what it prints.";
    }

    private static void print(String message, Terminal terminal) {
        terminal.err().println("error: " + message.lines().map(Terminal::plain).collect(Collectors.joining("\n")));
    }
}
