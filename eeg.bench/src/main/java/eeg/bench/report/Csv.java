package eeg.bench.report;

import eeg.api.data.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table as RFC 4180 text, in which a spreadsheet takes no text for a formula. */
final class Csv {
    private final StringBuilder text = new StringBuilder();

    /** Adds a row that starts with some cells and goes on with others. An empty optional is an empty cell. */
    void row(List<?> first, Object... rest) {
        text.append(Stream.concat(first.stream(), Stream.of(rest))
                        .map(Csv::cell)
                        .collect(Collectors.joining(",")))
                .append('\n');
    }

    private static String cell(Object value) {
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? Text.number(optional.getAsDouble()) : "";
        }
        if (value instanceof Double number) {
            return Text.number(number);
        }
        return value instanceof String words ? quoted(words) : value.toString();
    }

    private static String quoted(String words) {
        String bare = words.strip();
        boolean formula =
                !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0 && !bare.matches("-[0-9]+(\\.[0-9]+)?");
        String safe = formula ? "'" + words : words;
        // Some locales split cells at a semicolon or a tab, and the rest would start a cell of its own.
        return safe.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
