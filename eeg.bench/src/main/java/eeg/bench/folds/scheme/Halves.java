package eeg.bench.folds.scheme;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import java.util.List;

/** The earlier runs train, and the later ones test. */
public record Halves(Settings settings) implements FoldScheme {
    private static final Descriptor METHOD =
            Descriptor.of("halves", "The earlier runs train, and the later ones test", Halves::new);

    public Halves() {
        this(METHOD.defaults());
    }

    @Override
    public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
        int[] run = Parts.of(trials, Cue::runIndex, "run");
        int lastToTrain = run[run.length - 1] / 2;
        return List.of(new Fold(i -> run[i] <= lastToTrain, i -> run[i] > lastToTrain));
    }
}
