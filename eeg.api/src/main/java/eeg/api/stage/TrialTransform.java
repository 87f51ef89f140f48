package eeg.api.stage;

import eeg.api.data.Trial;
import eeg.api.data.Trials;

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
