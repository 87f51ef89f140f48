package eeg.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The cells of a line, without their quotes and padding.
 *
 * @param line its number in the file, from 1
 */
record Row(int line, List<String> cells, boolean comment) {
    private static final Set<String> MISSING = Set.of(
            "",
            "nan",
            "-nan",
            "+nan",
            "na",
            "n/a",
            "#n/a",
            "null",
            "none",
            "inf",
            "-inf",
            "+inf",
            "infinity",
            "-infinity");

    /** A cell, or nothing where the row is too short. */
    String get(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    long numbers() {
        return cells.stream().filter(DecimalStyle::looksNumeric).count();
    }

    /** The cells that are neither numbers nor stand for a missing one. */
    long texts() {
        return cells.stream()
                .filter(cell -> !isMissing(cell) && !DecimalStyle.looksNumeric(cell))
                .count();
    }

    static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(cell.length() - 1))
                        && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** Whether a row says the same as this one, as a header does where two files were joined. */
    boolean repeats(Row other) {
        return cells.equals(other.cells);
    }
}
