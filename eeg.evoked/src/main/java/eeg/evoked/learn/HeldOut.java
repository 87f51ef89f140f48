package eeg.evoked.learn;

import eeg.api.data.Labels;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Folds within the training trials, so that each gets scores from a fit that has not seen it. A trial matches a template
 * that it is part of far better than a new trial will, and a classifier would trust such scores too much.
 */
public final class HeldOut {
    private static final int FOLDS = 5;
    private static final int NEVER = -1;

    private final Trials trials;
    private final int[] foldOf;

    /** Deals the trials of each class to the folds in turn. The only trial of a class is never held out. */
    public HeldOut(Trials trials) {
        this.trials = trials;
        this.foldOf = new int[trials.size()];
        Labels labels = trials.labels();
        int[] dealt = new int[labels.classCount()];
        for (int i = 0; i < foldOf.length; i++) {
            foldOf[i] = labels.count(labels.get(i)) == 1 ? NEVER : dealt[labels.get(i)]++ % FOLDS;
        }
    }

    /** For each fold, the trials outside it. */
    public List<Trials> remainders() {
        int folds = Arrays.stream(foldOf).max().orElse(NEVER) + 1;
        return IntStream.range(0, folds).mapToObj(this::outside).toList();
    }

    private Trials outside(int fold) {
        int[] kept =
                IntStream.range(0, foldOf.length).filter(i -> foldOf[i] != fold).toArray();
        return Trials.of(
                Arrays.stream(kept).mapToObj(trials::get).toList(),
                trials.labels().select(kept));
    }

    /**
     * A row of class scores for each trial. A trial that is never held out gets the others' mean, which favours no class.
     *
     * @param scorerOf gives the scorer that was fitted on one of the {@link #remainders}, by its index
     */
    public Matrix scores(Function<Integer, Function<Trial, double[]>> scorerOf) {
        double[][] rows = new double[foldOf.length][trials.labels().classCount()];
        for (int fold = 0; fold < FOLDS; fold++) {
            int current = fold;
            int[] members = IntStream.range(0, foldOf.length)
                    .filter(i -> foldOf[i] == current)
                    .toArray();
            if (members.length > 0) {
                Function<Trial, double[]> scorer = scorerOf.apply(fold);
                List<double[]> scores = Parallel.range(members.length, m -> scorer.apply(trials.get(members[m])));
                for (int m = 0; m < members.length; m++) {
                    rows[members[m]] = scores.get(m);
                }
            }
        }
        int[] scored =
                IntStream.range(0, rows.length).filter(i -> foldOf[i] != NEVER).toArray();
        if (scored.length > 0) {
            double[] mean = Matrix.of(rows).selectRows(scored).columnMeans();
            Arrays.setAll(rows, i -> foldOf[i] == NEVER ? mean : rows[i]);
        }
        return Matrix.of(rows);
    }

    /** The held-out scores of a method that is fitted afresh for each fold. */
    public static Matrix scores(Trials trials, Function<Trials, Function<Trial, double[]>> fit) {
        HeldOut folds = new HeldOut(trials);
        return folds.scores(fold -> fit.apply(folds.outside(fold)));
    }
}
