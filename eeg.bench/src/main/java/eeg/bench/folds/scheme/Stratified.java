package eeg.bench.folds.scheme;

import eeg.api.Dataset;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import java.util.List;

/** Folds that are drawn anew in each repeat, each with its share of every class. */
public record Stratified(Settings settings) implements FoldScheme {
    private static final Parameter<Integer> FOLDS =
            Parameter.integer("folds", 5, "The number of folds").atLeast(2);
    private static final Descriptor METHOD = Descriptor.of(
            "stratified",
            "Shuffled folds with the classes in equal shares; 20x5 is short for 20xstratified:5",
            Stratified::new,
            FOLDS);

    public Stratified() {
        this(METHOD.defaults());
    }

    @Override
    public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
        requireEnough(trials, "");
        return Fold.leavingOutEach(trials.stratify(GroupDeal.possibleFolds(trials, groupOf, count()), seed));
    }

    /** The number of folds that is asked for. */
    public int count() {
        return settings.get(FOLDS);
    }

    /** Refuses data in which a class has fewer trials than there are folds, with some more words at the end. */
    public void requireEnough(Dataset trials, String remark) {
        Parts.requireInEachClass(count(), trials, count() + " folds", "Use fewer folds, or add runs." + remark);
    }
}
