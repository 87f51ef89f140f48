package eeg.bench.folds;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.bench.folds.scheme.GivenSplit;
import eeg.bench.folds.scheme.Stratified;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How a subject's trials are divided into training and test, and its text.
 *
 * @param repeats how often the division is made
 */
public record FoldRule(FoldScheme scheme, int repeats) {
    private static final Pattern TEXT = Pattern.compile("(?:(\\d{1,9})[xX])?([^:]*)(?::(.+))?", Pattern.DOTALL);
    private static final int MOST_REPEATS = 10_000;

    public FoldRule {
        if (repeats < 1 || repeats > MOST_REPEATS) {
            throw new InputException("the repeats must be from 1 to " + MOST_REPEATS + ", not " + repeats + ".");
        }
    }

    /** One repeat of a scheme. */
    public static FoldRule of(FoldScheme scheme) {
        return new FoldRule(scheme, 1);
    }

    /** Stratified folds, drawn anew in each repeat. */
    public static FoldRule repeated(int repeats, int folds) {
        if (folds < 2) {
            throw new InputException("cross-validation needs at least 2 folds, not " + folds + ".");
        }
        return new FoldRule(new Stratified(new Stratified().settings().with("folds", folds)), repeats);
    }

    /** The data's own training and test parts, once. */
    public static FoldRule given() {
        return of(new GivenSplit());
    }

    /** Reads the text that {@link #toString} writes. */
    public static FoldRule parse(String text, Registry registry) {
        Matcher parts = TEXT.matcher(text.strip());
        try {
            if (!parts.matches()) {
                throw new InputException("a value must follow the colon.");
            }
            int repeats = parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
            String call = parts.group(2) + (parts.group(3) == null ? "" : "(" + parts.group(3) + ")");
            return call.matches("\\d{1,9}")
                    ? repeated(repeats, Integer.parseInt(call))
                    : new FoldRule(registry.parse(FoldScheme.class, call), repeats);
        } catch (InputException e) {
            throw new InputException(
                    "'" + text + "' is no cross-validation scheme, such as 20x5 (repeats x folds), blocks:5 or runs: "
                            + e.getMessage(),
                    e);
        }
    }

    /** Whether the data's own training and test parts are taken. */
    public boolean isGiven() {
        return scheme instanceof GivenSplit;
    }

    /** Whether all trials of the other subjects train too. */
    public boolean trainsOnOtherSubjects() {
        return scheme.trainsOnOtherSubjects();
    }

    /** This rule with another number of repeats. */
    public FoldRule times(int otherRepeats) {
        return new FoldRule(scheme, otherRepeats);
    }

    /** All values are spelt out, except a single 0 that is the default, as in "subjects". */
    @Override
    public String toString() {
        if (scheme instanceof Stratified folds) {
            return repeats + "x" + folds.count();
        }
        Settings settings = scheme.settings();
        List<Parameter<?>> parameters = settings.descriptor().parameters();
        String values = parameters.stream().map(settings::text).collect(Collectors.joining(","));
        boolean bare = values.isEmpty()
                || (values.equals("0")
                        && parameters.get(0).defaultText().equals("0")
                        && !parameters.get(0).isRequired());
        return (repeats == 1 ? "" : repeats + "x") + scheme.id() + (bare ? "" : ":" + values);
    }
}
