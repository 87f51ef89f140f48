package eeg.bench;

import eeg.api.data.Note;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Bounds;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One pipeline on one subject. */
public final class SubjectResult {
    private final Outcome outcome;

    SubjectResult(Outcome outcome) {
        this.outcome = outcome;
    }

    /** The subject's name. */
    public String subject() {
        return outcome.subject();
    }

    /** The names of the classes. */
    public List<String> classes() {
        return outcome.classes();
    }

    /** The scores, over all folds and repeats. */
    public Scores scores() {
        return new Scores(outcome.performance());
    }

    /** Every decision, in the order of repeats and folds. */
    public List<Decision> decisions() {
        return outcome.decisions().stream().map(Decision::new).toList();
    }

    /** The number of fits, over all repeats. */
    public int folds() {
        return outcome.fits().folds();
    }

    /** What was reported, each with the number of folds that reported it. */
    public Map<Note, Integer> notes() {
        return Collections.unmodifiableMap(outcome.fits().notes());
    }

    /** For each open parameter, the values chosen, each with the number of folds that chose it. */
    public Map<String, Map<String, Integer>> choices() {
        return Collections.unmodifiableMap(outcome.fits().choices());
    }

    /** The zeros in the spatial filters, and the channels in use. */
    public Sparsity sparsity() {
        return new Sparsity(outcome.fits().zeros(), outcome.fits().channelUse());
    }

    /** The mean time of one fit, in seconds. Work that an earlier pipeline did counts only under {@link Evaluation#withSeparateFits}. */
    public double fitSeconds() {
        return outcome.fits().meanSeconds();
    }

    /** Wilson's interval of the accuracy. Repeats add no trials, so they do not narrow it. */
    public Interval interval() {
        return Interval.of(Bounds.ofShare(scores().accuracy(), scores().trials()));
    }

    /** The test of this subject's accuracy, if {@link Evaluation#withPermutations} was asked for. */
    public Optional<PermutationTest> permutationTest() {
        return PermutationTest.of(List.of(outcome));
    }

    Outcome outcome() {
        return outcome;
    }
}
