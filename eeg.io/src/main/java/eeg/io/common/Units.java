package eeg.io.common;

import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Physical units as files spell them. */
public final class Units {
    private Units() {}

    /** The microvolts in one of a unit, or nothing if it is not a voltage. */
    public static OptionalDouble microvolts(String unit) {
        String text = unit.strip().toLowerCase(Locale.ROOT);
        return switch (text.endsWith("volts") ? text.substring(0, text.length() - 1) : text) {
            // The micro sign, the Greek letter, and what a wrong guess of the encoding leaves of the sign.
            case "uv",
                    "\u00b5v",
                    "\u03bcv",
                    "\u0083\u00eav",
                    "\u00e2\u00b5v",
                    "\ufffdv",
                    "muv",
                    "microv",
                    "microvolt",
                    "uvolt" -> OptionalDouble.of(1);
            case "nv", "nanovolt" -> OptionalDouble.of(1e-3);
            case "mv", "millivolt" -> OptionalDouble.of(1e3);
            case "v", "volt" -> OptionalDouble.of(1e6);
            default -> OptionalDouble.empty();
        };
    }

    /** Whether the text says nothing about what was measured. */
    public static boolean isBlank(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "", "?", "-", "n/a", "na", "none", "unknown", "a.u.", "au", "counts", "raw", "adc" -> true;
            default -> false;
        };
    }

    /** The microvolts in the unit that the user gave. */
    public static OptionalDouble given(ReadOptions options) {
        Optional<String> unit = ReadOption.UNIT.in(options);
        if (unit.isPresent() && microvolts(unit.get()).isEmpty()) {
            throw new InputException("--unit must be V, mV, uV or nV, not " + Faults.quote(unit.get()) + ".");
        }
        return unit.isEmpty() ? OptionalDouble.empty() : microvolts(unit.get());
    }
}
