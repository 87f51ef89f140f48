package eeg.cli;

import eeg.api.data.InputException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The title of a streamed column, such as {@code C3 (uV)}.
 *
 * @param microvolts in one of the unit that it states
 */
record ColumnTitle(String name, OptionalDouble microvolts) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+)[(\\[]([^()\\[\\]]{1,4})[)\\]]");

    static ColumnTitle of(String cell) {
        // An export has an apostrophe ahead of what a spreadsheet would run.
        String title = cell.replaceFirst("^'(?=[-=+@])", "");
        Matcher parts = WITH_UNIT.matcher(title);
        OptionalDouble unit = parts.matches() ? microvoltsIn(parts.group(2)) : OptionalDouble.empty();
        return new ColumnTitle(unit.isPresent() ? parts.group(1).strip() : title, unit);
    }

    /** The microvolts in the unit of {@code --unit}. */
    static double given(String unit) {
        return microvoltsIn(unit)
                .orElseThrow(() -> new InputException("--unit must be V, mV, uV or nV, not '" + unit + "'."));
    }

    private static OptionalDouble microvoltsIn(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "nv" -> OptionalDouble.of(1e-3);
            // The last is the micro sign of a legacy code page, read as UTF-8.
            case "uv", "\u00b5v", "\u03bcv", "\ufffdv" -> OptionalDouble.of(1);
            case "mv" -> OptionalDouble.of(1e3);
            case "v" -> OptionalDouble.of(1e6);
            default -> OptionalDouble.empty();
        };
    }
}
