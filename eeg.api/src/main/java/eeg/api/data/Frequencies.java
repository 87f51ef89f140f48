package eeg.api.data;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the frequencies of flickering stimuli from the names of their classes. */
public final class Frequencies {
    private static final String WORD = "(?:f|freq|frequency|flicker|ssvep|hz)[ _:=/-]*";
    private static final String NUMBER = "(\\d{1,3}(?:[.,p]\\d+)?)";

    /** In order of trust. An underscore is a decimal point only in a name with no other word, and from 4 Hz up. */
    private static final List<Pattern> MARKED = List.of(
            pattern("^(?:" + WORD + "|(?=.*hz$))((?:[4-9]|[1-9]\\d)_\\d+)[ _]?(?:hz)?$"),
            pattern("(?<![\\d.])" + NUMBER + "[ _-]?(?:hz|hertz)(?![a-z])"),
            pattern("(?<![a-z])" + WORD + NUMBER + "(?!\\d)"));

    private static final Pattern BARE = pattern("^" + NUMBER + "$");

    /** A number without a unit that lies outside this range is an event code or a count. */
    private static final double LOWEST = 3.5;

    private static final double HIGHEST = 100;

    private Frequencies() {}

    private static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    }

    /**
     * The frequency in Hz that one name spells out, as {@code 13Hz}, {@code 8.57 Hz}, {@code 7,5Hz}, {@code f_12} and
     * {@code left 15 Hz} do. There is none in {@code rest}, nor in a bare number.
     */
    public static OptionalDouble speltIn(String name) {
        for (Pattern pattern : MARKED) {
            Matcher match = pattern.matcher(name.strip().replace('\u00a0', ' '));
            if (match.find()) {
                double value = number(match);
                boolean hasUnit = match.group().matches("(?i).*z");
                return value > 0 && (hasUnit || isPlausible(value)) ? OptionalDouble.of(value) : OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }

    /**
     * The frequency of each class in Hz, or 0 for a class that has none. Where no name {@linkplain #speltIn spells one
     * out}, bare numbers count, provided that all but 0 lie between 3.5 and 100.
     */
    public static double[] of(List<String> classes) {
        double[] spelt =
                classes.stream().mapToDouble(name -> speltIn(name).orElse(0)).toArray();
        if (classes.stream().anyMatch(name -> speltIn(name).isPresent())) {
            return spelt;
        }
        double[] bare = new double[classes.size()];
        for (int c = 0; c < bare.length; c++) {
            Matcher match = BARE.matcher(classes.get(c).strip());
            bare[c] = match.find() ? number(match) : 0;
            if (bare[c] != 0 && !isPlausible(bare[c])) {
                return spelt;
            }
        }
        return bare;
    }

    private static boolean isPlausible(double frequency) {
        return frequency >= LOWEST && frequency <= HIGHEST;
    }

    private static double number(Matcher match) {
        return Double.parseDouble(match.group(1).replaceAll("\\D", "."));
    }
}
