package eeg.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import eeg.io.common.Comments;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Delimited text as rows of cells, however it was saved. Tables of samples, events, labels and channels all use it. */
final class DelimitedText {
    private static final int SAMPLE_LINES = 2000;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final char BLANKS = ' ';
    private static final char SINGLE_COLUMN = '\u0001';
    private static final int LINES_IN_A_CELL = 50;

    private final TextFile text;
    private final char separator;
    private final List<Row> sample = new ArrayList<>();

    DelimitedText(Path file, ReadOptions options) throws IOException {
        text = TextFile.of(file, options);
        List<String> lines = new ArrayList<>();
        TextFile.Lines all = text.lines();
        long size = 0;
        for (String line = all.next();
                line != null && lines.size() < SAMPLE_LINES && size < SAMPLE_CHARACTERS;
                line = all.next()) {
            if (!line.isBlank()) {
                lines.add(line);
                size += line.length();
            }
        }
        separator = separator(lines);
        Rows rows = rows();
        for (Row row = rows.next(); row != null && sample.size() < lines.size(); row = rows.next()) {
            sample.add(row);
        }
    }

    /** The first mark that most lines have outside quotes. The comma comes late, because it also marks decimals. */
    private static char separator(List<String> lines) {
        List<String> bare = lines.stream()
                .filter(line -> !Comments.isComment(line))
                .map(DelimitedText::outsideQuotes)
                .toList();
        List<String> late = bare.subList(bare.size() / 2, bare.size());
        for (char mark : new char[] {'\t', ';', '|', ',', BLANKS}) {
            boolean common = 2
                            * late.stream()
                                    .filter(line -> (mark == BLANKS ? line.strip() : line).indexOf(mark) >= 0)
                                    .count()
                    > late.size();
            if (common && (mark != ',' || late.stream().noneMatch(DelimitedText::hasDecimalCommas))) {
                return mark;
            }
        }
        return SINGLE_COLUMN;
    }

    private static String outsideQuotes(String line) {
        StringBuilder bare = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            bare.append(quoted ? '"' : line.charAt(i));
        }
        return bare.toString();
    }

    /** Whether a line is numbers between blanks, as in "1,5 2,5". */
    private static boolean hasDecimalCommas(String line) {
        List<String> words = words(line);
        return words.size() > 1
                && words.stream()
                        .allMatch(word ->
                                !word.endsWith(",") && !word.startsWith(",") && !Double.isNaN(Numbers.parse(word)));
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        String bare = outsideQuotes(line);
        int from = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || bare.charAt(i) == ' ' || bare.charAt(i) == '\t') {
                if (i > from) {
                    words.add(line.substring(from, i).replace("\"", ""));
                }
                from = i + 1;
            }
        }
        return words;
    }

    /** The first rows, from which the layout is judged. */
    List<Row> sample() {
        return sample;
    }

    /** All rows of a short file, comments aside. */
    List<Row> all() throws IOException {
        List<Row> all = new ArrayList<>();
        long cells = 0;
        Rows rows = rows();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (!row.comment()) {
                all.add(row);
                Limits.EVENTS.check(all.size());
                cells += row.cells().size();
                Limits.checkMemory(100 * cells);
            }
        }
        return all;
    }

    boolean isSeparatedByBlanks() {
        return separator == BLANKS;
    }

    TextFile text() {
        return text;
    }

    Rows rows() {
        return new Rows(text.lines());
    }

    /** A cursor over the rows that are not empty. */
    final class Rows {
        private final TextFile.Lines lines;

        private Rows(TextFile.Lines lines) {
            this.lines = lines;
        }

        /** The next row, or null at the end. */
        @Nullable
        Row next() throws IOException {
            for (String line = lines.next(); line != null; line = lines.next()) {
                int number = lines.number();
                boolean comment = Comments.isComment(line);
                String content = comment ? line.stripLeading().substring(1).replace("\"", "") : line;
                List<String> cells = split(content, number);
                boolean quotedComment = !cells.isEmpty()
                        && line.startsWith("\"")
                        && cells.get(0).startsWith("%");
                Row row = new Row(number, cells, comment || quotedComment);
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        }

        private List<String> split(String line, int number) throws IOException {
            Limits.EVENTS.check(line.chars().filter(c -> c == separator).count());
            if (separator == BLANKS) {
                return words(line);
            }
            List<String> cells = new ArrayList<>();
            if (line.indexOf('"') >= 0) {
                quoted(line, number).forEach(cell -> cells.add(tidy(cell)));
                return cells;
            }
            int from = 0;
            for (int end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, from)) {
                cells.add(tidy(line.substring(from, end)));
                from = end + 1;
            }
            cells.add(tidy(line.substring(from)));
            return cells;
        }

        /** A quoted cell may run on over the next lines. */
        private List<String> quoted(String first, int number) throws IOException {
            String record = first;
            for (int more = 0; more < LINES_IN_A_CELL; more++) {
                try {
                    return CsvReader.builder()
                            .fieldSeparator(separator)
                            .trimWhitespacesAroundQuotes(separator != '\t')
                            .allowUnclosedQuote(false)
                            .ofSingleCsvRecord(record)
                            .getFields();
                } catch (CsvParseException e) {
                    String next = lines.next();
                    if (next == null) {
                        break;
                    }
                    record += "\n" + next;
                }
            }
            throw new InputException(
                    "line " + number + " has a quote that does not enclose a cell. Correct or remove it.");
        }

        /** An apostrophe in front keeps a spreadsheet from running text as a formula, and is no part of the text. */
        private String tidy(String cell) {
            String bare = cell.strip();
            return bare.length() > 1 && bare.charAt(0) == '\'' && "=+-@".indexOf(bare.charAt(1)) >= 0
                    ? bare.substring(1)
                    : bare;
        }
    }
}
