package eeg.io.time;

import eeg.io.common.Numbers;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times of day in text. */
public final class ClockTime {
    public static final double DAY = 86_400;

    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)[T ]|[^:]{1,24} )?"
            + "(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?) ?(?:Z|UTC|([-+]\\d\\d:?\\d\\d))?");

    private ClockTime() {}

    /**
     * The seconds since 1970 of a time with an ISO date, the seconds since midnight of any other, or NaN. Dates other than
     * ISO's are ambiguous, and are not needed.
     */
    public static double parse(String text) {
        Matcher time = CLOCK.matcher(text);
        if (!time.matches()) {
            return Double.NaN;
        }
        double seconds =
                3600 * Numbers.parse(time.group(2)) + 60 * Numbers.parse(time.group(3)) + Numbers.parse(time.group(4));
        try {
            return time.group(1) == null
                    ? seconds
                    : seconds
                            + DAY * LocalDate.parse(time.group(1)).toEpochDay()
                            - (time.group(5) == null
                                    ? 0
                                    : ZoneOffset.of(time.group(5)).getTotalSeconds());
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** The seconds since 1970 of digits alone, as in 20240305101500 with any decimals after them, or NaN. */
    public static double parseDigits(String digits) {
        return parse(digits.strip().replaceFirst("^(\\d{4})(..)(..)(..)(..)(..)(\\d*)$", "$1-$2-$3 $4:$5:$6.$7") + "0");
    }

    /** A time of day, on the day that brings it nearest to another time. */
    public static double near(double timeOfDay, double other) {
        return timeOfDay + DAY * Math.rint((other - timeOfDay) / DAY);
    }

    /** A time for a message: as a date if it is late enough to be one. */
    public static String show(double seconds) {
        return seconds > 365 * DAY && seconds < 1e11
                ? Instant.ofEpochSecond((long) seconds)
                        .toString()
                        .replace('T', ' ')
                        .replace("Z", "")
                : Math.round(seconds) + " s";
    }
}
