package eeg.bench.folds.scheme;

import eeg.api.Dataset;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import java.util.Arrays;
import java.util.List;

/** Stretches of consecutive trials, each left out in turn. */
public record Blocks(Settings settings) implements FoldScheme {
    private static final Parameter<Integer> FOLDS =
            Parameter.integer("folds", 5, "The number of stretches").atLeast(2);
    private static final Descriptor METHOD =
            Descriptor.of("blocks", "Stretches of consecutive trials, each left out in turn", Blocks::new, FOLDS);

    public Blocks() {
        this(METHOD.defaults());
    }

    @Override
    public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
        int blocks = settings.get(FOLDS);
        int[] firsts = Arrays.stream(groupOf).distinct().sorted().toArray();
        if (firsts.length < blocks) {
            throw new InputException(
                    Text.count(firsts.length, firsts.length == groupOf.length ? "trial" : "labelled block")
                            + " are too few for " + blocks + " blocks. Use fewer, or add runs.");
        }
        return Fold.leavingOutEach(Arrays.stream(groupOf)
                .map(first -> (int) ((long) Arrays.binarySearch(firsts, first) * blocks / firsts.length))
                .toArray());
    }
}
