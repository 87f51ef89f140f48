package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.util.Arrays;

/** Features that are scores: one for each class in the order of the classes, and perhaps several such sets in a row. */
final class ScoreSets {
    /** A score that varies by less than this share of the largest is constant but for rounding. */
    private static final double ROUNDING = 1e-9;

    private ScoreSets() {}

    /** The number of sets in features that hold nothing else. */
    static int count(Features training) {
        int classes = training.labels().classCount();
        if (training.dimension() % classes != 0) {
            throw new InputException("it needs a score for each of the " + classes + " classes, but got "
                    + Text.count(training.dimension(), "feature")
                    + ". Put it after a stage that gives scores, such as fbcca or toeplitz-lda.");
        }
        return training.dimension() / classes;
    }

    /** Whether no set ever says anything of a class, as none does of rest among flickering classes. */
    static boolean areSilentOn(int classIndex, int sets, Features training) {
        double largest = 0;
        double range = 0;
        for (int j = 0; j < sets * training.labels().classCount(); j++) {
            var values = Arrays.stream(training.matrix().column(j)).summaryStatistics();
            largest = Math.max(largest, Math.max(values.getMax(), -values.getMin()));
            if (j % training.labels().classCount() == classIndex) {
                range = Math.max(range, values.getMax() - values.getMin());
            }
        }
        return range <= ROUNDING * largest;
    }
}
