package eeg.bench.folds.scheme;

import eeg.api.Dataset;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import java.util.List;

/** Folds that keep like trials on one side, and each test groups of every class. */
public record WholeGroups(Settings settings) implements FoldScheme {
    private static final Parameter<Integer> FOLDS =
            Parameter.integer("folds", 5, "The most folds").atLeast(2);
    private static final Descriptor METHOD = Descriptor.of(
            "groups",
            "Folds that keep stretches of one class, and copies of a trial, on one side",
            WholeGroups::new,
            FOLDS);

    public WholeGroups() {
        this(METHOD.defaults());
    }

    @Override
    public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
        return Fold.leavingOutEach(GroupDeal.inOrder(trials, groupOf, settings.get(FOLDS)));
    }

    @Override
    public boolean groupsLikeTrials() {
        return true;
    }
}
