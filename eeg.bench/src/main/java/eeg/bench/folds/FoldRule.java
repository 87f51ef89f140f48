package eeg.bench.folds;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.util.List;
import java.util.Locale;

/**
 * How a subject's trials are divided into training and test, and its text.
 *
 * @param unit what is left out at a time
 * @param number the folds or blocks, or the subject's own training trials of each class
 * @param repeats how often the division is made
 */
public record FoldRule(Unit unit, int number, int repeats) {
    /** What a fold leaves out. */
    public enum Unit {
        TRIALS,
        BLOCKS,
        GROUPS,
        RUNS,
        HALVES,
        SESSIONS,
        SUBJECTS,
        SPLIT
    }

    private static final String FORMS =
            "20x5 (repeats x folds), blocks:5, groups:5, runs, halves, sessions, subjects, subjects:5 or split";
    private static final int MOST_REPEATS = 10_000;

    public FoldRule {
        if (repeats < 1 || repeats > MOST_REPEATS) {
            throw new InputException("the repeats must be from 1 to " + MOST_REPEATS + ", not " + repeats + ".");
        }
        if ((unit == Unit.TRIALS || unit == Unit.BLOCKS || unit == Unit.GROUPS) && number < 2) {
            throw new InputException("cross-validation needs at least 2 folds, not " + number + ".");
        }
    }

    /** Stratified folds, drawn anew in each repeat. */
    public static FoldRule repeated(int repeats, int folds) {
        return new FoldRule(Unit.TRIALS, folds, repeats);
    }

    /** Reads the text that {@link #toString} writes. */
    public static FoldRule parse(String text) {
        String rest = text.strip().toLowerCase(Locale.ROOT);
        try {
            int x = rest.indexOf('x');
            int repeats = x < 0 ? 1 : Integer.parseUnsignedInt(rest.substring(0, x));
            rest = rest.substring(x + 1);
            int colon = rest.indexOf(':');
            int number = colon < 0 ? -1 : Integer.parseUnsignedInt(rest.substring(colon + 1));
            String name = colon < 0 ? rest : rest.substring(0, colon);
            if (name.equals("blocks")) {
                return new FoldRule(Unit.BLOCKS, colon < 0 ? 5 : number, repeats);
            }
            if (name.equals("groups")) {
                return new FoldRule(Unit.GROUPS, colon < 0 ? 5 : number, repeats);
            }
            if (name.equals("subjects")) {
                return new FoldRule(Unit.SUBJECTS, Math.max(0, number), repeats);
            }
            for (Unit unit : List.of(Unit.RUNS, Unit.HALVES, Unit.SESSIONS, Unit.SPLIT)) {
                if (rest.equals(name(unit))) {
                    return new FoldRule(unit, 0, repeats);
                }
            }
            return repeated(repeats, Integer.parseUnsignedInt(rest));
        } catch (NumberFormatException e) {
            List<String> names = List.of("blocks", "groups", "runs", "halves", "sessions", "subjects", "split");
            throw new InputException(
                    "'" + text + "' is no cross-validation scheme." + Text.suggestion(rest, names) + " Use " + FORMS
                            + ".",
                    e);
        }
    }

    private static String name(Unit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }

    /** This rule with another number of repeats. */
    public FoldRule times(int otherRepeats) {
        return new FoldRule(unit, number, otherRepeats);
    }

    @Override
    public String toString() {
        if (unit == Unit.TRIALS) {
            return repeats + "x" + number;
        }
        return (repeats == 1 ? "" : repeats + "x") + name(unit) + (number > 0 ? ":" + number : "");
    }
}
