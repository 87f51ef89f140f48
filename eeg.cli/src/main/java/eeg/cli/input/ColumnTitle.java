package eeg.cli.input;

import eeg.api.read.ReadOptions;
import eeg.io.common.Units;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The title of a streamed column, such as {@code C3 (uV)}.
 *
 * @param microvolts in one of the unit that it states
 */
public record ColumnTitle(String name, OptionalDouble microvolts) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+)[(\\[]([^()\\[\\]]{1,4})[)\\]]");

    public static ColumnTitle of(String cell) {
        // An export has an apostrophe ahead of what a spreadsheet would run.
        String title = cell.replaceFirst("^'(?=[-=+@])", "");
        Matcher parts = WITH_UNIT.matcher(title);
        OptionalDouble unit = parts.matches() ? Units.microvolts(parts.group(2)) : OptionalDouble.empty();
        return new ColumnTitle(unit.isPresent() ? parts.group(1).strip() : title, unit);
    }

    /** The microvolts in the unit of {@code --unit}. */
    public static double given(String unit) {
        return Units.given(ReadOptions.none().with("unit", unit)).orElseThrow();
    }
}
