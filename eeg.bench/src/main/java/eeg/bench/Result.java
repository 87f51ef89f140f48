package eeg.bench;

import eeg.api.Pipeline;
import java.util.List;
import java.util.Optional;

/** One pipeline on all subjects. */
public final class Result {
    private final String name;
    private final Pipeline pipeline;
    private final List<SubjectResult> subjects;
    private final Scores scores;

    Result(String name, Pipeline pipeline, List<SubjectResult> subjects) {
        this.name = name;
        this.pipeline = pipeline;
        this.subjects = List.copyOf(subjects);
        this.scores = Scores.mean(classes().size(), subjects);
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
        return scores;
    }

    /** The interval of the accuracy: Student's over the subjects, but no narrower than Wilson's over all trials. */
    public Interval interval() {
        Interval ofTrials = Interval.ofShare(scores.accuracy(), scores.trials());
        Interval ofSubjects =
                subjects.size() == 1 ? ofTrials : Interval.ofMean(accuracies()).within(0, 1);
        return new Interval(Math.min(ofTrials.low(), ofSubjects.low()), Math.max(ofTrials.high(), ofSubjects.high()));
    }

    /** What the eyes alone reach, if {@link Evaluation#withEyeCheck} was asked for and the data allows it. */
    public Optional<EyeCheck> eyeCheck() {
        return EyeCheck.of(pipeline, subjects);
    }

    /** The test of the mean accuracy, if {@link Evaluation#withPermutations} was asked for. */
    public Optional<PermutationTest> permutationTest() {
        return PermutationTest.of(subjects);
    }

    double[] accuracies() {
        return subjects.stream()
                .mapToDouble(subject -> subject.scores().accuracy())
                .toArray();
    }
}
