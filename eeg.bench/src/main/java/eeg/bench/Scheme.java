package eeg.bench;

import eeg.api.Dataset;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Seed;
import eeg.bench.design.Groups;
import eeg.bench.folds.FoldRule;
import eeg.bench.folds.Splits;

/** How a subject's trials are divided into training and test. */
public final class Scheme {
    private final FoldRule rule;

    Scheme(FoldRule rule) {
        this.rule = rule;
    }

    /**
     * Stratified folds, drawn anew in each repeat.
     *
     * @throws InputException unless there are 1 to 10,000 repeats and at least 2 folds
     */
    public static Scheme repeated(int repeats, int folds) {
        return new Scheme(FoldRule.repeated(repeats, folds));
    }

    /**
     * Reads a scheme. Any may be repeated, as in {@code 20xsplit}, which draws new contamination each time.
     *
     * <ul>
     *   <li>{@code 20x5}: 20 repeats of 5 stratified folds
     *   <li>{@code blocks:5}: 5 stretches of consecutive trials, each left out in turn
     *   <li>{@code groups:5}: up to 5 folds that keep stretches of one class, and copies of a trial, on one side
     *   <li>{@code runs}, {@code sessions}: each left out in turn
     *   <li>{@code halves}: the earlier runs train, the later ones test
     *   <li>{@code subjects}: the other subjects train; {@code subjects:5} adds the subject's first 5 trials a class
     *   <li>{@code split}: the data set's own training and test parts
     * </ul>
     *
     * @throws InputException if the text is none of these
     */
    public static Scheme parse(String text) {
        return parse(text, Registry.standard());
    }

    /** As {@link #parse(String)}, with the fold schemes of a registry, its plugins' included. */
    public static Scheme parse(String text, Registry registry) {
        return new Scheme(FoldRule.parse(text, registry));
    }

    /**
     * Any fold scheme, repeated.
     *
     * @throws InputException unless there are 1 to 10,000 repeats
     */
    public static Scheme repeated(int repeats, FoldScheme scheme) {
        return new Scheme(new FoldRule(scheme, repeats));
    }

    /** How often the division is made. */
    public int repeats() {
        return rule.repeats();
    }

    /** Whether all trials of the other subjects train in every fold too. */
    public boolean trainsOnOtherSubjects() {
        return rule.trainsOnOtherSubjects();
    }

    /** Whether the scheme can divide a subject's trials: there are enough of them, in the runs or parts that it needs. */
    public boolean canDivide(Dataset data) {
        try {
            return !Splits.of(rule.times(1), data, Groups.blocks(data), new Seed(0))
                    .isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    FoldRule rule() {
        return rule;
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return rule.toString();
    }
}
