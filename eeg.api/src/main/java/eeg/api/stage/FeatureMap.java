package eeg.api.stage;

import eeg.api.data.Features;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Matrix;
import java.util.Optional;

/** The step from a trial to a vector. */
public interface FeatureMap extends Stage {
    /** Learns from training trials. */
    Fitted fit(Trials training, Context context);

    /** The fitted form again, from its {@link Fitted#state()}. */
    Fitted restore(State state);

    /** What was learned. It is immutable and thread-safe. */
    interface Fitted {
        /** The trial's features: finite, and as many for every trial. */
        double[] apply(Trial trial);

        /** All that {@link FeatureMap#restore} needs. */
        State state();

        /** What the features mean. */
        default Features.Kind kind() {
            return Features.Kind.VALUES;
        }

        /**
         * The features of the training trials, a row each, from fits that left each one out. A map whose features
         * flatter the trials that it was fitted on gives these, and the stages after it then learn from them. Nothing,
         * the default, has them learn from {@link #apply}. A restored map needs none.
         */
        default Optional<Matrix> heldOut() {
            return Optional.empty();
        }
    }

    /** A map that learns nothing. A pipeline applies it to each trial once, for all folds. */
    interface Fixed extends FeatureMap, Fitted {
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
