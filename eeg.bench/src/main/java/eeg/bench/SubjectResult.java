package eeg.bench;

import eeg.api.audit.Finding;
import eeg.api.data.Note;
import eeg.bench.audit.Findings;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Bounds;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One pipeline on one subject. */
public final class SubjectResult {
    private final Outcome outcome;

    private final List<Finding> findings;

    /** A result with those of some findings that touch its subject. */
    SubjectResult(Outcome outcome, List<Finding> findings) {
        this.outcome = outcome;
        this.findings = findings.stream()
                .filter(finding -> finding.subjects().contains(outcome.subject()))
                .toList();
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
        return new Scores(outcome.performance(), isInvalid());
    }

    /** What the audit found that touches this subject, the worst first. */
    public List<Finding> findings() {
        return Findings.joined(findings);
    }

    boolean isInvalid() {
        return findings.stream().anyMatch(Finding::isInvalid);
    }

    /** The scheme that took the place of the default, if none was set and the subject's design called for another. */
    public Optional<Scheme> chosenScheme() {
        return outcome.audit().chosen().map(Scheme::new);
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

    /** Wilson's interval of the accuracy, over the independent trials. Repeats add no trials, so they do not narrow it. */
    public Interval interval() {
        return Interval.of(Bounds.ofShare(scores().accuracy(), scores().independentTrials()));
    }

    /** The test of this subject's accuracy, if {@link Evaluation#withPermutations} was asked for. */
    public Optional<PermutationTest> permutationTest() {
        return PermutationTest.of(List.of(outcome));
    }

    Outcome outcome() {
        return outcome;
    }

    @Override
    public String toString() {
        return subject() + ": " + scores();
    }
}
