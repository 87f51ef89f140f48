package eeg.io.common;

import eeg.api.data.Text;

/** Numbers in text, as files have them. */
public final class Numbers {
    private Numbers() {}

    /** A finite decimal number with a point or a comma, or NaN for any other text. */
    public static double parse(String text) {
        String bare = text.strip();
        boolean digits = false;
        for (int i = 0; i < bare.length(); i++) {
            char c = bare.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = true;
            } else if ("+-\u2212.,eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = digits ? Double.parseDouble(bare.replace(',', '.').replace('\u2212', '-')) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** A number that a header must have. */
    public static double required(String text, String field) {
        double value = parse(text);
        if (Double.isNaN(value)) {
            throw Faults.damaged(field + " is " + Faults.quote(text) + ", which is not a number");
        }
        return value;
    }

    /** A whole number that a header must have. */
    public static long whole(String text, String field) {
        double value = required(text, field);
        if (value != Math.rint(value) || Math.abs(value) > 1e15) {
            throw Faults.damaged(field + " is " + Faults.quote(text) + ", which is not a whole number");
        }
        return (long) value;
    }

    /** A code as an event's label: "1", not "1.0". */
    public static String label(double code) {
        return code == Math.rint(code) && Math.abs(code) < 1e15 ? Long.toString((long) code) : Text.number(code);
    }

    /** A quotient without the noise of its last bits, so that 50 samples in 0.2 s are exactly 250 Hz. */
    public static double tidy(double rate) {
        double rounded = Math.rint(rate * 1e4) / 1e4;
        return Math.abs(rounded - rate) < 1e-12 * rate ? rounded : rate;
    }
}
