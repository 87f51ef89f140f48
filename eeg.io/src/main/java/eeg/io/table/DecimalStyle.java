package eeg.io.table;

import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.Numbers;
import eeg.io.common.ReadOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How the numbers of a file are written: with a decimal point or comma, and perhaps with thousands set apart. */
enum DecimalStyle {
    POINT('.', ','),
    COMMA(',', '.'),
    /** Some columns have points and others commas, so neither can be setting thousands apart. */
    EITHER('.', ' ');

    private static final Pattern GROUPED = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}(?:_\\d{3}){1,6}(?:[.,]\\d*)?");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 400;

    private final char mark;
    private final char grouping;

    DecimalStyle(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    /** The number in a cell, or NaN. */
    double parse(String cell) {
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        if (cell.indexOf(grouping) < 0
                && cell.indexOf(' ') < 0
                && cell.indexOf('\'') < 0
                && cell.indexOf('\u2019') < 0) {
            return Numbers.parse(cell);
        }
        String plain =
                cell.replace(grouping, '_').replace(' ', '_').replace('\'', '_').replace('\u2019', '_');
        return GROUPED.matcher(plain).matches() ? Numbers.parse(plain.replace("_", "")) : Double.NaN;
    }

    static boolean looksNumeric(String cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** What the user says, or else what the cells prove. "1,234" proves nothing; "1,23" and "0,234" do. */
    static DecimalStyle of(List<Row> rows, ReadOptions options) {
        Optional<String> given = ReadOption.DECIMAL.in(options);
        if (given.isPresent()) {
            return switch (given.get().toLowerCase(Locale.ROOT)) {
                case ".", "point", "dot" -> POINT;
                case ",", "comma" -> COMMA;
                default ->
                    throw new InputException(
                            "--decimal must be point or comma, not " + Faults.quote(given.get()) + ".");
            };
        }
        Set<DecimalStyle> proven = EnumSet.noneOf(DecimalStyle.class);
        String doubt = "";
        for (Row row : rows) {
            for (String cell : row.cells()) {
                if (!DOUBTFUL.matcher(cell).matches()) {
                    Stream.of(POINT, COMMA)
                            .filter(style -> cell.indexOf(style.mark) >= 0 && !Double.isNaN(style.parse(cell)))
                            .forEach(proven::add);
                } else if (doubt.isEmpty() && cell.contains(",")) {
                    doubt = "line " + row.line() + " has " + Faults.quote(cell);
                }
            }
        }
        if (proven.isEmpty() && !doubt.isEmpty()) {
            throw new InputException(doubt + ", which is ambiguous: the comma may mark decimals or thousands. "
                    + "Say --decimal comma or --decimal point.");
        }
        return proven.size() == 2 ? EITHER : proven.contains(COMMA) ? COMMA : POINT;
    }
}
