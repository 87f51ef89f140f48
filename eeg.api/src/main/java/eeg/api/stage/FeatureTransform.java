package eeg.api.stage;

import eeg.api.data.Features;

/** A step from a vector to a vector, such as scaling or a projection. Its output is plain values. */
public interface FeatureTransform extends Stage {
    /** Learns from the features of the training trials. */
    Fitted fit(Features training, Context context);

    /** The fitted form again, from its {@link Fitted#state()}. */
    Fitted restore(State state);

    /** What was learned. It is immutable and thread-safe. */
    interface Fitted {
        /** The new features, in a new array. */
        double[] apply(double[] features);

        /** All that {@link FeatureTransform#restore} needs. */
        State state();
    }
}
