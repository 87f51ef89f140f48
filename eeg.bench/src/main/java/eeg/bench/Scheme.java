package eeg.bench;

import eeg.api.Dataset;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.stage.Seed;
import java.util.List;
import java.util.Locale;

/** How a subject's trials are divided into training and test. */
public final class Scheme {
    enum Unit {
        TRIALS,
        BLOCKS,
        RUNS,
        HALVES,
        SESSIONS,
        SUBJECTS,
        SPLIT
    }

    private static final String FORMS =
            "20x5 (repeats x folds), blocks:5, runs, halves, sessions, subjects, subjects:5 or split";
    private static final int MOST_REPEATS = 10_000;

    private final Unit unit;
    private final int number;
    private final int repeats;

    private Scheme(Unit unit, int number, int repeats) {
        this.unit = unit;
        this.number = number;
        this.repeats = repeats;
        if (repeats < 1 || repeats > MOST_REPEATS) {
            throw new InputException("the repeats must be from 1 to " + MOST_REPEATS + ", not " + repeats + ".");
        }
        if ((unit == Unit.TRIALS || unit == Unit.BLOCKS) && number < 2) {
            throw new InputException("cross-validation needs at least 2 folds, not " + number + ".");
        }
    }

    /** Stratified folds, drawn anew in each repeat. */
    public static Scheme repeated(int repeats, int folds) {
        return new Scheme(Unit.TRIALS, folds, repeats);
    }

    /**
     * Reads a scheme. Any may be repeated, as in {@code 20xsplit}, which draws new contamination each time.
     *
     * <ul>
     *   <li>{@code 20x5}: 20 repeats of 5 stratified folds
     *   <li>{@code blocks:5}: 5 stretches of consecutive trials, each left out in turn
     *   <li>{@code runs}, {@code sessions}: each left out in turn
     *   <li>{@code halves}: the earlier runs train, the later ones test
     *   <li>{@code subjects}: the other subjects train; {@code subjects:5} adds the subject's first 5 trials a class
     *   <li>{@code split}: the data set's own training and test parts
     * </ul>
     */
    public static Scheme parse(String text) {
        String rest = text.strip().toLowerCase(Locale.ROOT);
        try {
            int x = rest.indexOf('x');
            int repeats = x < 0 ? 1 : Integer.parseUnsignedInt(rest.substring(0, x));
            rest = rest.substring(x + 1);
            int colon = rest.indexOf(':');
            int number = colon < 0 ? -1 : Integer.parseUnsignedInt(rest.substring(colon + 1));
            String name = colon < 0 ? rest : rest.substring(0, colon);
            if (name.equals("blocks")) {
                return new Scheme(Unit.BLOCKS, colon < 0 ? 5 : number, repeats);
            }
            if (name.equals("subjects")) {
                return new Scheme(Unit.SUBJECTS, Math.max(0, number), repeats);
            }
            for (Unit unit : List.of(Unit.RUNS, Unit.HALVES, Unit.SESSIONS, Unit.SPLIT)) {
                if (rest.equals(name(unit))) {
                    return new Scheme(unit, 0, repeats);
                }
            }
            return repeated(repeats, Integer.parseUnsignedInt(rest));
        } catch (NumberFormatException e) {
            List<String> names = List.of("blocks", "runs", "halves", "sessions", "subjects", "split");
            throw new InputException(
                    "'" + text + "' is no cross-validation scheme." + Text.suggestion(rest, names) + " Use " + FORMS
                            + ".",
                    e);
        }
    }

    private static String name(Unit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }

    /** How often the division is made. */
    public int repeats() {
        return repeats;
    }

    /** Whether the scheme can divide a subject's trials: there are enough of them, in the runs or parts that it needs. */
    public boolean canDivide(Dataset data) {
        try {
            return !Split.all(times(1), data, new Seed(0)).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    Scheme times(int otherRepeats) {
        return new Scheme(unit, number, otherRepeats);
    }

    Unit unit() {
        return unit;
    }

    /** The folds or blocks, or the subject's own training trials a class. */
    int number() {
        return number;
    }

    @Override
    public String toString() {
        if (unit == Unit.TRIALS) {
            return repeats + "x" + number;
        }
        return (repeats == 1 ? "" : repeats + "x") + name(unit) + (number > 0 ? ":" + number : "");
    }
}
