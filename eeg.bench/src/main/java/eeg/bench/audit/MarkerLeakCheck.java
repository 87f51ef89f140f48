package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Evidence;
import eeg.api.audit.Evidence.Score;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import java.util.List;
import java.util.Optional;

/** A channel that the pipeline takes in carries the event's code: a trigger line that passes for EEG, or bleeds into it. */
public final class MarkerLeakCheck implements Check {
    /** A pipeline that loses less of its lead without the channels did not need them. */
    private static final double NEGLIGIBLE_LOSS = 0.15;

    @Override
    public String code() {
        return "marker-leak";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        // The search reads every channel again, so it is spared where there is no score to explain.
        if (!evidence.score().map(Score::aboveChance).orElse(true)) {
            return List.of();
        }
        List<MarkerTraces.Trace> traces = MarkerTraces.in(evidence);
        if (traces.isEmpty()) {
            return List.of();
        }
        MarkerTraces.Trace clearest = traces.get(0);
        List<String> channels = traces.stream().map(MarkerTraces.Trace::channel).toList();
        String what = clearest.kind();
        String fact = "The event's code shows in " + Wording.channels(channels) + ": the class explains "
                + Wording.percent(clearest.share()) + " of the variance of the " + what + ".";
        Optional<Score> without = traces.stream().anyMatch(MarkerTraces.Trace::inWindow)
                        || evidence.score().isEmpty()
                ? Optional.empty()
                : evidence.scoreWith(run -> run.select(run.layout().where(c -> !channels.contains(c.name()))));
        boolean harmless = without.filter(score -> score.aboveChance()
                        && score.lead() >= evidence.score().orElseThrow().lead() - NEGLIGIBLE_LOSS)
                .isPresent();
        String facts = fact
                + without.map(score -> " Without it the pipeline reaches " + Wording.fixed(score.value()) + ".")
                        .orElse("");
        String remedy = "Leave the channel out, by naming the others in channels(...).";
        Finding finding = harmless
                ? Finding.of(Severity.CAUTION, facts, "This score does not rest on it, but another may. " + remedy)
                : Finding.of(Severity.INVALID, facts, "The pipeline can read the class from it. " + remedy);
        return List.of(finding.showing(evidence.design()
                .picture()
                .measuring(
                        Wording.unpadded(clearest.channel()) + ": " + what, MarkerTraces.heights(evidence, clearest))));
    }
}
