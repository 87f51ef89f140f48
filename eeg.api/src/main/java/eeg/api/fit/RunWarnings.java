package eeg.api.fit;

import eeg.api.cut.RunId;
import eeg.api.cut.TrialEvent;
import eeg.api.data.Memo;
import eeg.api.plan.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Why the predictions for a whole run cannot be trusted. A run is judged when somebody first asks about it. */
public final class RunWarnings {
    /** From this many trials of one class in a row, a stage that follows the session has learned much of that class. */
    private static final int LONG_BLOCK = 8;

    private final FittedPipeline model;
    private final List<TrialEvent> events;
    private final List<Verdict> verdicts;
    private final Memo byRun = new Memo();

    /** The warnings on some trials, given the verdict on each. */
    public RunWarnings(FittedPipeline model, List<TrialEvent> events, List<Verdict> verdicts) {
        this.model = model;
        this.events = events;
        this.verdicts = verdicts;
    }

    /** The warnings on the run of the trial at an index, each with cause and remedy. */
    public List<String> at(int trial) {
        RunId run = events.get(trial).run();
        return byRun.get(run, () -> of(run));
    }

    private List<String> of(RunId run) {
        int[] trials = IntStream.range(0, events.size())
                .filter(i -> events.get(i).run().equals(run))
                .toArray();
        List<String> warnings = new ArrayList<>(Verdict.warnings(Lists.pick(verdicts, trials)));
        if (model.follows() && isLongBlock(Lists.pick(events, trials))) {
            warnings.add("all trials are of one class, and the model adapts to the session, so it may take that class"
                    + " for the usual signal. Predict mixed classes, or train on runs like this one");
        }
        return List.copyOf(warnings);
    }

    private static boolean isLongBlock(List<TrialEvent> run) {
        int first = run.get(0).classIndex();
        return run.size() >= LONG_BLOCK
                && first != TrialEvent.UNKNOWN
                && run.stream().allMatch(event -> event.classIndex() == first);
    }
}
