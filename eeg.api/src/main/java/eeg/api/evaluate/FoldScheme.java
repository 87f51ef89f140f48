package eeg.api.evaluate;

import eeg.api.Dataset;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import java.util.List;

/**
 * A way to divide a subject's trials into training and test. This is a service, for {@code --cv}. There it is written
 * {@code ID} or {@code ID:VALUE,VALUE}, with {@code 20x} ahead of it for repeats.
 *
 * <p>A scheme need not look at windows: the evaluation itself takes trials that overlap a test trial out of training.
 */
public interface FoldScheme extends Stage {
    /**
     * The folds of one repeat, at least one. No trial is tested twice, and no group is on both sides of a fold. The
     * evaluation stops if that does not hold.
     *
     * @param trials one subject's trials, run after run, with their cues and classes
     * @param groupOf for each trial the first trial of its group, such as the windows of one block. Most trials are alone
     * @param seed the source of all randomness, which differs from repeat to repeat
     * @throws eeg.api.data.InputException if the trials cannot be divided in this way
     */
    List<Fold> folds(Dataset trials, int[] groupOf, Seed seed);

    /** Whether all trials of the other subjects train in every fold too. */
    default boolean trainsOnOtherSubjects() {
        return false;
    }

    /** Whether the groups are also to hold copies of a trial and, in a blocked design, stretches of one class. */
    default boolean groupsLikeTrials() {
        return false;
    }
}
