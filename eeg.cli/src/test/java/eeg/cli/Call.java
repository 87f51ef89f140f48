package eeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.cli.print.Terminal;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command inside the test's own process. */
public record Call(int exit, String out, String err) {
    /** Runs {@code eeg} with these arguments; a list among them is spread. */
    public static Call eeg(Object... arguments) {
        return withInput(InputStream.nullInputStream(), arguments);
    }

    /** The same, with something on standard input. */
    public static Call withInput(InputStream in, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toArray(String[]::new);
        int exit = Main.run(new Terminal(in, new PrintWriter(out), new PrintWriter(err), false), words);
        return new Call(exit, out.toString(), err.toString());
    }

    /** Every number that the JSON output has under a field name, in order. */
    public List<Double> numbers(String field) {
        assertThat(exit).as(err).isZero();
        return Pattern.compile("\"" + field + "\" ?: ?([-0-9.eE]+)")
                .matcher(out)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    /** Asserts exit 2, no result, and one line of error with these parts. */
    public void refused(String... parts) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("error: ").hasLineCount(1).contains(parts);
    }
}
