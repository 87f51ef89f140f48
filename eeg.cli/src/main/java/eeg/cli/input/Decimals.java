package eeg.cli.input;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Decimal numbers with a point. A stream has tens of thousands a second, so the usual ones take a short way. */
final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LONGEST = 400;

    /** So many digits and their power of ten are exact as doubles, so their quotient is rounded right (Clinger 1990). */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private Decimals() {}

    /** The nearest double, or NaN if the text is no decimal number. */
    static double parse(String text) {
        boolean negative = text.startsWith("-");
        long whole = 0;
        int digits = 0;
        int point = -1;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                whole = 10 * whole + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                return text.length() <= LONGEST && NUMBER.matcher(text).matches()
                        ? Double.parseDouble(text)
                        : Double.NaN;
            }
        }
        double size = digits == 0 ? Double.NaN : whole / POWERS[point < 0 ? 0 : digits - point];
        return negative ? -size : size;
    }
}
