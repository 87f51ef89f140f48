package eeg.api.fit;

import eeg.api.cut.TrialEvent;
import eeg.api.data.Trial;
import eeg.api.stage.TrialTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fitted pipeline on its way through the trials of one session, in time order. A stage that adapts has seen the
 * earlier ones, so a pass has state and serves one thread.
 */
public final class Pass {
    /** A trial's features, and what each branch made of the trial on the way. */
    @SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
    record Described(double[] values, List<Trial> transformed) {}

    private final FittedPipeline model;
    private final List<List<TrialTransform.Follower>> stagesByBranch = new ArrayList<>();
    private @Nullable TrialEvent previous;

    public Pass(FittedPipeline model) {
        this.model = model;
        for (FittedBranch branch : model.branches()) {
            List<TrialTransform.Follower> stages = new ArrayList<>();
            branch.onTrials().forEach(stage -> stages.add(stage.start()));
            stagesByBranch.add(stages);
        }
    }

    /** The verdict on the next trial, as each branch has cut it. */
    public Verdict next(TrialEvent event, List<Trial> cut) {
        Described features = features(event, cut);
        return new Verdict(model.classifier().scores(features.values()), model.branches(), cut, features.transformed());
    }

    /** Lets the stages do what they have put off, while no answer is awaited. */
    public void catchUp() {
        stagesByBranch.forEach(stages -> stages.forEach(TrialTransform.Follower::catchUp));
    }

    Described features(TrialEvent event, List<Trial> cut) {
        List<Trial> transformed = new ArrayList<>();
        double[] joined = new double[0];
        for (int b = 0; b < cut.size(); b++) {
            FittedBranch branch = model.branches().get(b);
            Trial trial = cut.get(b);
            branch.check(trial);
            double novelty = novelty(event, trial);
            for (TrialTransform.Follower stage : stagesByBranch.get(b)) {
                trial = stage.next(trial, novelty);
            }
            transformed.add(trial);
            double[] part = branch.features(trial);
            joined = Arrays.copyOf(joined, joined.length + part.length);
            System.arraycopy(part, 0, joined, joined.length - part.length, part.length);
        }
        previous = event;
        return new Described(FittedBranch.through(model.onFeatures(), joined), transformed);
    }

    private double novelty(TrialEvent event, Trial trial) {
        if (previous == null || !previous.sharesRunWith(event)) {
            return 1;
        }
        return Math.min(1, (event.onset() - previous.onset()) * trial.layout().rate() / trial.samples());
    }
}
