package eeg.api.stage;

import eeg.api.data.Trial;
import eeg.api.data.Trials;

/**
 * The step from a whole trial to a score for each class, as template matching and neural networks take it.
 *
 * <p>It can end a pipeline: {@code epoch(0,2) | cca}. Its scores are also features, so it can stand wherever a feature
 * map can: {@code union(cca; trca) | weigh}.
 */
public interface TrialClassifier extends FeatureMap {
    /** Learns from training trials. A method that was trained elsewhere only checks that they suit it. */
    @Override
    Fitted fit(Trials training, Context context);

    /** The fitted form again, from its {@link Fitted#state()}. */
    @Override
    Fitted restore(State state);

    /** What was learned. It is immutable and thread-safe. */
    interface Fitted extends FeatureMap.Fitted {
        /** A finite score for each class, in the order of the training labels. The highest, or first, wins. */
        double[] scores(Trial trial);

        /** Whether the scores are the probabilities of the classes, which add up to 1. */
        default boolean givesProbabilities() {
            return false;
        }

        /** The scores, as features for a later stage. */
        @Override
        default double[] apply(Trial trial) {
            return scores(trial);
        }
    }
}
