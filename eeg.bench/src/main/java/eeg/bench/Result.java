package eeg.bench;

import eeg.api.Pipeline;
import eeg.api.audit.Finding;
import eeg.bench.audit.Findings;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Bounds;
import eeg.bench.stats.MainScore;
import eeg.bench.stats.Performance;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pipeline on all subjects. */
public final class Result {
    private final String name;
    private final Pipeline pipeline;
    private final List<SubjectResult> subjects;
    private final Performance performance;
    private final List<Finding> findings;

    Result(String name, Pipeline pipeline, List<Outcome> outcomes, List<Finding> findings) {
        this.name = name;
        this.pipeline = pipeline;
        this.findings =
                findings.stream().map(finding -> Findings.of(name, finding)).toList();
        this.subjects = outcomes.stream()
                .map(outcome -> new SubjectResult(outcome, this.findings))
                .toList();
        this.performance =
                Performance.mean(outcomes.stream().map(Outcome::performance).toList());
    }

    /** The name under which the pipeline was added, or else its text. */
    public String name() {
        return name;
    }

    /** The pipeline. */
    public Pipeline pipeline() {
        return pipeline;
    }

    /** The names of the classes. */
    public List<String> classes() {
        return subjects.get(0).classes();
    }

    /** The result for each subject, in the order given. */
    public List<SubjectResult> subjects() {
        return subjects;
    }

    /** The means over the subjects. */
    public Scores scores() {
        return new Scores(performance, subjects.stream().anyMatch(SubjectResult::isInvalid));
    }

    /**
     * The interval of the accuracy: Student's over the subjects, but no narrower than Wilson's over the independent
     * trials.
     */
    public Interval interval() {
        return interval(MainScore.ACCURACY);
    }

    /** The same for the {@linkplain Scores#score() score that the result goes by}. */
    public Interval scoreInterval() {
        return interval(mainScore());
    }

    private Interval interval(MainScore score) {
        int trials = score == MainScore.ACCURACY
                ? performance.independent()
                : performance.chanceOf(score).trials();
        Bounds ofTrials = Bounds.ofShare(mean(score), trials);
        return Interval.of(
                subjects.size() == 1
                        ? ofTrials
                        : ofTrials.covering(Bounds.ofMean(values(score)).within(0, 1)));
    }

    /** What the audit found, the worst first. {@link Audit#of} gathers the findings of several results. */
    public List<Finding> findings() {
        return Findings.joined(findings);
    }

    List<Finding> singleFindings() {
        return findings;
    }

    /** What the eyes alone reach, if {@link Evaluation#withEyeCheck} was asked for and the data allows it. */
    public Optional<EyeCheck> eyeCheck() {
        return EyeCheck.of(outcomes());
    }

    /** The test of the mean accuracy, if {@link Evaluation#withPermutations} was asked for. */
    public Optional<PermutationTest> permutationTest() {
        return PermutationTest.of(outcomes());
    }

    private List<Outcome> outcomes() {
        return subjects.stream().map(SubjectResult::outcome).toList();
    }

    MainScore mainScore() {
        return performance.metric();
    }

    double mean(MainScore score) {
        return performance.valueOf(score);
    }

    double[] values(MainScore score) {
        return subjects.stream()
                .mapToDouble(subject -> subject.outcome().performance().valueOf(score))
                .toArray();
    }

    /** The name and the mean score, then a line for each of several subjects and for each finding. */
    @Override
    public String toString() {
        Stream<?> lines = Stream.concat(subjects.size() > 1 ? subjects.stream() : Stream.empty(), findings().stream());
        return name + ": " + scores() + lines.map(line -> "\n  " + line).collect(Collectors.joining());
    }
}
