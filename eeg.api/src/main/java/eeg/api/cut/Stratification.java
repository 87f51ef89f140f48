package eeg.api.cut;

import eeg.api.stage.Seed;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Deals trials to folds like cards: shuffled, one class after another. */
public final class Stratification {
    private Stratification() {}

    /** A fold for each trial, such that the folds are as equal as can be in size and in each class. */
    public static int[] deal(Selection trials, int folds, Seed seed) {
        SplittableRandom random = seed.random();
        int[] order = IntStream.range(0, trials.size()).toArray();
        for (int i = order.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int moved = order[j];
            order[j] = order[i];
            order[i] = moved;
        }
        int[] fold = new int[trials.size()];
        int dealt = 0;
        for (int c = 0; c < trials.classes().names().size(); c++) {
            for (int trial : order) {
                if (trials.events().get(trial).classIndex() == c) {
                    fold[trial] = dealt++ % folds;
                }
            }
        }
        return fold;
    }
}
