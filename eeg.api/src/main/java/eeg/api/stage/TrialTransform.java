package eeg.api.stage;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Parallel;
import java.util.Optional;

/** A step from a trial to a trial, such as removing artefacts. */
public interface TrialTransform extends Stage {
    /** Learns from training trials. */
    Fitted fit(Trials training, Context context);

    /** The fitted form again, from its {@link Fitted#state()}. */
    Fitted restore(State state);

    /** What was learned. It is immutable and thread-safe. */
    interface Fitted {
        /** The changed trial. */
        Trial apply(Trial trial);

        /** All that {@link TrialTransform#restore} needs. */
        State state();

        /**
         * What the next stage learns from: by default each training trial, changed. A stage may also add trials, or
         * leave some out, and then returns their labels with them.
         */
        default Trials applyToTraining(Trials training) {
            return Trials.of(Parallel.map(training.list(), this::apply), training.labels());
        }

        /**
         * A fresh follower for one session of new trials, or nothing if every trial is treated alike. Its answer to its
         * first trial is that of {@link #apply}.
         */
        default Optional<Follower> follower() {
            return Optional.empty();
        }

        /** This fit, moved towards a new user's trials. Its output must still suit the later stages as they were fitted. */
        default Fitted calibrated(Trials own, Context context) {
            return this;
        }
    }

    /** A transform that adapts to the trials of a session as they come. It sees no label and no later trial. */
    interface Follower {
        /**
         * The next trial, changed.
         *
         * @param novelty the share of its samples that the trial before did not have, from 0 to 1. The windows of a
         *     stream overlap, and must not count for more than the time that has passed
         */
        Trial next(Trial trial, double novelty);

        /**
         * Does now what {@link #next} has put off, so that the next answer comes sooner. A stream calls this between two
         * decisions, and nothing else does, so it must not change any result.
         */
        default void catchUp() {}
    }

    /** A transform that learns nothing. A pipeline applies it to each trial once, for all folds. */
    interface Fixed extends TrialTransform, Fitted {
        @Override
        default Fitted fit(Trials training, Context context) {
            return this;
        }

        @Override
        default Fitted restore(State state) {
            return this;
        }

        @Override
        default State state() {
            return State.empty();
        }
    }
}
