package eeg.api.stage;

import eeg.api.data.Features;
import java.util.Optional;

/** The last step: from a vector to a score for each of any number of classes. */
public interface Classifier extends Stage {
    /** Learns from the features of the training trials. */
    Fitted fit(Features training, Context context);

    /** The fitted form again, from its {@link Fitted#state()}. */
    Fitted restore(State state);

    /** What was learned. It is immutable and thread-safe. */
    interface Fitted {
        /** A finite score for each class, a probability where the method has one. The highest, or first, wins. */
        double[] scores(double[] features);

        /** Whether the scores are the method's estimates of the classes' probabilities, and so add up to 1. */
        default boolean givesProbabilities() {
            return false;
        }

        /** All that {@link Classifier#restore} needs. */
        State state();

        /** This fit, moved towards a new user's trials, or nothing if the method cannot start from what it has learned. */
        default Optional<Fitted> calibrated(Features own, Context context) {
            return Optional.empty();
        }
    }
}
