package eeg.bench;

import eeg.api.data.Note;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One pipeline on one subject. */
public final class SubjectResult {
    private final String subject;
    private final List<String> classes;
    private final List<Decision> decisions;
    private final Fits fits;
    private final Scores scores;
    private final List<Double> shuffled;
    private final Optional<EyeCheck.Part> eyes;

    /** What the fits of all folds reported. Notes and choices come with the number of folds that had them. */
    record Fits(
            int folds,
            Map<Note, Integer> notes,
            Map<String, Map<String, Integer>> choices,
            Sparsity sparsity,
            double meanSeconds) {}

    SubjectResult(
            String subject,
            List<String> classes,
            List<Decision> decisions,
            Fits fits,
            List<Double> shuffled,
            Optional<EyeCheck.Part> eyes) {
        this.subject = subject;
        this.classes = List.copyOf(classes);
        this.decisions = List.copyOf(decisions);
        this.fits = fits;
        this.scores = Scores.of(classes.size(), decisions);
        this.shuffled = List.copyOf(shuffled);
        this.eyes = eyes;
    }

    private SubjectResult(SubjectResult plain, List<Double> shuffled, Optional<EyeCheck.Part> eyes) {
        this.subject = plain.subject;
        this.classes = plain.classes;
        this.decisions = plain.decisions;
        this.fits = plain.fits;
        this.scores = plain.scores;
        this.shuffled = List.copyOf(shuffled);
        this.eyes = eyes;
    }

    static SubjectResult of(String subject, List<String> classes, List<Fold> folds) {
        List<Decision> decisions = new ArrayList<>();
        Map<Note, Integer> notes = new LinkedHashMap<>();
        Map<String, Map<String, Integer>> choices = new LinkedHashMap<>();
        for (Fold fold : folds) {
            decisions.addAll(fold.decisions());
            fold.notes().forEach(note -> notes.merge(note, 1, Integer::sum));
            fold.choices()
                    .forEach((name, value) -> choices.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                            .merge(value, 1, Integer::sum));
        }
        choices.replaceAll((name, counts) -> Collections.unmodifiableMap(counts));
        Sparsity sparsity = Usage.mean(folds.stream().map(Fold::usage).toList());
        double seconds = folds.stream().mapToDouble(Fold::fitSeconds).average().orElse(0);
        return new SubjectResult(
                subject,
                classes,
                decisions,
                new Fits(folds.size(), notes, choices, sparsity, seconds),
                List.of(),
                Optional.empty());
    }

    /** The subject's name. */
    public String subject() {
        return subject;
    }

    /** The names of the classes. */
    public List<String> classes() {
        return classes;
    }

    /** The scores, over all folds and repeats. */
    public Scores scores() {
        return scores;
    }

    /** Every decision, in the order of repeats and folds. */
    public List<Decision> decisions() {
        return decisions;
    }

    /** The number of fits, over all repeats. */
    public int folds() {
        return fits.folds();
    }

    /** What was reported, each with the number of folds that reported it. */
    public Map<Note, Integer> notes() {
        return Collections.unmodifiableMap(fits.notes());
    }

    /** For each open parameter, the values chosen, each with the number of folds that chose it. */
    public Map<String, Map<String, Integer>> choices() {
        return Collections.unmodifiableMap(fits.choices());
    }

    /** The zeros in the spatial filters, and the channels in use. */
    public Sparsity sparsity() {
        return fits.sparsity();
    }

    /** The mean time of one fit. Work that an earlier pipeline did counts only under {@link Evaluation#withSeparateFits}. */
    public double fitSeconds() {
        return fits.meanSeconds();
    }

    /** Wilson's interval of the accuracy. Repeats add no trials, so they do not narrow it. */
    public Interval interval() {
        return Interval.ofShare(scores.accuracy(), scores.trials());
    }

    /** The test of this subject's accuracy, if {@link Evaluation#withPermutations} was asked for. */
    public Optional<PermutationTest> permutationTest() {
        return PermutationTest.of(List.of(this));
    }

    /** This result with the outcome of the checks. */
    SubjectResult with(List<Double> shuffledAccuracies, Optional<EyeCheck.Part> eyeCheck) {
        return new SubjectResult(this, shuffledAccuracies, eyeCheck);
    }

    /** The accuracy under each shuffle of the labels. */
    List<Double> shuffled() {
        return shuffled;
    }

    Optional<EyeCheck.Part> eyes() {
        return eyes;
    }

    int repeats() {
        return decisions.get(decisions.size() - 1).repeat() + 1;
    }

    List<Decision> decisionsOf(int repeat) {
        return decisions.stream()
                .filter(decision -> decision.repeat() == repeat)
                .toList();
    }
}
