package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.bench.design.ClassOrder;
import eeg.bench.design.Timeline;
import eeg.bench.folds.SafeFolds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The class follows the run or the session, and so does whatever changed in between: the cap, the gel, the mood. */
public final class RunConfoundCheck implements Check {
    @Override
    public String code() {
        return "run-confound";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        Design design = evidence.design();
        ClassOrder order = ClassOrder.of(design);
        Timeline timeline = Timeline.of(design);
        List<Confound> suspects = new ArrayList<>();
        if (order.followsSessions()) {
            suspects.add(new Confound(
                    "the session",
                    folds -> Nuisance.ofGroup(design, folds, timeline.sessionOf()),
                    SafeFolds.leavingOutSessions(design)));
        }
        if (order.followsRuns()) {
            suspects.add(new Confound(
                    "the run",
                    folds -> Nuisance.ofGroup(design, folds, timeline.runOf()),
                    SafeFolds.leavingOutRuns(design)));
        }
        return suspects.stream()
                .flatMap(suspect -> suspect.judge(evidence, () -> true).stream())
                .min(Comparator.comparing(Finding::severity))
                .stream()
                .toList();
    }
}
