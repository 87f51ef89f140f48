package eeg.io.table;

import eeg.api.data.InputException;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of a table of samples, as its first rows show it.
 *
 * @param preamble the title and comment lines, as text
 * @param header the row of titles, if there is one
 * @param body the first rows of samples
 */
record TableOutline(List<String> preamble, Optional<Row> header, List<Heading> headings, List<Row> body) {
    /** Emotiv writes "sampling:128" or "sampling rate:eeg_256;mot_32". */
    private static final String RATE_PHRASES =
            "sampl(?:e|ing)[ _]?(?:rate|frequency)(?::[\\w; ]{0,60}?eeg_)?|\\bsampling(?=:)|\\bfs|\\bsfreq|\\bsrate";

    static TableOutline of(DelimitedText sheet) {
        List<Row> rows = sheet.sample();
        long[] numbers = rows.stream()
                .filter(row -> !row.comment())
                .mapToLong(Row::numbers)
                .filter(n -> n > 0)
                .sorted()
                .toArray();
        List<Row> above = new ArrayList<>(rows.stream()
                .takeWhile(row -> numbers.length < 2 || !isSample(row, numbers[numbers.length / 2]))
                .toList());
        if (above.size() + 1 < rows.size()
                && above.stream().allMatch(row -> row.comment() || row.filled() == 1)
                && isNumbering(rows.get(above.size()), rows.get(above.size() + 1))) {
            above.add(rows.get(above.size()));
        }
        List<Row> body =
                rows.stream().skip(above.size()).filter(row -> !row.comment()).toList();
        if (body.isEmpty()) {
            throw new InputException("this is not an EEG recording: it has no rows of numbers. "
                    + "A table needs a row for each sample and a column for each channel.");
        }
        int width = Limits.CHANNELS.check(
                body.stream().mapToInt(Row::width).sorted().toArray()[body.size() / 2]);
        Optional<Row> units = last(above, TableOutline::isUnits);
        units.ifPresent(above::remove);
        // A comment or a sentence is the header only if it fits exactly; any other row of several titles has to fit.
        Optional<Row> header = last(
                above,
                row -> (row.comment() || sheet.isSeparatedByBlanks())
                        ? row.width() == width
                        : row.filled() >= Math.min(2, width) && 3 * row.filled() > width);
        List<String> titles = new ArrayList<>(listedTitles(above)
                .or(() -> header.map(row -> row.cells().subList(0, row.width())))
                .orElse(Collections.nCopies(
                        body.stream().mapToInt(Row::width).max().orElse(0), "")));
        if (titles.size() == width - 1
                && counts(body, 0)
                && !Heading.of(titles.get(0)).isTime()
                && !Heading.of(titles.get(0)).isIndex()) {
            // R gives its column of row numbers no title.
            titles.add(0, "");
        }
        if (Limits.CHANNELS.check(titles.size()) < width) {
            throw new InputException(
                    header.map(row -> "line " + row.line()).orElse("its first line") + " has " + titles.size()
                            + " titles, but the rows have " + width
                            + " cells. Give each column a title; if commas mark decimals, save the file with semicolons.");
        }
        List<Heading> headings = new ArrayList<>();
        for (String title : titles) {
            Heading heading = Heading.of(title);
            String unit = units.map(row -> unit(row.get(headings.size()))).orElse("");
            headings.add(heading.unit().isEmpty() ? new Heading(heading.name(), unit) : heading);
        }
        return new TableOutline(
                above.stream().map(row -> String.join(" ", row.cells())).toList(), header, headings, body);
    }

    /** Emotiv's TestBench has no row of titles, but a cell "labels:COUNTER INTERPOLATED AF3 ..." among its settings. */
    private static Optional<List<String>> listedTitles(List<Row> above) {
        return above.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.regionMatches(true, 0, "labels:COUNTER", 0, 14))
                .map(cell -> List.of(cell.substring(7).strip().split("\\s+")))
                .findFirst();
    }

    /** A row of samples has about as many numbers as most rows, or empty cells in their place. */
    private static boolean isSample(Row row, long usualNumbers) {
        long missing = row.cells().stream()
                .filter(cell -> !cell.isEmpty() && Row.isMissing(cell))
                .count();
        boolean gap = row.texts() == 0 && row.cells().size() >= usualNumbers && row.numbers() > 0;
        return !row.comment()
                && row.cells().stream().map(Heading::of).noneMatch(Heading::isTime)
                && (gap || 2 * (row.numbers() + missing) > usualNumbers);
    }

    /** Whether a row is the 0, 1, 2 that pandas uses for titles. A few such numbers could be samples, if all are whole. */
    private static boolean isNumbering(Row row, Row next) {
        List<String> numbers =
                row.cells().stream().filter(DecimalStyle::looksNumeric).toList();
        boolean fractions = next.cells().stream().anyMatch(cell -> Math.abs(Numbers.parse(cell) % 1) > 0);
        return numbers.size() >= (fractions ? 2 : 6)
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i)
                                .equals(Integer.toString(i + (numbers.get(0).equals("1") ? 1 : 0))));
    }

    private static Optional<Row> last(List<Row> rows, Predicate<Row> test) {
        return rows.stream().filter(test).reduce((a, b) -> b);
    }

    private static boolean isUnits(Row row) {
        return 2
                        * row.cells().stream()
                                .filter(cell -> cell.equals("-") || Heading.isUnit(unit(cell)))
                                .count()
                > row.filled();
    }

    private static String unit(String cell) {
        return cell.replaceAll("[()\\[\\]]", "").strip();
    }

    /** Whether a column rises by the same step from row to row, as times and indices do and no signal does. */
    static boolean counts(List<Row> body, int column) {
        double[] values = body.stream()
                .limit(200)
                .mapToDouble(row -> Numbers.parse(row.get(column)))
                .toArray();
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        return step > 0
                && IntStream.range(1, values.length)
                        .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < 0.6 * step);
    }

    /** Whether any column has a title other than a number. */
    boolean isTitled() {
        return headings.stream().anyMatch(heading -> !heading.word().isEmpty());
    }

    /** A column's title, or else its number from 1. */
    String name(int column) {
        String name = headings.get(column).name();
        return name.isEmpty() ? "column " + (column + 1) : name;
    }

    List<Integer> where(Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(c -> test.test(headings.get(c)))
                .boxed()
                .toList();
    }

    /** The first column whose heading passes a test, or -1. */
    int first(Predicate<Heading> test) {
        return where(test).stream().findFirst().orElse(-1);
    }

    /** The first values of a column, with NaN where a cell is no number. */
    double[] numbers(int column) {
        return body.stream().mapToDouble(row -> number(row, column)).toArray();
    }

    /** A cell's number, well enough to judge its column by, in whichever style it is written. */
    private static double number(Row row, int column) {
        double value = DecimalStyle.POINT.parse(row.get(column));
        return Double.isNaN(value) ? DecimalStyle.COMMA.parse(row.get(column)) : value;
    }

    boolean isWhole(int column) {
        return body.stream().noneMatch(row -> Math.abs(number(row, column) % 1) > 0);
    }

    /** Whether a column has whole numbers that seldom fall. */
    boolean isCounter(int column) {
        return isWhole(column) && share(column, step -> step < 0) < 0.1;
    }

    /** Whether a column rises and falls from row to row, as a signal does. */
    boolean isRestless(int column) {
        return share(column, step -> step < 0) > 0.25 && share(column, step -> step > 0) > 0.25;
    }

    /** The median size of a column's change from row to row. */
    double usualStep(int column) {
        double[] values = numbers(column);
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .sorted()
                .skip((values.length - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    private double share(int column, DoublePredicate test) {
        double[] values = numbers(column);
        return IntStream.range(1, values.length)
                        .filter(i -> test.test(values[i] - values[i - 1]))
                        .count()
                / (double) values.length;
    }

    /** The first column of seconds or milliseconds since 1970, or -1. The first row may be one of zeros. */
    int unixTime() {
        for (int c = 0; body.size() > 2 && c < headings.size(); c++) {
            double early = number(body.get(1), c);
            double late = number(body.get(body.size() - 2), c);
            double unit = early > 1e12 ? 1e-3 : 1;
            if (early * unit > 1e9
                    && early * unit < 4e9
                    && late >= early
                    && (late - early) * unit < 1e5
                    && !isRestless(c)) {
                return c;
            }
        }
        return -1;
    }

    /** The rate in a comment, in OpenViBE's title "Time:512Hz", or at the top of a column for it. */
    OptionalDouble statedRate() {
        int column = first(Heading::isRate);
        return Stream.of(
                        stated(RATE_PHRASES),
                        where(heading -> heading.word().equals("timehz")).stream()
                                .mapToDouble(c -> Numbers.parse(name(c).replaceAll("[^\\d.]", "")))
                                .findFirst(),
                        column < 0 ? OptionalDouble.empty() : OptionalDouble.of(numbers(column)[0]))
                .flatMapToDouble(OptionalDouble::stream)
                .filter(rate -> !Double.isNaN(rate))
                .findFirst();
    }

    int firstLine() {
        return body.get(0).line();
    }

    /** The number that a comment gives after a phrase, as in "Sample Rate = 250 Hz". */
    OptionalDouble stated(String phrase) {
        Pattern pattern = Pattern.compile(
                "(?:" + phrase + ")(?:\\W{1,3}hz\\W)?(?:[\\s:=]{1,9}|(?<=eeg_))(\\d{1,9}(?:[.,]\\d{1,12})?)(\\s?k)?",
                Pattern.CASE_INSENSITIVE);
        return preamble.stream()
                .flatMap(line -> pattern.matcher(line).results())
                .mapToDouble(match -> Numbers.parse(match.group(1)) * (match.group(2) == null ? 1 : 1000))
                .findFirst();
    }

    boolean mentions(String word) {
        return preamble.stream().anyMatch(line -> line.toLowerCase(Locale.ROOT).contains(word));
    }
}
