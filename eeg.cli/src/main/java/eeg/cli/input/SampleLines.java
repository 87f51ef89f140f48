package eeg.cli.input;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.io.common.Comments;
import eeg.math.Matrix;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Samples that arrive as lines of text. It never waits for more than one line. */
public final class SampleLines {
    private static final int LONGEST_LINE = 1 << 20;
    private static final Pattern BLANKS = Pattern.compile(" {2,}");
    private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?(nan|inf|infinity)|na|n/a");

    private final Reader in;
    private final char[] buffer = new char[8192];
    private int taken;
    private int filled;
    private long number;
    private boolean afterReturn;
    private char separator = ' ';
    private int width;
    private int[] columns = {};
    private double[] scales = {};
    private int timeColumn = -1;
    private double time = Double.NaN;
    private Optional<String> pending = Optional.empty();

    private SampleLines(Reader in) {
        this.in = in;
    }

    /**
     * Reads up to the first line, and finds the wanted channels among its columns.
     *
     * @param given the names of the columns, if the user gave them
     * @param unit the microvolts in the unit that the user gave, which goes ahead of one in a title
     */
    public static SampleLines open(InputStream bytes, List<String> wanted, List<String> given, OptionalDouble unit)
            throws IOException {
        SampleLines lines = new SampleLines(decoded(new BufferedInputStream(bytes)));
        String first = lines.line()
                .orElseThrow(
                        () -> new InputException("standard input is empty. Send a line of values for each instant."));
        try {
            lines.start(first, wanted, given, unit);
        } catch (InputException e) {
            throw e.at(lines.place());
        }
        return lines;
    }

    /** PowerShell pipes UTF-16, with a byte-order mark. */
    private static Reader decoded(BufferedInputStream bytes) throws IOException {
        bytes.mark(1);
        Charset charset = bytes.read() >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        bytes.reset();
        return new InputStreamReader(bytes, charset);
    }

    private void start(String first, List<String> wanted, List<String> given, OptionalDouble unit) {
        if (first.chars().anyMatch(c -> c < '\t')) {
            throw new InputException("this is not text. 'eeg export FILE --to FILE.csv' turns a recording into lines.");
        }
        String unquoted = first.replaceAll("\"[^\"]*\"", "");
        // A name may hold a semicolon, so the separator is one that gives enough columns, if any does.
        separator = (char) "\t;,"
                .chars()
                .filter(c -> unquoted.indexOf(c) >= 0)
                .boxed()
                .min(Comparator.comparing(
                        c -> unquoted.chars().filter(other -> other == c).count() + 1 < wanted.size()))
                .orElse((int) ' ')
                .intValue();
        List<String> cells = cells(first);
        List<ColumnTitle> titles = cells.stream()
                .map(cell ->
                        wanted.contains(cell) ? new ColumnTitle(cell, OptionalDouble.empty()) : ColumnTitle.of(cell))
                .toList();
        boolean named = cells.containsAll(wanted)
                || (given.isEmpty()
                        ? !cells.stream().allMatch(this::isValue)
                        : cells.stream().noneMatch(cell -> isNumber(pointed(cell)))
                                && !cells.stream().allMatch(this::isValue));
        List<String> names = !given.isEmpty()
                ? given
                : named ? titles.stream().map(ColumnTitle::name).toList() : wanted;
        width = cells.size();
        if (width != names.size()) {
            throw new InputException("there are " + Text.count(width, "column") + " for the " + names.size()
                    + " channels " + Text.list(names)
                    + ". Start with a line that names every column, or name them with --channels.");
        }
        // A column that is not wanted may be unnamed, or named as another is.
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            boolean spare = distinct.contains(name) && wanted.stream().noneMatch(Channel.eeg(name)::answersTo);
            distinct.add(spare ? name + " (column " + (distinct.size() + 1) + ")" : name);
        }
        columns = Layout.eeg(distinct, 1).rowsOf(wanted);
        scales = Arrays.stream(columns)
                .mapToDouble(
                        column -> unit.orElse(titles.get(column).microvolts().orElse(1)))
                .toArray();
        timeColumn = cells.indexOf("time (s)");
        pending = named ? Optional.empty() : Optional.of(first);
    }

    /**
     * The next instant and those that have arrived with it: a row of microvolts for each wanted channel, with NaN for a
     * missing value. The rows are empty at the end of the input. A faulty line ends a block and fails in the next call, so
     * the samples ahead of it are still decided.
     */
    public double[][] nextBlock(LineWarnings warnings) throws IOException {
        List<double[]> instants = new ArrayList<>();
        do {
            Optional<String> line = pending.isPresent() ? pending : line();
            pending = Optional.empty();
            try {
                line.map(this::values).ifPresent(values -> {
                    instants.add(values);
                    warnings.see(this, values);
                });
            } catch (InputException e) {
                if (instants.isEmpty()) {
                    throw e;
                }
                pending = line;
            }
        } while (pending.isEmpty() && holdsLine());
        return instants.isEmpty()
                ? new double[columns.length][0]
                : Matrix.ofRows(instants).transpose().toArray();
    }

    /** Whether the buffer surely holds a whole line of values, so that reading it cannot wait. */
    private boolean holdsLine() {
        int at = afterReturn && taken < filled && buffer[taken] == '\n' ? taken + 1 : taken;
        if (at >= filled || !(buffer[at] == '-' || Character.isDigit(buffer[at]))) {
            return false;
        }
        while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
            at++;
        }
        return at < filled;
    }

    private double[] values(String line) {
        List<String> cells = cells(line);
        if (cells.size() != width) {
            throw new InputException(place() + ": there are " + Text.count(cells.size(), "value") + ", not " + width
                    + ". Send NaN for a missing one.");
        }
        if (timeColumn >= 0) {
            time = Decimals.parse(pointed(cells.get(timeColumn)));
        }
        double[] values = new double[columns.length];
        Arrays.setAll(values, i -> value(cells.get(columns[i])) * scales[i]);
        return values;
    }

    /** What the last line had in the column "time (s)", which an export has, or NaN. */
    double time() {
        return time;
    }

    private double value(String cell) {
        double value = Decimals.parse(pointed(cell));
        if (!Double.isNaN(value)) {
            return value;
        }
        if (MISSING.matcher(cell).matches()) {
            return Double.NaN;
        }
        throw new InputException(place() + ": '" + cell.substring(0, Math.min(40, cell.length()))
                + "' is not a number. Send NaN for a missing value.");
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(Decimals.parse(cell));
    }

    private boolean isValue(String cell) {
        return isNumber(pointed(cell)) || MISSING.matcher(cell).matches();
    }

    /** Where a tab or semicolon separates, a comma is the decimal mark. */
    private String pointed(String cell) {
        String signed = cell.replace('\u2212', '-');
        return separator == '\t' || separator == ';' ? signed.replace(',', '.') : signed;
    }

    private List<String> cells(String line) {
        String text = separator == ' ' ? BLANKS.matcher(line.strip()).replaceAll(" ") : line;
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
                String cell = text.substring(from, i).strip();
                boolean enclosed = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
                cells.add(
                        enclosed
                                ? cell.substring(1, cell.length() - 1)
                                        .replace("\"\"", "\"")
                                        .strip()
                                : cell);
                from = i + 1;
            } else {
                quoted ^= text.charAt(i) == '"';
            }
        }
        return cells;
    }

    /** The next line that is neither blank nor a comment. */
    private Optional<String> line() throws IOException {
        StringBuilder line = new StringBuilder();
        number++;
        for (int c = read(); c >= 0 || !line.isEmpty(); c = read()) {
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (secondHalf) {
                continue;
            }
            if (c >= 0 && c != '\n' && c != '\r') {
                if (line.length() >= LONGEST_LINE) {
                    throw new InputException(
                            place() + ": it is over a million characters long. Send text, a line for each instant.");
                }
                if (c != '\uFEFF') {
                    line.append((char) c);
                }
                continue;
            }
            String text = line.toString();
            if (!text.isBlank() && !Comments.isComment(text)) {
                return Optional.of(text);
            }
            line.setLength(0);
            number++;
        }
        return Optional.empty();
    }

    /** The next character, or -1 at the end. A {@code BufferedReader} would take a lock for each. */
    private int read() throws IOException {
        if (taken >= filled) {
            taken = 0;
            filled = in.read(buffer);
        }
        return taken < filled ? buffer[taken++] : -1;
    }

    public String place() {
        return "standard input, line " + number;
    }
}
