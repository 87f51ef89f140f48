package eeg.api.audit;

import eeg.api.Model;
import eeg.api.data.Recording;
import eeg.api.evaluate.Fold;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One pipeline on one subject, as a {@link Check} sees it, and the means to try it in other ways. Each such try costs
 * one repeat of the cross-validation, and gives nothing where the data does not allow it.
 */
public interface Evidence {
    /**
     * The outcome of a cross-validation.
     *
     * @param value the accuracy, or with unbalanced classes the AUC or the balanced accuracy; from 0 to 1
     * @param guessing what guessing gets on average
     * @param p the probability that guessing does as well, on the independent trials
     * @param aboveChance whether it would get a star
     * @param decisions for each trial that the first repeat tested, the classifier's score for each class
     */
    record Score(double value, double guessing, double p, boolean aboveChance, Map<Integer, double[]> decisions) {
        /** The share of the way from guessing to a perfect score: 0 for guessing, and at most 1. */
        public double lead() {
            return guessing < 1 ? (value - guessing) / (1 - guessing) : 0;
        }
    }

    /** The subject's recordings and trials. */
    Design design();

    /** The pipeline as it was fitted: in the first fold, or on all trials where a model was trained. */
    Model model();

    /** The folds of the first repeat. Where a model was trained they are the default ones, if the trials allow any. */
    List<Fold> folds();

    /** What the pipeline reached, or nothing where a model was trained and not tested. */
    Optional<Score> score();

    /** What the pipeline reaches on other folds. */
    Optional<Score> scoreOn(List<Fold> folds);

    /** What another pipeline, given as text, reaches on the same folds. */
    Optional<Score> scoreOf(String pipeline);

    /** What the pipeline reaches on the same folds if each run is changed. The change must keep the events. */
    Optional<Score> scoreWith(UnaryOperator<Recording> change);
}
