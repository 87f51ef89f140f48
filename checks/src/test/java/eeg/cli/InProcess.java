package eeg.cli;

import eeg.cli.print.Terminal;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** One run of the command in the test's own process, with both its streams in one text. */
public record InProcess(int exit, String text) {
    public static InProcess eeg(List<String> arguments) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        int exit = Main.run(
                new Terminal(InputStream.nullInputStream(), writer, writer, false), arguments.toArray(String[]::new));
        return new InProcess(exit, text.toString());
    }
}
