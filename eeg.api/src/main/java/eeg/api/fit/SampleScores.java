package eeg.api.fit;

import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.plan.StageFault;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tries a classifier of whole trials on a few training trials, so that its faults show when it is fitted. */
final class SampleScores {
    private static final int PER_CLASS = 5;

    private SampleScores() {}

    /** The scores of the first trials of each class. It notes a class whose score never moves. */
    static Features checked(FittedStage<Trial> classifier, Trials training, Context context) {
        Labels labels = training.labels();
        int classes = labels.classCount();
        int[] tried = IntStream.range(0, classes)
                .flatMap(c -> Arrays.stream(labels.trialsOf(c)).limit(PER_CLASS))
                .toArray();
        List<double[]> rows = Parallel.range(tried.length, i -> classifier.apply(training.get(tried[i])));
        for (double[] row : rows) {
            if (row.length != classes) {
                throw StageFault.of(
                        classifier.stage(), "returned " + row.length + " scores for " + classes + " classes");
            }
        }
        Matrix scores = Matrix.ofRows(rows);
        for (int c = 0; c < classes; c++) {
            if (Arrays.stream(scores.column(c)).distinct().count() == 1) {
                context.note("the score of the class '" + labels.classes().get(c)
                        + "' does not depend on the trial; a classifier after this stage may learn the class");
            }
        }
        return Features.of(scores, labels.select(tried));
    }
}
