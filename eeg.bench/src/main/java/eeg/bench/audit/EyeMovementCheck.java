package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import java.util.List;
import java.util.Optional;

/**
 * The cue draws the gaze, and the eyes give the class away. The check scores the channels beside the eyes alone, and
 * then says of every pipeline whether it {@linkplain GazeProbe lets their signal through}.
 */
public final class EyeMovementCheck implements Check {
    public static final String CODE = "eyes";

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        Optional<EyePipeline> eyes = EyePipeline.of(evidence);
        Optional<Evidence.Score> alone =
                eyes.flatMap(found -> evidence.scoreOf(found.text())).filter(score -> score.p() <= Nuisance.LEVEL);
        if (alone.isEmpty()) {
            return List.of();
        }
        String fact =
                "Slow potentials at " + Wording.channels(eyes.orElseThrow().channels()) + " alone reach "
                        + Wording.fixed(alone.get().value()) + ", so the eyes may give the class away.";
        Finding finding = GazeProbe.isVisible(evidence)
                ? Finding.of(
                        Severity.CAUTION,
                        fact,
                        "A glance moves the pipeline's features, so its score may be in part an eye-movement score. "
                                + "Compare it with a pipeline that has bandpass(8,30).")
                : Finding.of(
                        Severity.INFO,
                        fact,
                        "A glance does not move the pipeline's features, so its score need not rest on them.");
        double[] decided = new double[evidence.design().trials().size()];
        alone.get().decisions().forEach((trial, scores) -> decided[trial] = scores[0]);
        String first = evidence.design().trials().classes().get(0);
        return List.of(finding.showing(evidence.design().picture().measuring("the eyes' vote for " + first, decided)));
    }
}
