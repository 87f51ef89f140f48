package eeg.bench;

import eeg.api.data.Text;
import eeg.bench.audit.Wording;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Performance;
import java.util.List;
import java.util.Optional;

/**
 * How well the EOG and far frontal channels alone tell the classes apart, on the folds of a pipeline. Where the cue
 * draws the gaze, the eyes give the class away, and a good score need not come from the brain.
 */
public final class EyeCheck {
    /** The eyes explain a result if their lead over guessing is at least this share of the pipeline's. */
    private static final double SHARE = 2.0 / 3;

    private final List<Outcome.Eyes> parts;
    private final Performance performance;
    private final double checkedLead;

    private EyeCheck(List<Outcome> subjects) {

        this.parts =
                subjects.stream().map(subject -> subject.eyes().orElseThrow()).toList();
        this.performance = Performance.mean(
                parts.stream().map(part -> part.outcome().performance()).toList());
        this.checkedLead = subjects.stream()
                .mapToDouble(s -> s.performance().lead())
                .average()
                .orElseThrow();
    }

    static Optional<EyeCheck> of(List<Outcome> subjects) {
        List<Outcome> withEyes =
                subjects.stream().filter(subject -> subject.eyes().isPresent()).toList();
        return withEyes.isEmpty() ? Optional.empty() : Optional.of(new EyeCheck(withEyes));
    }

    /** The channels that were scored alone, in any subject, without the dots that some files pad names with. */
    public List<String> channels() {
        return parts.stream()
                .flatMap(part -> part.pipeline().channels().stream())
                .map(Wording::unpadded)
                .distinct()
                .toList();
    }

    /** The text of the pipeline that scored them, in the first subject. */
    public String pipeline() {
        return parts.get(0).pipeline().text();
    }

    /** What they reach in each subject that has such channels. */
    public List<SubjectResult> subjects() {
        return parts.stream()
                .map(part -> new SubjectResult(part.outcome(), List.of()))
                .toList();
    }

    /** What they reach on average. */
    public Scores scores() {
        return new Scores(performance, false);
    }

    /** Whether they are above chance, and lead guessing by at least two thirds as much as the pipeline does. */
    public boolean explainsResult() {

        return performance.isAboveChance() && performance.lead() >= SHARE * checkedLead;
    }

    /** Whether a glance that is added to the recording moves the pipeline's features, in any subject. */
    public boolean isVisibleToPipeline() {
        return parts.stream().anyMatch(Outcome.Eyes::visible);
    }

    @Override
    public String toString() {
        return Text.list(channels()) + " alone: " + scores();
    }
}
