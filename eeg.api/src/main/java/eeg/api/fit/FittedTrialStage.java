package eeg.api.fit;

import eeg.api.data.Channel;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.plan.StageFault;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Parallel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A fitted step from a trial to a trial: a transform, or spatial filters. It checks what the provider returns. */
public record FittedTrialStage(Stage stage, TrialTransform.Fitted fitted) {

    /** Spatial filters as a transform. They are lazy, and too cheap to hand to another thread. */
    private record Projection(LearnedFilters learned, Layout output) implements TrialTransform.Fitted {
        @Override
        public Trial apply(Trial trial) {
            return trial.project(output, learned.filters().weights());
        }

        @Override
        public Trials applyToTraining(Trials training) {
            return Trials.of(training.list().stream().map(this::apply).toList(), training.labels());
        }

        @Override
        public State state() {
            return learned.filters().state().with("input", SavedLayout.of(learned.layout()));
        }
    }

    /** A stage that learns nothing gives a trial the same result in every fold, so the trial keeps it. */
    private record Remembered(TrialTransform.Fitted fixed, Object key) implements TrialTransform.Fitted {
        @Override
        public Trial apply(Trial trial) {
            return trial.memo().get(key, () -> fixed.apply(trial));
        }

        @Override
        public State state() {
            return fixed.state();
        }
    }

    static FittedTrialStage fit(Stage stage, Trials training, Context context) {
        return stage instanceof TrialTransform transform
                ? of(stage, transform.fit(training, context))
                : of(new LearnedFilters(stage, training.layout(), ((SpatialFilter) stage).fit(training, context)));
    }

    static FittedTrialStage restore(Stage stage, State state) {
        return StageFault.guard(
                stage,
                () -> stage instanceof TrialTransform transform
                        ? of(stage, transform.restore(state))
                        : of(new LearnedFilters(
                                stage, SavedLayout.restore(state.part("input")), Filters.restore(state))));
    }

    private static FittedTrialStage of(Stage stage, TrialTransform.Fitted fitted) {
        Objects.requireNonNull(fitted, "it returned null");
        return new FittedTrialStage(
                stage,
                stage instanceof TrialTransform.Fixed
                        ? new Remembered(fitted, List.of(FittedTrialStage.class, stage.settings()))
                        : fitted);
    }

    private static FittedTrialStage of(LearnedFilters learned) {
        int weights = learned.filters().weights().columns();
        if (weights != learned.layout().size()) {
            throw StageFault.of(learned.stage(), "returned filters of " + weights + " weights for " + learned.layout());
        }
        Layout output = Layout.of(
                learned.filters().names().stream().map(Channel::eeg).toList(),
                learned.layout().rate());
        return new FittedTrialStage(learned.stage(), new Projection(learned, output));
    }

    FittedTrialStage calibrated(Trials own, Context context) {
        return new FittedTrialStage(stage, StageFault.guard(stage, () -> fitted.calibrated(own, context)));
    }

    Trial apply(Trial trial) {
        return StageFault.guard(stage, () -> fitted.apply(trial));
    }

    Trials applyToTraining(Trials training) {
        return StageFault.guard(stage, () -> fitted.applyToTraining(training));
    }

    /** What some stages make of each of their training trials, with none added and none left out. */
    static Trials oneForOne(List<FittedTrialStage> stages, Trials training) {
        Trials current = training;
        for (FittedTrialStage stage : stages) {
            Trials offered = stage.applyToTraining(current);
            current = offered.labels() == current.labels()
                    ? offered
                    : Trials.of(Parallel.map(current.list(), stage::apply), current.labels());
        }
        return current;
    }

    /** Whether the stage adapts to the trials of a session as they come. */
    boolean follows() {
        return StageFault.guard(stage, fitted::follower).isPresent();
    }

    /** This stage at the start of a session, whether it adapts or not. */
    TrialTransform.Follower start() {
        TrialTransform.Follower own =
                StageFault.guard(stage, fitted::follower).orElse((trial, novelty) -> fitted.apply(trial));
        return new TrialTransform.Follower() {
            @Override
            public Trial next(Trial trial, double novelty) {
                return StageFault.guard(stage, () -> own.next(trial, novelty));
            }

            @Override
            public void catchUp() {
                StageFault.guard(stage, () -> {
                    own.catchUp();
                    return own;
                });
            }
        };
    }

    Optional<LearnedFilters> filters() {
        return fitted instanceof Projection projection ? Optional.of(projection.learned()) : Optional.empty();
    }

    State state() {
        return StageFault.guard(stage, fitted::state);
    }
}
